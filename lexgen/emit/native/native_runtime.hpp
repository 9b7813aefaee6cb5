// The runtime as one spec's lexer gets it: in its own namespace, and without what it does not use.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "lexgen/compile.hpp"

namespace lexgen {

struct NativeRuntime {
  NativeRuntime(const Spec& spec, const Scanner& scanner);

  /// The lines for the standard headers of each part. None is in both.
  std::set<std::string> front_includes, machine_includes;

  std::string front;    ///< What a file that uses the lexer has to see.
  std::string machine;  ///< The rest.
};

}  // namespace lexgen

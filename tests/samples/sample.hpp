// A spec of samples/, run in memory and so without its C++.
#pragma once

#include <string>
#include <string_view>

#include "lexgen/compile.hpp"

namespace lexgen::testing {

class Sample {
 public:
  /// Compiles `name`.l, once for all tests.
  static const Sample& named(const std::string& name);

  explicit Sample(const std::string& name);

  /// Each token's kind, with `=value`, `#symbol` or `!message`, and `{group:text}` for each group
  /// but `value`.
  std::string tokens(std::string_view text) const;

 private:
  Spec spec_;
  Scanner scanner_;
};

}  // namespace lexgen::testing

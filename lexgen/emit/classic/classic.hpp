// The classic interface: a scanner with flex's yylex(), in what C89 and C++ share.
#pragma once

#include <string>

#include "lexgen/compile.hpp"
#include "lexgen/emit/output.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// Where the scanner goes if no file is named: lex.yy.c, with the prefix for yy, and .cc for C++.
inline std::string classic_file_name(const ClassicOptions& options) {
  return "lex." + options.prefix + (options.cplusplus ? ".cc" : ".c");
}

/// Throws SpecError if the spec's options contradict each other.
Output emit_classic(const Spec& spec, const Scanner& scanner, const OutputNames& names);

}  // namespace lexgen

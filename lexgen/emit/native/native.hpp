// A native spec's scanner: one self-contained C++17 class.
#pragma once

#include "lexgen/compile.hpp"
#include "lexgen/emit/output.hpp"

namespace lexgen {

/// Without a header name, Output::scanner is the header and holds everything.
Output emit_native(const Spec& spec, const Scanner& scanner, const OutputNames& names);

}  // namespace lexgen

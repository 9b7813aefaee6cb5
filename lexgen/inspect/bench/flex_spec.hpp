// A classic Spec as text again, for flex to make the scanner that lexgen's are timed beside.
#pragma once

#include <string>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// For a C scanner that is not reentrant. It has no option that names a file.
std::string spec_for_flex(const Spec& spec);

}  // namespace lexgen

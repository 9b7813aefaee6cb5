// A text for the explorer to open on.
#pragma once

#include <string>

#include "lexgen/compile.hpp"

namespace lexgen {

/// A shortest token of each of the first rules that give one, and a reserved word or two. A token
/// is left out if it does not stay one among the others.
std::string sample_input(const Spec& spec, const Scanner& scanner, ConditionId condition);

}  // namespace lexgen

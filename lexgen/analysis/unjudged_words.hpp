// The words of a spec that the comparison of two specs knows nothing of.
#pragma once

#include <string>
#include <vector>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// Adds a phrase for each that either spec uses. Returns whether any of them can change the tokens.
bool note_unjudged_words(const Spec& first, const Spec& second, std::vector<std::string>& gaps);

}  // namespace lexgen

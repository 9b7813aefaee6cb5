// Finds the reserved words that can leave the automaton with no visible change.
#pragma once

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"
#include "lexgen/tables/keywords/keyword_table.hpp"

namespace lexgen {

/// The words that the spec's keyword placement asks to be lifted, as far as they can be.
Keywords find_keywords(const Spec& spec, const Limits& limits);

}  // namespace lexgen

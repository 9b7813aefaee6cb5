// Warnings about start conditions.
#pragma once

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

/// A warning for each condition in which some input is left to the default rule. Ill-formed UTF-8
/// does not count, as no rule could match it.
Diagnostics find_unmatched_input(const Spec& spec, const Dfa& dfa);

/// A warning for each condition that neither screener words nor the spec's code can enter.
Diagnostics find_unreachable_conditions(const Spec& spec);

}  // namespace lexgen

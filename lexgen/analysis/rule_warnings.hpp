// Warnings about single rules. `whole` is always the automaton of all rules, keywords included.
#pragma once

#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

/// The rules for which no input that is not empty ends in a state that lists them.
std::vector<RuleId> unmatchable_rules(const Spec& spec, const Dfa& whole);

/// A cheap proof that unmatchable_rules() would find none. It may fail although that is so.
bool surely_matches_every_rule(const Spec& spec, const Scanner& scanner);

/// Names the rules that take the text of one of unmatchable_rules().
Diagnostic explain_unmatchable(const Spec& spec, const Modes& modes, const Dfa& whole, RuleId rule,
                               const Limits& limits);

/// The rules that match the empty string, and those `r/s` that can give an empty token with no
/// action to get the scanner out of the spot.
std::vector<RuleId> empty_rules(const Spec& spec);

Diagnostic explain_empty_match(const Spec& spec, RuleId rule);
Diagnostic explain_empty_token(const Spec& spec, const Modes& modes, const Dfa& whole, RuleId rule,
                               const Limits& limits);

/// The rules whose `after` no token before can pass, ascending.
std::vector<RuleId> rules_after_nothing(const Spec& spec);
Diagnostic explain_after_nothing(const Spec& spec, RuleId rule);

}  // namespace lexgen

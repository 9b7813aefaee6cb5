// Ast -> Nfa, by Thompson's construction.
#pragma once

#include <span>
#include <vector>

#include "lexgen/automata/nfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// The automaton of some of a spec's rules, given in ascending order. They keep their numbers,
/// and `r/s` accepts at the end of `s`. Throws SpecError past a limit, and for an `{until}` whose
/// operand matches the empty string.
Nfa thompson(const Spec& spec, std::span<const RuleId> rules, const Limits& limits);

/// The automaton of one tree, which it accepts as rule 1.
Nfa thompson_of_tree(const Ast& ast, Span span, const Limits& limits);

/// The automaton that finds where the matches of rules `r/s` divide. It has two starts for each
/// of `rules`: the first reads `r`, and the second reads `s` backwards.
Nfa thompson_of_halves(const Spec& spec, std::span<const RuleId> rules, const Limits& limits);

}  // namespace lexgen

// One rule's own automaton, laid over that of the whole spec.
//
// A minimal automaton has forgotten which rules lose in a state, and which are still under way.
// Walking it in step with the automaton of a single rule brings that back for this rule, at a cost
// that depends on the rule and not on the spec.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/automata/determinize.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// The states in which the two automata are after one input.
struct Overlap {
  StateId whole = StateId::Dead;
  StateId part = StateId::Dead;
  std::uint32_t characters = 0;  ///< How many the input begins, counted up to 2.
};

struct Overlay {
  Dfa part;  ///< It has one start condition.
  InputTree inputs;
  /// By input, so shortest first: all in which `part` lives. Some are of the empty input.
  std::vector<Overlap> overlaps;
};

/// Lays a rule, which need not be one of the spec's, over `whole` in each of its modes.
Overlay overlay_rule(const Modes& modes, const Dfa& whole, const Rule& rule, const Limits& limits);

/// The minimal automaton of some rules that belong to no spec, whatever token came before.
Dfa automaton_of(std::vector<Rule> rules, std::size_t conditions, Accepts accepts,
                 const Limits& limits);

}  // namespace lexgen

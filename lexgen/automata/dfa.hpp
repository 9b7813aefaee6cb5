// A deterministic automaton over byte classes, as one dense table.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lexgen/automata/byte_classes.hpp"
#include "lexgen/support/ids.hpp"

namespace lexgen {

/// Where a mode (spec/modes.hpp) begins a token. The two are equal unless it has a `^` rule.
struct StartStates {
  StateId elsewhere = StateId::Dead;
  StateId line_start = StateId::Dead;

  friend auto operator<=>(const StartStates&, const StartStates&) = default;
};

/// State 0 is the dead state, and the rest are numbered breadth-first from the starts, none of
/// which is dead. The default rule is not part of the automaton.
struct Dfa {
  ByteClasses classes;
  std::vector<StartStates> starts;          ///< By mode.
  std::vector<StateId> transitions;         ///< A row of `classes.count` targets per state.
  std::vector<std::uint32_t> accept_begin;  ///< A state's slice of `accepted`, and a last end.
  std::vector<RuleId> accepted;
  /// By mode: where the first token of an input begins. Empty unless the spec has a `{start}` rule.
  std::vector<StateId> input_starts = {};

  /// The number of states, with the dead one.
  std::size_t size() const { return transitions.size() / classes.count; }

  std::span<const StateId> row(StateId state) const {
    return std::span(transitions)
        .subspan(std::size_t{number(state)} * classes.count, classes.count);
  }

  StateId step(StateId state, unsigned char byte) const { return row(state)[classes.of[byte]]; }

  /// Where the end of the input leads: nowhere, or to a state that accepts.
  StateId step_at_end(StateId state) const {
    return classes.has_end ? row(state).back() : StateId::Dead;
  }

  /// The rules that match in a state, by priority. Only the winner, unless all were asked for.
  std::span<const RuleId> rules(StateId state) const {
    const std::uint32_t begin = accept_begin[number(state)];
    return std::span(accepted).subspan(begin, accept_begin[number(state) + 1] - begin);
  }

  RuleId winner(StateId state) const {
    return rules(state).empty() ? RuleId::None : rules(state).front();
  }
};

}  // namespace lexgen

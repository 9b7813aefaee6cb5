// Which states of an automaton become code. The rest stay in the packed tables, and a token may
// pass from one to the other and back.
#pragma once

#include <algorithm>
#include <map>
#include <set>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/tables/direct/state_code.hpp"

namespace lexgen {

/// Only the states that the code can reach. An empty plan is the table engine.
struct DirectPlan {
  std::map<StateId, DirectState> starts;
  std::map<StateId, DirectState> states;
  std::set<StateId> entered;  ///< By a move.
  std::set<StateId> joined;   ///< As some state's `otherwise`.
  std::set<StateId> resumed;  ///< Where the tables hand a token back to the code.
  bool uses_tables = true;

  /// Whether its code needs runtime/core/skip.h.
  bool skips() const {
    return std::ranges::any_of(states,
                               [](const auto& state) { return state.second.skip.has_value(); });
  }
};

/// Codes all states if that compiles quickly, and else those in which a scanner spends its time.
DirectPlan plan_direct(const Dfa& dfa);

}  // namespace lexgen

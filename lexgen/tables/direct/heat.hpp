// Guesses, from the automaton alone, where a scanner will spend its time.
#pragma once

#include <vector>

#include "lexgen/automata/dfa.hpp"

namespace lexgen {

/// A start state that tokens also pass through is two places, since it has two pieces of code.
struct PlaceInAutomaton {
  StateId state = StateId::Dead;
  bool is_start = false;
};

/// By how often random source text would visit them. Those that it hardly ever would are left out.
std::vector<PlaceInAutomaton> hottest_first(const Dfa& dfa);

/// By state: whether it only stands for the first letters of some word, as `whi` does of `while`.
std::vector<bool> find_spelled_states(const Dfa& dfa);

}  // namespace lexgen

// What the shape of an automaton suggests about the text in each state. The lanes' guesses and
// their report go by it, and no token depends on it.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// By state: a rule that it is on the way to.
std::vector<RuleId> rules_under_way(const Dfa& dfa);

/// By state: whether a match that fails there may back up to a token of several bytes.
std::vector<bool> states_after_tokens(const Spec& spec, const Dfa& dfa);

/// By state: whether a loop leads there, as to the end of a name or a string but not of one word.
std::vector<bool> states_after_loops(const Dfa& dfa);

/// Whether so few characters lead on from a state that a match probably fails there.
bool is_choosy(const Dfa& dfa, StateId state);

/// Whether a line end leaves a match inside a string whose closing quote would open another.
bool is_between_quotes(const Dfa& dfa, std::uint32_t mode, StateId state);

}  // namespace lexgen

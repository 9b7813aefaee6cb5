// What the shape of an automaton suggests about the text in each state. The lanes' guesses and
// their report go by it, and no token depends on it.
#pragma once

#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// It refers to the automaton.
class StateFacts {
 public:
  StateFacts(const Spec& spec, const Dfa& dfa);

  /// By state: a rule that it is on the way to.
  const std::vector<RuleId>& rules() const { return rules_; }

  /// Whether a match that fails in a state may back up to a token of several bytes.
  bool may_back_up(StateId state) const { return follows_token_[number(state)]; }

  /// Whether a line end leaves a match inside a string whose closing quote would open another.
  bool is_between_quotes(StateId state) const { return is_quoted_[number(dfa_.step(state, '\n'))]; }

 private:
  const Dfa& dfa_;
  std::vector<RuleId> rules_;
  std::vector<bool> follows_token_;
  std::vector<bool> is_quoted_;
};

/// A loop on more ASCII bytes than this takes free text, as a string's or a comment's does.
inline constexpr std::size_t kNarrowLoop = 64;

}  // namespace lexgen

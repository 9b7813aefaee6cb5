// A whole scanner, restarts and back-ups included, as one automaton that reads each byte once.
//
// It cannot look ahead, so it guesses where each match ends. A guess leaves a claim on the rest of
// the input: that no longer match follows and, for `r/s`, that `s` does. The claims are checked as
// reading goes on, and for each input exactly one run keeps them all. That run is the scan.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

class ScanAutomaton {
 public:
  /// A state of this automaton. They are made as they are needed.
  enum class Id : std::uint32_t {};

  /// The start conditions, with the current one last.
  using Stack = std::vector<ConditionId>;
  static constexpr std::size_t kDeepestStack = 6;

  struct Match {
    std::size_t action = 0;  ///< An index into actions().
    bool is_empty = false;
    bool pops_nothing = false;
  };

  struct Move {
    Id target = {};
    std::vector<Match> matches;  ///< Those that end here. All but the first are empty.
  };

  ScanAutomaton(const Spec& spec, const Limits& limits);

  /// The bytes of a class have the same moves.
  const ByteClasses& classes() const { return classes_; }

  /// Those of the rules, then twice that of unmatched input, then those of the `<<EOF>>` rules.
  const std::vector<Action>& actions() const { return actions_; }

  std::vector<Move> first_moves(Entry entry);
  std::vector<Move> moves(Id state, unsigned char byte);

  /// Whether the input may end here: no match is under way, and every claim holds.
  bool may_stop(Id state) const;

  /// What the end of the input matches.
  std::vector<Match> last_matches(Id state) const;

  bool is_in_match(Id state) const { return states_[number(state)]->is_in_match; }
  const Stack& stack(Id state) const { return states_[number(state)]->stack; }
  Id without_claims(Id state);

  /// For a state in which a match has just ended, one that only sees the claims through.
  Id retired(Id state);

  /// Whether a move was left out because it made the stack deeper than kDeepestStack.
  bool was_cut_short() const { return was_cut_short_; }

 private:
  struct Claim {
    StateId state = StateId::Dead;
    bool holds = true;  ///< If the input ended here.

    // The rest is for `r/s`, as long as `s` can still match.
    std::size_t trailing = 0;  ///< An index into trailing_.
    StateId head = StateId::Dead;
    StateId tail = StateId::Dead;
    std::vector<StateId> later_tails = {};  ///< Behind a longer `r`, which would take precedence.

    friend auto operator<=>(const Claim&, const Claim&) = default;
  };

  struct State {
    StateId state = StateId::Dead;  ///< Dead once retired.
    StateId head = StateId::Dead;
    bool is_in_match = false;
    Stack stack = {};
    std::uint32_t context = 0;
    std::vector<Claim> claims = {};

    friend auto operator<=>(const State&, const State&) = default;
  };

  Id intern(State state);
  void restart(State& state, Entry entry) const;
  std::uint32_t context_after(const Match& match, std::uint32_t before) const;
  Claim advanced(Claim claim, unsigned char byte) const;
  bool add_claim(State& state, Claim claim) const;
  std::vector<std::pair<RuleId, Claim>> guesses(const State& state) const;
  std::vector<Move> with_matches(State state, bool line_start);

  const Spec& spec_;
  Modes modes_;
  std::vector<Action> actions_;
  std::vector<RuleId> trailing_;  ///< The rules `r/s`.
  Dfa whole_;  ///< Two last rules stand for the default rule, and a last mode has only them.
  Dfa heads_;  ///< Each `r`, numbered from 1 as in trailing_.
  Dfa tails_;  ///< Each `s`, with a start of its own.
  ByteClasses classes_;
  std::vector<bool> can_move_;
  std::map<State, Id> ids_;
  std::vector<const State*> states_;
  bool was_cut_short_ = false;
};

}  // namespace lexgen

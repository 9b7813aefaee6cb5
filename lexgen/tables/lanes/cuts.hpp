// Where matches end, as far as a lane can tell: it sees the next byte, and never backs up.
#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/tables/actions/action_table.hpp"

namespace lexgen {

/// What the next byte does to a match that has begun.
struct Prospect {
  StateId next = StateId::Dead;  ///< Dead if the match cannot take the byte.
  RuleId ended = RuleId::None;   ///< Then its rule. None if unknown, an error, or an opener.
  bool is_past_cut = false;      ///< Its token ended earlier, before a trailing context.

  bool goes_on() const { return next != StateId::Dead; }
  bool ends_here() const { return ended != RuleId::None && !is_past_cut; }
};

/// Whether a rule's trailing context is one character, so that the lanes see the cut coming.
bool has_short_tail(const Rule& rule);

/// It refers to its arguments.
class Cuts {
 public:
  Cuts(const Spec& spec, const Dfa& dfa, const ActionTable& actions);

  const Spec& spec() const { return spec_; }
  const Dfa& dfa() const { return dfa_; }

  Prospect judge(StateId state, unsigned char byte) const;

  /// Whether a skipped match that goes on with `byte` may as well end before it, and begin anew.
  bool may_split(std::uint32_t mode, StateId state, unsigned char byte) const;

 private:
  /// Whether the byte may be ill-formed, and the state would then take it. A lane cannot tell.
  bool may_replace(StateId state, unsigned char byte) const;
  Prospect ending_in(StateId state) const;
  bool is_skipped(RuleId rule) const;
  /// Whether two states accept the same texts, and only to skip them. Once the searches have
  /// used up their steps the answer is no, which costs only repairs.
  bool skip_alike(StateId first, StateId second) const;
  bool accept_alike(StateId first, StateId second) const;

  const Spec& spec_;
  const Dfa& dfa_;
  const ActionTable& actions_;
  std::vector<bool> ends_short_tail_;  ///< By state. No byte leaves such a state.
  std::vector<bool> may_give_token_;   ///< By state: whether it leads to more than a plain skip.
  mutable std::map<std::pair<StateId, StateId>, bool> are_alike_;
  mutable std::size_t steps_ = 0;
};

}  // namespace lexgen

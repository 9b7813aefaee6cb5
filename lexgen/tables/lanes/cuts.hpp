// Where matches end, as far as a lane can tell: it sees the next byte, and never backs up.
#pragma once

#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"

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
  Cuts(const Spec& spec, const Dfa& dfa);

  const Spec& spec() const { return spec_; }
  const Dfa& dfa() const { return dfa_; }

  Prospect judge(StateId state, unsigned char byte) const;

 private:
  /// Whether the byte may be ill-formed, and the state would then take it. A lane cannot tell.
  bool may_replace(StateId state, unsigned char byte) const;
  Prospect ending_in(StateId state) const;

  const Spec& spec_;
  const Dfa& dfa_;
  std::vector<bool> ends_short_tail_;  ///< By state. No byte leaves such a state.
};

}  // namespace lexgen

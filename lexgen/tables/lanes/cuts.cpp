#include "lexgen/tables/lanes/cuts.hpp"

#include <algorithm>

#include "lexgen/automata/subtrees.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {

bool has_short_tail(const Rule& rule) {
  return rule.pattern.tail && length_in_characters(*rule.pattern.tail) == 1;
}

Cuts::Cuts(const Spec& spec, const Dfa& dfa)
    : spec_(spec), dfa_(dfa), ends_short_tail_(dfa.size()) {
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const RuleId rule = dfa.winner(state);
    ends_short_tail_[index] = rule != RuleId::None && has_short_tail(spec.rule(rule)) &&
                              std::ranges::max(dfa.row(state)) == StateId::Dead;
  }
}

Prospect Cuts::judge(StateId state, unsigned char byte) const {
  const StateId next = dfa_.step(state, byte);
  const bool is_whole_character = byte < kAsciiBytes || !spec_.options.unicode;
  const bool is_tail = ends_short_tail_[number(next)] && is_whole_character;
  if (next != StateId::Dead && !is_tail) return {next};
  if (may_replace(state, byte)) return {};
  Prospect prospect = ending_in(is_tail ? next : state);
  if (is_tail) prospect.is_past_cut = false;
  return prospect;
}

bool Cuts::may_replace(StateId state, unsigned char byte) const {
  return spec_.options.native.replaces_ill_formed && byte >= kAsciiBytes &&
         dfa_.step(state, runtime::kIllFormedByte) != StateId::Dead;
}

Prospect Cuts::ending_in(StateId state) const {
  const RuleId rule = dfa_.winner(state);
  if (rule == RuleId::None) return {};
  const ScreenerWords& words = spec_.rule(rule).action.words;
  if (words.kind == KindId::Error || words.has_delimiter()) return {};
  return {StateId::Dead, rule, spec_.rule(rule).pattern.tail.has_value()};
}

}  // namespace lexgen

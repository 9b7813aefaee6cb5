#include "lexgen/tables/lanes/cuts.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "lexgen/automata/subtrees.hpp"
#include "runtime/native/ill_formed.hpp"

namespace lexgen {

bool has_short_tail(const Rule& rule) {
  return rule.pattern.tail && length_in_characters(*rule.pattern.tail) == 1;
}

Cuts::Cuts(const Spec& spec, const Dfa& dfa, const ActionTable& actions)
    : spec_(spec),
      dfa_(dfa),
      actions_(actions),
      ends_short_tail_(dfa.size()),
      may_give_token_(dfa.size()) {
  std::vector<std::vector<StateId>> sources(dfa.size());
  std::vector<StateId> givers;
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const RuleId rule = dfa.winner(state);
    for (const StateId target : dfa.row(state)) {
      std::vector<StateId>& known = sources[number(target)];
      if (known.empty() || known.back() != state) known.push_back(state);
    }
    if (rule == RuleId::None) continue;
    ends_short_tail_[index] =
        std::ranges::max(dfa.row(state)) == StateId::Dead && has_short_tail(spec.rule(rule));
    if (!is_skipped(rule)) givers.push_back(state);
  }
  while (!givers.empty()) {
    const std::uint32_t state = number(givers.back());
    givers.pop_back();
    if (may_give_token_[state]) continue;
    may_give_token_[state] = true;
    givers.insert(givers.end(), sources[state].begin(), sources[state].end());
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

bool Cuts::may_split(std::uint32_t mode, StateId state, unsigned char byte) const {
  const StateId next = dfa_.step(state, byte);
  const auto [elsewhere, line_start] = dfa_.starts[mode];
  return !may_replace(state, byte) && is_skipped(dfa_.winner(state)) &&
         is_skipped(dfa_.winner(next)) && skip_alike(next, dfa_.step(elsewhere, byte)) &&
         skip_alike(next, dfa_.step(line_start, byte));
}

bool Cuts::skip_alike(StateId first, StateId second) const {
  if (may_give_token_[number(first)] || may_give_token_[number(second)]) return false;
  const auto [known, is_new] = are_alike_.try_emplace({first, second});
  if (is_new) known->second = accept_alike(first, second);
  return known->second;
}

bool Cuts::accept_alike(StateId first, StateId second) const {
  constexpr std::size_t kMostSteps = 4'000'000;
  std::set<std::pair<StateId, StateId>> seen = {{first, second}};
  for (std::vector pending(seen.begin(), seen.end()); !pending.empty();) {
    const auto [one, other] = pending.back();
    pending.pop_back();
    if ((dfa_.winner(one) == RuleId::None) != (dfa_.winner(other) == RuleId::None)) return false;
    for (std::size_t c = 0; one != other && c < dfa_.classes.count; ++c) {
      if (++steps_ > kMostSteps) return false;
      const std::pair next(dfa_.row(one)[c], dfa_.row(other)[c]);
      if (seen.insert(next).second) pending.push_back(next);
    }
  }
  return true;
}

bool Cuts::is_skipped(RuleId rule) const {
  return rule != RuleId::None && actions_.tags[number(rule)] == runtime::kSkipTag &&
         actions_.begins[number(rule)] == 0 && !spec_.rule(rule).pattern.tail;
}

}  // namespace lexgen

#include "lexgen/tables/lanes/state_facts.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace lexgen {

std::vector<RuleId> rules_under_way(const Dfa& dfa) {
  std::vector<RuleId> rules(dfa.size());
  // Most edges lead to later states, so going backwards settles most in one round.
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (std::size_t index = dfa.size(); index-- > 1;) {
      if (rules[index] != RuleId::None) continue;
      RuleId rule = dfa.winner(make_id<StateId>(index));
      for (const StateId target : dfa.row(make_id<StateId>(index))) {
        if (rule == RuleId::None) rule = rules[number(target)];
      }
      rules[index] = rule;
      has_changed = has_changed || rule != RuleId::None;
    }
  }
  return rules;
}

std::vector<bool> states_after_tokens(const Spec& spec, const Dfa& dfa) {
  const std::vector<bool> follows_loop = states_after_loops(dfa);
  std::vector<bool> is_first(dfa.size());
  for (const StartStates start : dfa.starts) {
    for (const StateId state : dfa.row(start.line_start)) {
      is_first[number(state)] = !follows_loop[number(state)];
    }
  }
  std::vector<bool> found(dfa.size());
  std::vector<StateId> pending;
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const RuleId rule = dfa.winner(make_id<StateId>(index));
    if (rule == RuleId::None) continue;
    found[index] = !is_first[index] && spec.rule(rule).action.words.kind != KindId::Error;
    if (found[index]) pending.push_back(make_id<StateId>(index));
  }
  while (!pending.empty()) {
    const StateId state = pending.back();
    pending.pop_back();
    for (const StateId next : dfa.row(state)) {
      if (next == StateId::Dead || dfa.winner(next) != RuleId::None || found[number(next)])
        continue;
      found[number(next)] = true;
      pending.push_back(next);
    }
  }
  return found;
}

/// They are what is left when the states that nothing leads to are taken away, again and again.
std::vector<bool> states_after_loops(const Dfa& dfa) {
  std::vector<std::size_t> ways_in(dfa.size());
  for (const StateId target : dfa.transitions) ++ways_in[number(target)];
  std::vector<StateId> pending;
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    if (ways_in[index] == 0) pending.push_back(make_id<StateId>(index));
  }
  std::vector<bool> is_left(dfa.size(), true);
  while (!pending.empty()) {
    const StateId state = pending.back();
    pending.pop_back();
    is_left[number(state)] = false;
    for (const StateId next : dfa.row(state)) {
      if (--ways_in[number(next)] == 0) pending.push_back(next);
    }
  }
  return is_left;
}

bool is_choosy(const Dfa& dfa, StateId state) {
  constexpr std::size_t kFew = 12;
  std::size_t count = 0;
  for (unsigned char byte = 0; byte < 0x80 && count <= kFew; ++byte) {
    count += dfa.step(state, byte) != StateId::Dead ? 1U : 0U;
  }
  return count <= kFew;
}

bool is_between_quotes(const Dfa& dfa, std::uint32_t mode, StateId state) {
  const StateId inside = dfa.step(state, '\n');
  if (inside == StateId::Dead || dfa.step(inside, 'a') != inside) return false;
  return std::ranges::any_of(std::string_view("\"'`"), [&](unsigned char quote) {
    const StateId closed = dfa.step(inside, quote);
    return closed != inside && dfa.winner(closed) != RuleId::None &&
           dfa.step(dfa.step(dfa.starts[mode].elsewhere, quote), 'a') == inside;
  });
}

}  // namespace lexgen

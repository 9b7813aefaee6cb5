#include "lexgen/tables/lanes/state_facts.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

namespace lexgen {
namespace {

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

std::vector<bool> states_after_tokens(const Spec& spec, const Dfa& dfa,
                                      const std::vector<bool>& follows_loop) {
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

/// A loop leads to the end of a name or a string, but not of one word. Such states are what is left
/// when those that nothing leads to are taken away, again and again.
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

/// How many ASCII bytes lead from a state to a target for which `holds`.
template <class Predicate>
std::size_t count_ascii_moves(const Dfa& dfa, StateId state, Predicate holds) {
  std::size_t count = 0;
  for (unsigned char byte = 0; byte < kAsciiBytes; ++byte) {
    count += holds(dfa.step(state, byte)) ? 1U : 0U;
  }
  return count;
}

/// The wide loop that free text enters from a state, or Dead.
StateId text_loop_after(const Dfa& dfa, StateId state) {
  // A target of over half the bytes is their median.
  static_assert(2 * kNarrowLoop >= kAsciiBytes);
  std::array<StateId, kAsciiBytes> targets = {};
  for (unsigned char byte = 0; byte < kAsciiBytes; ++byte) targets[byte] = dfa.step(state, byte);
  std::ranges::nth_element(targets, targets.begin() + kAsciiBytes / 2);
  const StateId loop = targets[kAsciiBytes / 2];
  const auto is_loop = [loop](StateId target) { return target == loop; };
  const bool is_wide = count_ascii_moves(dfa, state, is_loop) > kNarrowLoop &&
                       count_ascii_moves(dfa, loop, is_loop) > kNarrowLoop;
  return is_wide ? loop : StateId::Dead;
}

/// A quote is a first byte that opens a loop of free text, and that closes it with a match.
std::vector<bool> states_between_quotes(const Dfa& dfa) {
  std::map<StateId, std::vector<std::size_t>> openings;  // The classes that lead to each.
  for (const StartStates start : std::set(dfa.starts.begin(), dfa.starts.end())) {
    const std::span<const StateId> row = dfa.row(start.elsewhere);
    for (std::size_t first = 0; first < row.size(); ++first) {
      if (row[first] != StateId::Dead) openings[row[first]].push_back(first);
    }
  }
  std::vector<bool> is_quoted(dfa.size());
  for (const auto& [opened, classes] : openings) {
    const StateId inside = text_loop_after(dfa, opened);
    for (const std::size_t quote : classes) {
      const StateId closed = dfa.row(inside)[quote];
      if (closed != inside && dfa.winner(closed) != RuleId::None &&
          text_loop_after(dfa, closed) != inside) {
        is_quoted[number(inside)] = true;
      }
    }
  }
  return is_quoted;
}

}  // namespace

StateFacts::StateFacts(const Spec& spec, const Dfa& dfa)
    : dfa_(dfa),
      rules_(rules_under_way(dfa)),
      follows_token_(states_after_tokens(spec, dfa, states_after_loops(dfa))),
      is_quoted_(states_between_quotes(dfa)) {}

}  // namespace lexgen

// A compiler's time on direct code grows faster than the code, so the code has a budget. Most
// states of a large automaton spell out reserved words. Each is seldom visited, and a walk through
// the tables, which has one branch for all of them, is predicted as well as their own would be.
#include "lexgen/tables/direct/direct_plan.hpp"

#include <cstddef>
#include <optional>
#include <vector>

#include "lexgen/tables/direct/heat.hpp"

namespace lexgen {
namespace {

/// Costs count branches. A thousand take a compiler about 0.6 s, and make 15 to 25 KB of code.
/// Code for all states is a tenth faster than code for the hot ones, and is given more for that.
constexpr std::size_t kBudgetForAll = 2000;
constexpr std::size_t kBudgetForHot = 750;
/// Each mode whose start has code is a case of one switch. Past this, all start in the tables.
constexpr std::size_t kMostCodedModes = 2000;

std::size_t cost_of(const DirectState& code) {
  constexpr std::size_t kEntryAndExit = 2;
  constexpr std::size_t kSkip = 8;
  return kEntryAndExit + code.branches.size() + (code.skip ? kSkip : 0);
}

std::set<StateId> start_states(const Dfa& dfa) {
  std::set<StateId> starts;
  for (const StartStates& start : dfa.starts) starts.insert({start.elsewhere, start.line_start});
  return starts;
}

/// The states that are to have code, as starts and further on.
struct CodedStates {
  std::set<StateId> starts;
  std::set<StateId> states;
};

/// All but those in large Unicode classes, or nothing if they would cost too much.
std::optional<CodedStates> choose_all(const Dfa& dfa) {
  if (dfa.starts.size() > kMostCodedModes) return std::nullopt;
  const IsCoded always = [](StateId /*state*/) { return true; };
  CodedStates chosen = {start_states(dfa), {}};
  std::vector<StateId> work;
  std::size_t cost = 0;
  const auto affords = [&](const DirectState& code) {
    const auto add = [&](StateId state) {
      if (state != StateId::Dead && chosen.states.insert(state).second) work.push_back(state);
    };
    for (const Branch& branch : code.branches) add(branch.target);
    add(code.otherwise);
    return (cost += cost_of(code)) <= kBudgetForAll;
  };
  for (const StateId start : chosen.starts) {
    if (!affords(code_start(dfa, start, always))) return std::nullopt;
  }
  while (!work.empty()) {
    const StateId state = work.back();
    work.pop_back();
    if (!affords(code_state(dfa, state, always))) return std::nullopt;
  }
  return chosen;
}

CodedStates choose_hottest(const Dfa& dfa) {
  const std::vector<bool> is_spelled = find_spelled_states(dfa);
  const IsCoded may_be_coded = [&](StateId state) { return !is_spelled[number(state)]; };
  CodedStates chosen;
  std::size_t cost = 0;
  for (const auto [state, is_start] : hottest_first(dfa)) {
    if (is_start ? dfa.starts.size() > kMostCodedModes : !may_be_coded(state)) continue;
    cost += cost_of((is_start ? code_start : code_state)(dfa, state, may_be_coded));
    if (cost > kBudgetForHot) break;
    (is_start ? chosen.starts : chosen.states).insert(state);
  }
  return chosen;
}

/// By state: whether only the first token of an input comes there, which is the table engine's.
std::vector<bool> states_of_first_token(const Dfa& dfa, const std::set<StateId>& starts) {
  std::vector<bool> is_apart(dfa.size(), !dfa.input_starts.empty());
  for (std::vector work(starts.begin(), starts.end()); !work.empty();) {
    const StateId state = work.back();
    work.pop_back();
    if (!is_apart[number(state)]) continue;
    is_apart[number(state)] = false;
    work.insert(work.end(), dfa.row(state).begin(), dfa.row(state).end());
  }
  return is_apart;
}

/// The coded states to which a state without code has a move.
std::set<StateId> entries_from_tables(const Dfa& dfa, const CodedStates& chosen) {
  const std::set<StateId> starts = start_states(dfa);
  const std::vector<bool> is_apart = states_of_first_token(dfa, starts);
  std::vector<bool> is_target(dfa.size());
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    if (is_apart[index]) continue;
    if ((starts.contains(state) ? chosen.starts : chosen.states).contains(state)) continue;
    for (const StateId target : dfa.row(state)) is_target[number(target)] = true;
  }
  std::set<StateId> entries = chosen.states;
  std::erase_if(entries, [&](StateId state) { return !is_target[number(state)]; });
  return entries;
}

/// Codes the chosen states, as far as anything jumps to them.
DirectPlan link(const Dfa& dfa, const CodedStates& chosen) {
  const IsCoded is_coded = [&](StateId state) { return chosen.states.contains(state); };
  DirectPlan plan;
  plan.entered = plan.resumed = entries_from_tables(dfa, chosen);
  plan.uses_tables = !plan.resumed.empty() || chosen.starts != start_states(dfa);
  std::vector<StateId> work(plan.resumed.begin(), plan.resumed.end());
  const auto follow = [&](const DirectState& code) {
    for (const Branch& branch : code.branches) {
      if (branch.target == StateId::Dead) {
        plan.uses_tables = true;
      } else if (plan.entered.insert(branch.target).second) {
        work.push_back(branch.target);
      }
    }
    if (code.otherwise != StateId::Dead && plan.joined.insert(code.otherwise).second) {
      work.push_back(code.otherwise);
    }
  };
  for (const StateId start : chosen.starts) {
    follow(plan.starts[start] = code_start(dfa, start, is_coded));
  }
  while (!work.empty()) {
    const StateId state = work.back();
    work.pop_back();
    if (!plan.states.contains(state)) follow(plan.states[state] = code_state(dfa, state, is_coded));
  }
  return plan;
}

}  // namespace

DirectPlan plan_direct(const Dfa& dfa) {
  const std::optional<CodedStates> all = choose_all(dfa);
  return link(dfa, all ? *all : choose_hottest(dfa));
}

}  // namespace lexgen

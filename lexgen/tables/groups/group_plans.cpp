#include "lexgen/tables/groups/group_plans.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace lexgen {
namespace {

GroupPlan plan_of(GroupProgram program, GroupBudget& budget) {
  constexpr std::size_t kMostWalkStates = 500;  // Each becomes code.
  if (std::optional<GroupWalk> walk = determinize_groups(program, budget)) {
    GroupWalk shorter = shorten_walk(std::move(*walk));
    if (shorter.states.size() <= kMostWalkStates) return {std::move(shorter), {}};
  }
  return {std::nullopt, std::move(program)};
}

template <class Predicate>
GroupPlans plan_rules(const Spec& spec, const Limits& limits, const GroupNumbers& groups,
                      Predicate needs_plan) {
  GroupBudget budget = {limits};
  GroupPlans all = {{}, {0}};
  for (const Rule& rule : spec.rules) {
    all.by_rule.push_back(0);
    if (!needs_plan(rule)) continue;
    GroupPlan plan = plan_of(group_program(rule.pattern.head, rule.span, groups, budget), budget);
    const auto same =
        plan.walk ? std::ranges::find(all.plans, plan.walk, &GroupPlan::walk) : all.plans.end();
    all.by_rule.back() = static_cast<std::uint32_t>(same - all.plans.begin() + 1);
    if (same == all.plans.end()) all.plans.push_back(std::move(plan));
  }
  return all;
}

const WalkMove* next_move(const WalkState& state, std::string_view text, std::size_t at) {
  if (at >= text.size()) return state.at_end ? &*state.at_end : nullptr;
  for (const WalkBranch& branch : state.branches) {
    if (branch.bytes[static_cast<unsigned char>(text[at])]) return &branch.move;
  }
  return nullptr;
}

void run_walk(const GroupWalk& walk, std::string_view text, std::size_t* marks) {
  std::size_t at = 0;
  for (const WalkMove* move = &walk.first; move != nullptr;) {
    for (const auto [mark, from, distance] : move->writes) {
      marks[mark] = from == MarkWrite::From::Here  ? at + distance
                    : from == MarkWrite::From::End ? text.size() - distance
                                                   : runtime::kNoMark;
    }
    if (move->target == WalkMove::kDone) return;
    at += move->advance;
    move = next_move(walk.states[move->target], text, at);
  }
}

}  // namespace

void GroupPlans::find(std::uint32_t plan, std::string_view text, std::size_t* marks) const {
  if (plan == 0) return;
  const auto& [walk, search] = plans[plan - 1];
  if (walk) return run_walk(*walk, text, marks);
  runtime::search_groups(search.steps.data(), search.steps.size(), search.places.data(),
                         search.places.size(), text, marks);
}

std::string_view GroupPlans::find_value(std::uint32_t plan, std::string_view text) const {
  std::array marks = {runtime::kNoMark, runtime::kNoMark};
  find(plan, text, marks.data());
  return runtime::between_marks(text, marks.data()).value_or(text.substr(0, 0));
}

GroupPlans plan_groups(const Spec& spec, const Limits& limits) {
  GroupNumbers groups;
  for (const std::string& name : spec.groups) groups.emplace(name, groups.size());
  return plan_rules(spec, limits, groups,
                    [](const Rule& rule) { return !rule.pattern.head.groups.empty(); });
}

GroupPlans plan_values(const Spec& spec, const Limits& limits) {
  return plan_rules(spec, limits, {{kValueGroup, 0}}, [](const Rule& rule) {
    return rule.action.words.conversion != Conversion::None &&
           rule.pattern.head.find_group(kValueGroup) != nullptr;
  });
}

}  // namespace lexgen

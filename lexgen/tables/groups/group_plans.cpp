#include "lexgen/tables/groups/group_plans.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "lexgen/spec/modes.hpp"
#include "runtime/native/tags.hpp"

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

/// Returns its number.
std::uint32_t add_plan(std::vector<GroupPlan>& plans, GroupPlan plan) {
  const auto same = plan.walk ? std::ranges::find(plans, plan.walk, &GroupPlan::walk) : plans.end();
  const auto index = static_cast<std::uint32_t>(same - plans.begin());
  if (same == plans.end()) plans.push_back(std::move(plan));
  return index + 1;
}

bool has_groups(const Rule* rule) { return !rule->pattern.head.groups.empty(); }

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

std::vector<std::uint32_t> group_variants(const Spec& spec) {
  std::set<std::optional<KindId>> kinds;
  for (const Rule& rule : spec.rules) {
    if (has_groups(&rule)) kinds.insert(rule.action.words.kind);
  }
  // A trailing context makes a rule unlike any other.
  using Places = std::tuple<std::vector<std::uint32_t>, bool, std::size_t>;
  std::map<std::optional<KindId>, std::map<Places, std::uint32_t>> known;
  const Modes modes(spec);
  std::vector<std::uint32_t> variants(spec.rules.size() + 1);
  for (std::size_t id = 1; id < variants.size(); ++id) {
    const Rule& rule = spec.rules[id - 1];
    if (!kinds.contains(rule.action.words.kind)) continue;
    std::map<Places, std::uint32_t>& of_kind = known[rule.action.words.kind];
    Places places = {modes.of_rule(rule), rule.pattern.line_start, rule.pattern.tail ? id : 0};
    variants[id] = of_kind.try_emplace(std::move(places), of_kind.size()).first->second;
  }
  return variants;
}

GroupPlans plan_groups(const Spec& spec, std::span<const std::uint32_t> tags,
                       const Limits& limits) {
  GroupNumbers groups;
  for (const std::string& name : spec.groups) groups.emplace(name, groups.size());
  std::map<std::uint32_t, std::vector<const Rule*>> by_tag;
  for (const RuleId id : all_rules(spec)) by_tag[tags[number(id)]].push_back(&spec.rule(id));
  by_tag.erase(runtime::kSkipTag);

  GroupBudget budget = {limits};
  GroupPlans all = {{}, {0}};
  for (const auto& [tag, rules] : by_tag) {
    const auto first = std::ranges::find_if(rules, has_groups);
    if (first == rules.end()) continue;
    Ast any = rules[0]->pattern.head;
    for (const Rule* rule : std::span(rules).subspan(1)) {
      any = combine(std::move(any), Op::Alternate, rule->pattern.head);
    }
    all.chosen.resize(tag);
    all.chosen.push_back(
        add_plan(all.plans, plan_of(group_program(any, (*first)->span, groups, budget), budget)));
  }
  return all;
}

GroupPlans plan_values(const Spec& spec, const Limits& limits) {
  GroupBudget budget = {limits};
  GroupPlans all = {{}, {0}};
  for (const Rule& rule : spec.rules) {
    const Ast& head = rule.pattern.head;
    all.chosen.push_back(0);
    if (rule.action.words.conversion == Conversion::None) continue;
    if (head.find_group(kValueGroup) == nullptr) continue;
    all.chosen.back() = add_plan(
        all.plans, plan_of(group_program(head, rule.span, {{kValueGroup, 0}}, budget), budget));
  }
  return all;
}

}  // namespace lexgen

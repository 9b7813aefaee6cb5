#include "lexgen/tables/groups/group_plans.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "lexgen/automata/subtrees.hpp"
#include "lexgen/spec/modes.hpp"
#include "runtime/native/ill_formed.hpp"
#include "runtime/native/tags.hpp"

namespace lexgen {
namespace {

/// Rules that share a tag are searched side by side, and each carries the marks of all. So once
/// they have so many groups, the next rule begins another variant.
constexpr std::size_t kMostSharedGroups = 64;

GroupPlan plan_of(GroupProgram program, GroupBudget& budget) {
  constexpr std::size_t kMostWalkStates = 500;  // Each becomes code.
  if (std::optional<GroupWalk> walk = determinize_groups(program, budget)) {
    GroupWalk shorter = shorten_walk(std::move(*walk));
    if (shorter.states.size() <= kMostWalkStates) return {std::move(shorter), {}};
  }
  return {std::nullopt, std::move(program)};
}

/// Numbers plans, and gives equal walks one number.
class PlanNumbers {
 public:
  explicit PlanNumbers(std::vector<GroupPlan>& plans) : plans_(plans) {}

  std::uint32_t add(GroupPlan plan) {
    if (plan.walk) {
      std::vector<std::uint32_t>& similar = by_digest_[digest_of(*plan.walk)];
      for (const std::uint32_t number : similar) {
        if (plans_[number - 1].walk == plan.walk) return number;
      }
      similar.push_back(static_cast<std::uint32_t>(plans_.size() + 1));
    }
    plans_.push_back(std::move(plan));
    return static_cast<std::uint32_t>(plans_.size());
  }

 private:
  static std::size_t digest_of(const GroupWalk& walk) {
    std::size_t digest = 0;
    const auto mix = [&](std::size_t value) { digest = digest * 1'000'003 + value; };
    const auto mix_move = [&](const WalkMove& move) {
      for (const MarkWrite& write : move.writes) mix(write.mark), mix(write.distance);
      mix(move.advance), mix(move.target);
    };
    mix_move(walk.first);
    for (const WalkState& state : walk.states) {
      for (const auto& [bytes, move] : state.branches)
        mix(std::hash<ByteSet>()(bytes)), mix_move(move);
      if (state.at_end) mix_move(*state.at_end);
    }
    return digest;
  }

  std::vector<GroupPlan>& plans_;
  std::unordered_map<std::size_t, std::vector<std::uint32_t>> by_digest_;
};

bool has_groups(const Rule* rule) { return !rule->pattern.head.groups.empty(); }

bool takes_ill_formed(const Ast& ast) {
  return ast.replaces_ill_formed && std::ranges::any_of(ast.nodes, [&](const Node& node) {
           return node.op == Op::Until ||
                  (node.op == Op::Set && ast.takes_ill_formed(ast.set(node)));
         });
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
  const runtime::MaskedText masked(text, reads_masked_text);
  text = masked.view();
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
  // A trailing context, a lazy repeat or `{start}` makes a rule unlike any other: it does not win
  // every text that some path through its head reads.
  using Places = std::tuple<std::vector<std::uint32_t>, bool, std::size_t>;
  struct Variant {
    std::uint32_t number = 0;
    std::set<std::string_view> groups = {};
  };
  struct OfKind {
    std::map<Places, Variant> latest;
    std::uint32_t count = 0;
  };
  std::map<std::optional<KindId>, OfKind> known;
  const Modes modes(spec);
  std::vector<std::uint32_t> variants(spec.rules.size() + 1);
  for (std::size_t id = 1; id < variants.size(); ++id) {
    const Rule& rule = spec.rules[id - 1];
    if (!kinds.contains(rule.action.words.kind)) continue;
    OfKind& of_kind = known[rule.action.words.kind];
    const bool is_alone = rule.pattern.tail || is_lazy(rule.pattern) || rule.pattern.input_start;
    Places places = {modes.of_rule(rule), rule.pattern.line_start, is_alone ? id : 0};
    const auto [entry, is_new] = of_kind.latest.try_emplace(std::move(places));
    Variant& variant = entry->second;
    if (is_new || variant.groups.size() >= kMostSharedGroups) variant = {of_kind.count++};
    for (const GroupMark& group : rule.pattern.head.groups) variant.groups.insert(group.name);
    variants[id] = variant.number;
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
  PlanNumbers numbers(all.plans);
  for (const auto& [tag, rules] : by_tag) {
    const Rule* largest = std::ranges::max(
        rules, {}, [](const Rule* rule) { return rule->pattern.head.groups.size(); });
    if (!has_groups(largest)) continue;
    Ast any = rules[0]->pattern.head;
    for (const Rule* rule : std::span(rules).subspan(1)) {
      any = combine(std::move(any), Op::Alternate, rule->pattern.head);
    }
    all.reads_masked_text = all.reads_masked_text || takes_ill_formed(any);
    all.chosen.resize(tag);
    all.chosen.push_back(
        numbers.add(plan_of(group_program(any, largest->span, groups, budget), budget)));
  }
  return all;
}

GroupPlans plan_values(const Spec& spec, const Limits& limits) {
  GroupBudget budget = {limits};
  GroupPlans all = {{}, {0}};
  PlanNumbers numbers(all.plans);
  for (const Rule& rule : spec.rules) {
    const Ast& head = rule.pattern.head;
    all.chosen.push_back(0);
    const auto converts = [](const ScreenerWords& words) {
      return words.conversion != Conversion::None;
    };
    if (std::ranges::none_of(rule.action.lists(), converts)) continue;
    if (head.find_group(kValueGroup) == nullptr) continue;
    all.reads_masked_text = all.reads_masked_text || takes_ill_formed(head);
    all.chosen.back() =
        numbers.add(plan_of(group_program(head, rule.span, {{kValueGroup, 0}}, budget), budget));
  }
  return all;
}

}  // namespace lexgen

#include "lexgen/spec/modes.hpp"

#include <algorithm>
#include <map>

namespace lexgen {

void KindPartition::split(const LastKindTest& test) {
  std::map<std::uint32_t, std::uint32_t> listed_parts;  // By the part that they come from.
  for (const KindId kind : test.kinds) {
    std::uint32_t& part = part_of_[number(kind)];
    const auto [listed, is_new] = listed_parts.try_emplace(part, sizes_.size());
    if (is_new) sizes_.push_back(0), ++count_;
    if (--sizes_[part] == 0) --count_;
    ++sizes_[part = listed->second];
  }
}

Modes::Modes(const Spec& spec)
    : conditions_(static_cast<std::uint32_t>(spec.conditions.size())),
      contexts_(spec.kinds.size()) {
  KindPartition partition(spec.kinds.size());
  const auto note = [&](const Action& action) {
    if (action.words.after) partition.split(*action.words.after);
  };
  for (const Rule& rule : spec.rules) note(rule.action);
  for (const EndRule& rule : spec.end_rules) note(rule.action);

  std::map<std::uint32_t, std::uint32_t> numbers = {{KindPartition::kUnlisted, 0}};
  for (std::size_t index = 0; index < contexts_.size(); ++index) {
    const auto kind = make_id<KindId>(index);
    const auto [known, is_new] = numbers.try_emplace(partition.part_of(kind), size());
    if (is_new) examples_.emplace_back(kind);
    contexts_[index] = known->second;
  }

  input_starts_.resize(size());
  for (const Rule& rule : spec.rules) {
    if (!rule.pattern.input_start) continue;
    for (const std::uint32_t mode : of_rule(rule)) input_starts_[mode] = true;
  }
}

std::vector<std::uint32_t> Modes::contexts_passing(const std::optional<LastKindTest>& test) const {
  std::vector<std::uint32_t> contexts;
  if (test && !test->negated) {
    // Each context that it lists has its example there, and the examples ascend.
    for (const KindId kind : test->kinds) {
      const std::uint32_t context = contexts_[number(kind)];
      if (last_kind(context) == kind) contexts.push_back(context);
    }
    return contexts;
  }
  for (std::uint32_t context = 0; context < size(); context += conditions_) {
    if (!test || test->passes(last_kind(context))) contexts.push_back(context);
  }
  return contexts;
}

std::vector<std::uint32_t> Modes::of(std::span<const ConditionId> conditions,
                                     const std::optional<LastKindTest>& test) const {
  std::vector<std::uint32_t> modes;
  for (const std::uint32_t context : contexts_passing(test)) {
    for (const ConditionId condition : conditions) modes.push_back(context + number(condition));
  }
  return modes;
}

bool Modes::applies(const Rule& rule, std::uint32_t mode) const {
  const std::optional<LastKindTest>& test = rule.action.words.after;
  return std::ranges::binary_search(rule.conditions, condition(mode)) &&
         (!test || test->passes(last_kind(mode)));
}

bool surely_applies_wherever(const Rule& rule, const Rule& other) {
  const std::optional<LastKindTest>& test = rule.action.words.after;
  const std::optional<LastKindTest>& others = other.action.words.after;
  const bool is_same_test =
      test && others && test->negated == others->negated && test->kinds == others->kinds;
  return (!test || is_same_test) && rule.conditions.size() >= other.conditions.size() &&
         std::ranges::includes(rule.conditions, other.conditions);
}

}  // namespace lexgen

#include "lexgen/spec/modes.hpp"

#include <algorithm>
#include <map>

namespace lexgen {

Modes::Modes(const Spec& spec)
    : conditions_(static_cast<std::uint32_t>(spec.conditions.size())),
      contexts_(spec.kinds.size()) {
  // Two kinds are one context if the same tests list them.
  std::map<KindId, std::vector<const Action*>> listers;
  const auto note = [&](const Action& action) {
    if (!action.words.after) return;
    for (const KindId kind : action.words.after->kinds) listers[kind].push_back(&action);
  };
  for (const Rule& rule : spec.rules) note(rule.action);
  for (const EndRule& rule : spec.end_rules) note(rule.action);

  std::map<std::vector<const Action*>, std::uint32_t> numbers;
  for (const auto& [kind, actions] : listers) {
    const auto [known, is_new] = numbers.try_emplace(actions, size());
    if (is_new) examples_.emplace_back(kind);
    contexts_[number(kind)] = known->second;
  }
}

std::vector<std::uint32_t> Modes::of(std::span<const ConditionId> conditions,
                                     const std::optional<LastKindTest>& test) const {
  std::vector<std::uint32_t> modes;
  for (std::uint32_t context = 0; context < size(); context += conditions_) {
    if (test && !test->passes(last_kind(context))) continue;
    for (const ConditionId condition : conditions) modes.push_back(context + number(condition));
  }
  return modes;
}

bool Modes::applies(const Rule& rule, std::uint32_t mode) const {
  const std::optional<LastKindTest>& test = rule.action.words.after;
  return std::ranges::binary_search(rule.conditions, condition(mode)) &&
         (!test || test->passes(last_kind(mode)));
}

}  // namespace lexgen

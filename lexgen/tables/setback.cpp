#include "lexgen/tables/setback.hpp"

#include <algorithm>
#include <map>

#include "lexgen/support/format.hpp"

namespace lexgen {

Setback blame(std::span<const RuleId> rules, std::string_view effect) {
  std::map<RuleId, std::size_t> counts;
  for (const RuleId rule : rules) {
    if (rule != RuleId::None) ++counts[rule];
  }
  const auto most =
      std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
  if (most == counts.end()) return {RuleId::None, std::string(effect)};
  return {most->first, fmt::format("has {} of {} states: {}", most->second, rules.size(), effect)};
}

}  // namespace lexgen

#include "lexgen/tables/lanes/endings.hpp"

#include <algorithm>

namespace lexgen {

Outcome Endings::outcome(RuleId rule, std::uint32_t mode) const {
  const runtime::Screening screening = actions_.screening();
  const std::uint32_t tag = screening.accept(number(rule), mode);
  return {tag, mode, screening.guess_mode(tag, mode)};
}

std::optional<Ending> Endings::of_matches(std::uint32_t family, std::span<const RuleId> rules,
                                          std::span<const RuleId> hosts) const {
  const std::vector<std::uint32_t>& members = families_.members[family];
  auto leader = std::ranges::find_first_of(rules, hosts);
  Ending ending = {family, {}, 0, leader == rules.end() ? RuleId::None : *leader};
  if (leader == rules.end()) {
    leader = std::ranges::find_if(rules, [](RuleId rule) { return rule != RuleId::None; });
  }
  if (leader == rules.end()) return std::nullopt;
  ending.restart =
      families_.of[outcome(*leader, members[static_cast<std::size_t>(leader - rules.begin())])
                       .next_mode];

  for (std::size_t i = 0; i < members.size(); ++i) {
    const bool is_host = rules[i] == ending.host;
    // of_keyword() takes it that the host has matched wherever it applies.
    if (ending.host != RuleId::None && !is_host &&
        modes_.applies(spec_.rule(ending.host), members[i])) {
      return std::nullopt;
    }
    const bool is_known =
        rules[i] != RuleId::None && (is_host || !std::ranges::binary_search(hosts, rules[i]));
    ending.outcomes.push_back(is_known ? std::optional(outcome(rules[i], members[i]))
                                       : std::nullopt);
  }
  return ending;
}

Ending Endings::of_keyword(std::uint32_t family, RuleId host, RuleId keyword) const {
  Ending ending = {family, {}};
  std::optional<std::uint32_t> restart;
  for (const std::uint32_t mode : families_.members[family]) {
    std::optional<Outcome>& known = ending.outcomes.emplace_back();
    if (!modes_.applies(spec_.rule(host), mode)) continue;
    known = outcome(modes_.applies(spec_.rule(keyword), mode) ? keyword : host, mode);
    if (!restart) restart = families_.of[outcome(host, mode).next_mode];
  }
  ending.restart = restart.value_or(0);
  return ending;
}

}  // namespace lexgen

// Skipped matches come last, so that one comparison drops them. Where it can, an event is its tag,
// which saves looking that up for every token.
#include "lexgen/tables/lanes/lane_events.hpp"

#include <algorithm>
#include <set>

#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kEvents = std::size_t{1} << runtime::kEventBits;

std::set<Outcome> all_outcomes(const Spec& spec, const ActionTable& actions,
                               std::span<const RuleId> rules, std::span<const RuleId> hosts) {
  std::set<Outcome> outcomes;
  for (const RuleId rule : rules) {
    for (const ConditionId condition : spec.rule(rule).conditions) {
      outcomes.insert(outcome_of(actions, {}, rule, number(condition)));
      outcomes.insert(outcome_of(actions, hosts, rule, number(condition)));
    }
  }
  return outcomes;
}

void leave_out_before(std::size_t event, LaneEvents& events) {
  events.tags.resize(event);
  events.conditions.resize(event);
  events.restarts.resize(event);
}

void add_event(Outcome outcome, const ActionTable& actions, LaneEvents& events) {
  events.of[outcome] = static_cast<std::uint32_t>(events.tags.size());
  events.tags.push_back(outcome.first);
  events.conditions.push_back(outcome.second);
  events.restarts.push_back(restart_condition(actions, outcome));
}

}  // namespace

LaneEvents number_events(const Spec& spec, const ActionTable& actions,
                         std::span<const RuleId> rules, const std::vector<RuleId>& hosts) {
  const std::set<Outcome> outcomes = all_outcomes(spec, actions, rules, hosts);
  std::vector<Outcome> skips;
  std::vector<Outcome> tokens;
  for (const Outcome& outcome : outcomes) {
    (outcome.first == runtime::kSkipTag ? skips : tokens).push_back(outcome);
  }
  skips.resize(std::min(skips.size(), kEvents / 2));
  const std::size_t room = kEvents - std::max<std::size_t>(skips.size(), 1);

  LaneEvents events;
  events.hosts = hosts;
  events.are_tags = actions.tag_count() + hosts.size() <= room &&
                    std::ranges::adjacent_find(tokens, {}, &Outcome::first) == tokens.end();
  leave_out_before(runtime::kTrouble + 1, events);
  // Of too many, the earliest go, since they tend to be keywords, of which each is rare.
  const std::size_t surplus = tokens.size() - std::min(tokens.size(), room - events.tags.size());
  for (const Outcome& outcome : std::span(tokens).subspan(surplus)) {
    if (events.are_tags) leave_out_before(outcome.first, events);
    add_event(outcome, actions, events);
  }
  events.first_skip = static_cast<std::uint32_t>(events.tags.size());
  for (const Outcome& outcome : skips) add_event(outcome, actions, events);
  leave_out_before(kEvents, events);
  events.is_complete = events.of.size() == outcomes.size();
  return events;
}

Outcome outcome_of(const ActionTable& actions, std::span<const RuleId> hosts, RuleId rule,
                   std::uint32_t condition) {
  const auto host = std::ranges::find(hosts, rule);
  const std::uint32_t begun = actions.begins[number(rule)];
  return {host == hosts.end()
              ? actions.tags[number(rule)]
              : actions.tag_count() + static_cast<std::uint32_t>(host - hosts.begin()),
          begun == 0 ? condition : begun - 1};
}

std::uint32_t restart_condition(const ActionTable& actions, Outcome outcome) {
  const auto [tag, condition] = outcome;
  return tag < actions.tag_count() ? actions.screening().guess_condition(tag, condition)
                                   : condition;
}

}  // namespace lexgen

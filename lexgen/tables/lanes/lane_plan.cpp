// The lanes take a keyword faster in their table than from a hash, so each table keeps the keywords
// if it has room for them. Looking them up is still faster than doing without the registers.
#include "lexgen/tables/lanes/lane_plan.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/tables/lanes/keyword_columns.hpp"
#include "lexgen/tables/lanes/register_table.hpp"

namespace lexgen {
namespace {

/// With more, it is not worth building the whole automaton to find its table too large.
constexpr std::size_t kMostKeptKeywords = 4000;

/// If they do, the lanes cannot leave keywords to the screener: they have to know the condition.
bool keywords_change_conditions(const Spec& spec, const KeywordTable& keywords) {
  const auto changes = [&](RuleId rule) {
    return rule != RuleId::None && !spec.rule(rule).action.words.changes.empty();
  };
  return std::ranges::any_of(keywords.hosts, changes) ||
         std::ranges::any_of(keywords.slots, changes, &KeywordSlot::rule);
}

}  // namespace

std::optional<LanePlan> plan_lanes(const Spec& spec, const Dfa& dfa, const KeywordTable& keywords,
                                   const ActionTable& actions,
                                   const std::function<Dfa()>& whole_dfa) {
  const bool may_lift = !keywords.slots.empty() && !keywords_change_conditions(spec, keywords);
  const std::vector<RuleId> hosts = may_lift ? keywords.hosts : std::vector<RuleId>();
  LanePlan plan;
  plan.events = number_events(spec, actions, all_rules(spec), hosts);
  const bool has_keyword_events = plan.events.is_complete;

  std::optional<LaneTable> whole;
  const bool may_keep = has_keyword_events && keywords.slots.size() <= kMostKeptKeywords &&
                        spec.options.keywords != KeywordPlacement::Screener;
  if (!may_lift || may_keep) {
    whole = fold_restarts(spec, keywords.slots.empty() ? dfa : whole_dfa(), false, actions,
                          plan.events);
    if (whole) plan.registers = pack_registers(*whole);
  }
  std::optional<LaneTable> lifted;
  if (may_lift && !plan.registers) {
    if (has_keyword_events) {
      plan.register_keywords = slice_keywords(spec, keywords, actions, plan.events);
    } else {
      plan.events = number_events(spec, actions, rules_without(spec, keywords), hosts);
    }
    lifted = fold_restarts(spec, dfa, true, actions, plan.events);
    if (lifted && plan.register_keywords) plan.registers = pack_registers(*lifted);
    if (!plan.registers) plan.register_keywords.reset();
  }
  if (!whole && !lifted) return std::nullopt;
  plan.table = std::move(whole ? *whole : *lifted);
  return plan;
}

}  // namespace lexgen

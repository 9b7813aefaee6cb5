// The events of the lanes engine: one byte that tells which token ended, and in which condition.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/actions/action_table.hpp"

namespace lexgen {

/// The tag of a token that ended, and the condition before its action.
using Outcome = std::pair<std::uint32_t, std::uint32_t>;

struct LaneEvents {
  /// For each of the 256 events: its Outcome, and the condition in which the next token starts.
  std::vector<std::uint32_t> tags;
  std::vector<std::uint32_t> conditions;
  std::vector<std::uint32_t> restarts;
  std::uint32_t first_skip = 0;
  bool are_tags = false;    ///< Holds for the events before first_skip.
  bool is_complete = true;  ///< If not, the outcomes that found no event are trouble.
  std::map<Outcome, std::uint32_t> of;

  /// The rules whose tokens may be keywords. Their tags follow those of the ActionTable.
  std::vector<RuleId> hosts;
};

/// Numbers the outcomes of `rules`, and those that `hosts` have where the keywords are left out.
LaneEvents number_events(const Spec& spec, const ActionTable& actions,
                         std::span<const RuleId> rules, const std::vector<RuleId>& hosts);

/// What a match of `rule` in `condition` comes to, in a table that leaves keywords to `hosts`.
Outcome outcome_of(const ActionTable& actions, std::span<const RuleId> hosts, RuleId rule,
                   std::uint32_t condition);

/// The condition in which the token after this outcome probably starts.
std::uint32_t restart_condition(const ActionTable& actions, Outcome outcome);

}  // namespace lexgen

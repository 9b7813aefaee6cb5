// How each rule's groups are found in a text that it has matched.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/groups/group_program.hpp"
#include "lexgen/tables/groups/group_walk.hpp"

namespace lexgen {

struct GroupPlan {
  std::optional<GroupWalk> walk;
  GroupProgram search;  ///< Only if there is no walk.
};

/// Plans count from 1, and 0 finds nothing. Rules with equal walks share one.
struct GroupPlans {
  std::vector<GroupPlan> plans;
  std::vector<std::uint32_t> by_rule;  ///< By rule number.

  /// Does what the generated code does: sets the marks of the groups that took part.
  void find(std::uint32_t plan, std::string_view text, std::size_t* marks) const;

  /// For the plans of plan_values(): the group `value`, or an empty text.
  std::string_view find_value(std::uint32_t plan, std::string_view text) const;
};

/// For all of Spec::groups. Throws SpecError past a limit.
GroupPlans plan_groups(const Spec& spec, const Limits& limits);

/// For the group `value` alone, as group 0, in the rules that have a value word.
GroupPlans plan_values(const Spec& spec, const Limits& limits);

}  // namespace lexgen

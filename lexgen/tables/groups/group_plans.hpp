// How each rule's groups are found in a text that it has matched.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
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

/// Plans count from 1, and 0 finds nothing. Equal walks are one plan.
struct GroupPlans {
  std::vector<GroupPlan> plans;
  std::vector<std::uint32_t> chosen;  ///< The plan for each tag, or for each rule number.
  bool reads_masked_text = false;     ///< Some pattern with groups takes ill-formed bytes.

  /// Does what the generated code does: sets the marks of the groups that took part.
  void find(std::uint32_t plan, std::string_view text, std::size_t* marks) const;
};

/// A token knows only its tag, and groups must not cost a plain token a tag of its own. So rules
/// may share one if they apply in the same places: the first of them that matches a token's text is
/// then the one that made it. By rule number, this tells apart the rules of a kind that may not.
std::vector<std::uint32_t> group_variants(const Spec& spec);

/// For all of Spec::groups, by tag. `tags` is by rule number. Throws SpecError past a limit.
GroupPlans plan_groups(const Spec& spec, std::span<const std::uint32_t> tags, const Limits& limits);

/// For the group `value` alone, as group 0, by rule number: for those that have a value word.
GroupPlans plan_values(const Spec& spec, const Limits& limits);

}  // namespace lexgen

// Why a spec does without one of the fast paths, for --dump=stats.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "lexgen/support/ids.hpp"

namespace lexgen {

struct Setback {
  RuleId rule = RuleId::None;  ///< The one that is most to blame, if any is.
  std::string cause;           ///< What follows the rule's name, or else a whole clause.
};

/// `rules` has the rule of each state that leads to the `effect`. The one with most is to blame.
Setback blame(std::span<const RuleId> rules, std::string_view effect);

}  // namespace lexgen

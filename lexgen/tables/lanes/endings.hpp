// What it means that a token has ended in a lane, for each mode that the lane may stand for.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lexgen/spec/modes.hpp"
#include "lexgen/tables/actions/action_table.hpp"
#include "lexgen/tables/lanes/families.hpp"

namespace lexgen {

/// What a match comes to in one mode.
struct Outcome {
  std::uint32_t tag = 0;
  std::uint32_t mode = 0;       ///< After the match, but before any action that it has.
  std::uint32_t next_mode = 0;  ///< After the action too, and so a guess if that pops.

  friend auto operator<=>(const Outcome&, const Outcome&) = default;
};

struct Ending {
  std::uint32_t family = 0;
  std::vector<std::optional<Outcome>> outcomes;  ///< By member. Where unset, it is trouble.
  std::uint32_t restart = 0;                     ///< The family in which the lane goes on.
  RuleId host = RuleId::None;                    ///< If the token may yet be a keyword.

  friend auto operator<=>(const Ending&, const Ending&) = default;
};

/// It refers to its arguments.
class Endings {
 public:
  Endings(const Spec& spec, const Modes& modes, const ActionTable& actions,
          const Families& families)
      : spec_(spec), modes_(modes), actions_(actions), families_(families) {}

  const Families& families() const { return families_; }
  const Modes& modes() const { return modes_; }
  const ActionTable& actions() const { return actions_; }

  Outcome outcome(RuleId rule, std::uint32_t mode) const;

  /// `rules` has the match of each member, or None. Gives nothing if that is trouble in all.
  std::optional<Ending> of_matches(std::uint32_t family, std::span<const RuleId> rules,
                                   std::span<const RuleId> hosts) const;

  /// What a match of `host` comes to if its text is that of `keyword`. A lane that did not know
  /// has gone on as it does after the host.
  Ending of_keyword(std::uint32_t family, RuleId host, RuleId keyword) const;

 private:
  const Spec& spec_;
  const Modes& modes_;
  const ActionTable& actions_;
  const Families& families_;
};

}  // namespace lexgen

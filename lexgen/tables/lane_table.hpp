// Dfa -> the table that the lanes engine walks, which runtime/native/lane_format.hpp describes.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/action_table.hpp"

namespace lexgen {

struct LaneTable {
  ByteClasses classes;
  std::vector<std::uint32_t> entries;
  std::vector<std::uint32_t> starts;  ///< Two rows per condition: elsewhere, and at a line's start.

  /// By event: the tag of what ended, the condition before its action, and the one after that.
  std::vector<std::uint32_t> event_tags;
  std::vector<std::uint32_t> event_conditions;
  std::vector<std::uint32_t> event_restarts;
  std::uint32_t first_skip_event = 0;
  bool events_are_tags = false;  ///< Holds for the events before first_skip_event.
  bool has_every_event = true;   ///< If not, the tokens that found no event are trouble.

  /// The rules whose tokens may be keywords. Their tags follow those of the ActionTable.
  std::vector<RuleId> hosts;
};

/// Gives nothing if the table would be too large to stay in a processor's cache.
std::optional<LaneTable> fold_restarts(const Spec& spec, const Dfa& dfa,
                                       const std::vector<RuleId>& hosts,
                                       const ActionTable& actions);

/// If they do, the lanes cannot leave keywords to the screener: they have to know the condition.
bool keywords_change_conditions(const Spec& spec, const KeywordTable& keywords);

}  // namespace lexgen

// Endings -> the events of the lanes engine: one byte each, with the tables that say what it means.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/lanes/endings.hpp"
#include "lexgen/tables/lanes/lane_machine.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// runtime/native/lanes/lane_format.hpp describes the tables.
struct LaneEvents {
  std::vector<std::uint32_t> tags;
  std::vector<std::uint32_t> modes;
  std::vector<std::uint32_t> restarts;
  std::vector<std::uint32_t> hosts;
  std::uint32_t first_host = 0;
  std::uint32_t first_aside = 0;
  std::uint32_t first_skip = 0;
  bool are_tags = false;

  std::vector<std::uint32_t> families;  ///< By mode. This and `steps` are for the mode pass.
  std::vector<runtime::ModeStep> steps;

  std::vector<std::uint16_t> by_length;

  std::map<Ending, std::uint8_t> of;  ///< kTrouble for those that found no event.
  bool is_complete = true;

  bool need_modes() const { return !steps.empty(); }
};

/// Unless they `need_modes`, each ending must have a single outcome, which the lanes foresaw.
LaneEvents number_events(const Endings& endings, std::span<const Ending> all, bool need_modes);

/// The same for all endings of a machine without hosts, but tokens of different lengths share an
/// event. Gives nothing if there are still too few.
std::optional<LaneEvents> share_events(const Endings& endings, const LaneMachine& machine,
                                       bool need_modes);

/// Gives the mode pass a row for each rule, for keywords that are looked up one by one.
void add_keyword_steps(const Endings& endings, const KeywordTable& keywords, LaneEvents& events);

}  // namespace lexgen

// LaneMachine -> the PlainTable that runtime/native/lanes/lane_format.hpp describes.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/tables/lanes/lane_events.hpp"
#include "lexgen/tables/lanes/lane_machine.hpp"

namespace lexgen {

struct LaneTable {
  ByteClasses classes;
  std::vector<std::uint32_t> entries;
  std::vector<std::uint32_t> starts;  ///< Two rows per mode: elsewhere, and at a line's start.
  std::vector<RuleId> rules;          ///< By state: one that is under way there, or None.
  bool lacks_keywords = false;
  Coverage coverage = Coverage::AllBytes;

  std::size_t rows() const { return entries.size() / classes.count; }
};

/// The events must be those of all the machine's endings.
LaneTable tabulate_lanes(const LaneMachine& machine, const LaneEvents& events);

}  // namespace lexgen

#include "lexgen/tables/lanes/lane_table.hpp"

namespace lexgen {

LaneTable tabulate_lanes(const LaneMachine& machine, const LaneEvents& events) {
  LaneTable table = {machine.classes, {}, {}, machine.rules};
  table.coverage = machine.coverage;
  std::vector<std::uint8_t> numbers = {runtime::kNoEvent, runtime::kTrouble};
  for (const Ending& ending : machine.endings) {
    numbers.push_back(events.of.at(ending));
    table.lacks_keywords = table.lacks_keywords || ending.host != RuleId::None;
  }
  const std::uint32_t width = machine.classes.count;
  for (const std::uint32_t start : machine.starts) table.starts.push_back(start * width);
  table.entries.reserve(machine.moves.size());
  for (const auto [target, event] : machine.moves) {
    table.entries.push_back(target * width << runtime::kEventBits | numbers[event]);
  }
  return table;
}

}  // namespace lexgen

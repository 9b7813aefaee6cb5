#include "lexgen/tables/lanes/register_machine.hpp"

#include <algorithm>
#include <utility>

namespace lexgen {

ReachedStates reach_states(const LaneTable& table, std::size_t bytes) {
  ReachedStates reached;
  std::vector<std::uint8_t>& columns = reached.columns;
  for (std::size_t byte = 0; byte < reached.classes.size(); ++byte) {
    const std::uint8_t column = table.classes.of[std::min(byte, bytes - 1)];
    const auto known = std::ranges::find(columns, column);
    reached.classes[byte] = static_cast<std::uint8_t>(known - columns.begin());
    if (known == columns.end()) columns.push_back(column);
  }
  std::vector<bool> is_reached(table.rows());
  const auto reach = [&](std::uint32_t row) {
    if (is_reached[row / table.classes.count]) return;
    is_reached[row / table.classes.count] = true;
    reached.rows.push_back(row);
  };
  for (const std::uint32_t start : table.starts) reach(start);
  reached.start_count = reached.rows.size();
  // NOLINTNEXTLINE(modernize-loop-convert): the moves add rows.
  for (std::size_t i = 0; i < reached.rows.size(); ++i) {
    for (const std::uint8_t column : columns) {
      const std::uint32_t entry = table.entries[reached.rows[i] + column];
      if (static_cast<std::uint8_t>(entry) == runtime::kTrouble) continue;
      reach(entry >> runtime::kEventBits);
    }
  }
  return reached;
}

RegisterMachine sort_moves(const LaneTable& table, const ReachedStates& reached) {
  const std::size_t count = reached.rows.size();
  RegisterMachine machine = {reached.classes, reached.columns.size(), {}, {}};
  std::vector<std::size_t> states(table.rows(), count);
  for (std::size_t i = 0; i < count; ++i) states[reached.rows[i] / table.classes.count] = i;
  for (const std::uint32_t start : table.starts)
    machine.starts.push_back(states[start / table.classes.count]);

  bool needs_stand_in = false;
  for (std::size_t state = 0; state < count; ++state) {
    RegisterMachine::Row& row = machine.rows.emplace_back();
    std::map<std::uint8_t, std::size_t> votes = {{runtime::kTrouble, 0}};
    for (std::size_t c = 0; c < machine.width; ++c) {
      const std::uint32_t entry = table.entries[reached.rows[state] + reached.columns[c]];
      const std::size_t target = states[(entry >> runtime::kEventBits) / table.classes.count];
      const auto event = static_cast<std::uint8_t>(entry);
      needs_stand_in = needs_stand_in || target == count;
      row.targets.push_back(target);
      row.events.push_back(event);
      // A start state has no event, and moves as others do when they restart. So it can share
      // their row.
      if (event == runtime::kNoEvent && state >= reached.start_count) {
        row.live[c] = row.live_by_target[target][c] = true;
      } else if (++votes[event] > votes[row.event]) {
        row.event = event;
      }
    }
  }
  if (needs_stand_in) {
    RegisterMachine::Row lost = {
        machine.rows.front().targets, std::vector(machine.width, runtime::kTrouble), {}, {}};
    machine.rows.push_back(std::move(lost));
  }
  return machine;
}

}  // namespace lexgen

// The part of a lane table that goes into registers, with its moves sorted by what they do.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "lexgen/tables/lanes/lane_table.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

using ClassSet = std::bitset<runtime::RegisterTable::kSmall>;

/// The states that some of the bytes reach. The starts come first.
struct ReachedStates {
  runtime::RegisterTable::Bytes classes = {};
  std::vector<std::uint8_t> columns;  ///< By class: that of the lane table.
  std::vector<std::uint32_t> rows;
  std::size_t start_count = 0;
};

/// Bytes from `bytes` on are taken for DEL, which keeps a lane inside a string or a comment.
ReachedStates reach_states(const LaneTable& table, std::size_t bytes);

struct RegisterMachine {
  struct Row {
    std::vector<std::size_t> targets;  ///< By class.
    std::vector<std::uint8_t> events;  ///< By class.
    ClassSet live;                     ///< Where the token goes on.
    std::map<std::size_t, ClassSet> live_by_target;
    std::uint8_t event = runtime::kTrouble;  ///< The commonest of the other classes.
  };

  runtime::RegisterTable::Bytes classes = {};
  std::size_t width = 0;
  std::vector<Row> rows;
  std::vector<std::size_t> starts;
};

/// The classes must fit a ClassSet. Trouble may lead to a state that is not reached. One more state
/// stands for all those, and is trouble again a byte later.
RegisterMachine sort_moves(const LaneTable& table, const ReachedStates& reached);

}  // namespace lexgen

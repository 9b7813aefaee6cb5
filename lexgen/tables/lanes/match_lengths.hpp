// How long the matches can be that end in each way.
#pragma once

#include <bitset>
#include <vector>

#include "lexgen/tables/lanes/lane_machine.hpp"

namespace lexgen {

/// A bit for each length. The last stands for all from there on.
using Lengths = std::bitset<runtime::kEventLengths>;

/// By ending. Those of skipped matches may be incomplete.
std::vector<Lengths> match_lengths(const LaneMachine& machine);

}  // namespace lexgen

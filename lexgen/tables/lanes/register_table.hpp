// LaneTable -> the same moves in a few hundred bytes, for 64 lanes in vector registers.
#pragma once

#include <optional>

#include "lexgen/tables/lanes/lane_table.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// Leaves out the bytes past ASCII if that makes it fit. Gives nothing if it still does not.
std::optional<runtime::RegisterTable> pack_registers(const LaneTable& table);

}  // namespace lexgen

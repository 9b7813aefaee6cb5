// LaneTable -> the same moves in a few hundred bytes, for 64 lanes in vector registers.
#pragma once

#include <optional>
#include <vector>

#include "lexgen/tables/lanes/lane_table.hpp"
#include "lexgen/tables/setback.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// Leaves out the bytes past ASCII if that makes it fit. If it still does not, it gives nothing,
/// and adds the reason to `setbacks`.
std::optional<runtime::RegisterTable> pack_registers(const LaneTable& table,
                                                     std::vector<Setback>& setbacks);

}  // namespace lexgen

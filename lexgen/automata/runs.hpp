// A row of transitions as runs of one target, of which it has far fewer than entries.
#pragma once

#include <cstddef>
#include <span>

#include "lexgen/support/ids.hpp"

namespace lexgen {

/// Calls `visit(target, first, count)` for each run that does not lead to the dead state.
template <class Visit>
void for_each_run(std::span<const StateId> row, Visit visit) {
  for (std::size_t end = 0; end < row.size();) {
    const std::size_t first = end++;
    const StateId target = row[first];
    while (end < row.size() && row[end] == target) ++end;
    if (target != StateId::Dead) visit(target, first, end - first);
  }
}

}  // namespace lexgen

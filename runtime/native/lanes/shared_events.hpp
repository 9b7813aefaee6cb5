// Tells apart the matches that share an event, by their lengths.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/lanes/kernels/kernels.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen::runtime {

/// The table is LaneTables::by_length. It goes on to the end of the last group, whose size is fixed
/// so that compilers make vector code of the first loop.
template <class Meanings>
void tell_by_length(const std::uint16_t* table, TokenArrays matches, std::size_t count,
                    Meanings out) {
  constexpr std::size_t kGroup = 16;
  for (std::size_t first = 0; first < count; first += kGroup) {
    std::array<std::uint16_t, kGroup> cells;
    for (std::size_t i = 0; i < kGroup; ++i) {
      const auto length =
          static_cast<std::uint16_t>(matches.ends[first + i] - matches.begins[first + i]);
      cells[i] = static_cast<std::uint16_t>(matches.events[first + i] * kEventLengths +
                                            std::min<std::uint16_t>(length, kEventLengths - 1));
    }
#ifdef __GNUC__
#pragma GCC unroll 16
#endif
    for (std::size_t i = 0; i < kGroup; ++i) out.set(first + i, table[cells[i]]);
  }
}

}  // namespace lexgen::runtime

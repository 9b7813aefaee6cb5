// Walks ten places of a block at once, and lists where tokens seem to end.
//
// Code that branches on the input loses most of its time to one misprediction per token. A table
// walk has no branch, but each load waits for the one before. Ten walks side by side have neither
// fault. All but the first start from a guess, which lanes.hpp puts right.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "runtime/native/kernels.hpp"

namespace lexgen::runtime {

class LaneWalk {
 public:
  static constexpr std::size_t kLanes = 10;
  /// Not a power of two, so that the lanes fall into different cache sets.
  static constexpr std::size_t kLaneSize = 4160;
  static constexpr std::size_t kBlockSize = kLanes * kLaneSize;

  struct Table {
    const std::uint32_t* entries;
    const Byte* classes;
    std::uint32_t first_row;    ///< Where the first lane starts.
    std::uint32_t guessed_row;  ///< Where the others do.
  };

  /// Walks the first `size` bytes of `text`, at most kBlockSize, and returns how many boundaries
  /// it found. The start of each lane and the end of the block are listed as trouble.
  std::size_t walk(std::string_view text, std::size_t size, const Table& table,
                   const Kernels& kernels) {
    const Byte* bytes = as_bytes(text.data());
    const std::size_t length = (size + 64 * kLanes - 1) / (64 * kLanes) * 64;
    const auto used = [&](std::size_t lane) {
      return std::min(length, size - std::min(size, lane * length));
    };

    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const Byte* piece = bytes + std::min(size, lane * length);
      if (kernels.classify != nullptr) {
        kernels.classify(piece, used(lane), table.classes, cells(lane));
      } else {
        std::memcpy(cells(lane), piece, used(lane));
      }
      std::memset(cells(lane) + used(lane), 0, length - used(lane));
    }

    const Byte* ahead = text.size() >= size + kLanes * length ? bytes + size : cells(0);
    if (kernels.classify != nullptr) {
      step_all<true>(table, length, ahead, std::make_index_sequence<kLanes>());
    } else {
      step_all<false>(table, length, ahead, std::make_index_sequence<kLanes>());
    }

    std::size_t count = 0;
    for (std::size_t lane = 0; lane < kLanes && used(lane) != 0; ++lane) {
      cells(lane)[0] = kTrouble;
      std::memset(cells(lane) + used(lane), kNoEvent, length - used(lane));
      count += kernels.list(cells(lane), length, lane * length, boundaries(count));
    }
    places_[count] = static_cast<std::uint16_t>(size);
    events_[count] = kTrouble;
    return count + 1;
  }

  Boundaries boundaries(std::size_t first) { return {&places_[first], &events_[first]}; }

 private:
  Byte* cells(std::size_t lane) { return &cells_[lane * kLaneSize]; }

  /// Replaces each of four bytes, or classes, by its event.
  template <bool kIsClassified>
  [[gnu::always_inline]] static std::size_t step_four(const std::uint32_t* entries,
                                                      const Byte* classes, Byte* cell,
                                                      std::size_t row) {
    const auto step = [&](Byte& byte) {
      const std::uint32_t entry = entries[row + (kIsClassified ? byte : classes[byte])];
      byte = static_cast<Byte>(entry);
      row = entry >> kEventBits;
    };
    step(cell[0]);
    step(cell[1]);
    step(cell[2]);
    step(cell[3]);
    return row;
  }

  /// Meanwhile it brings as many bytes from `ahead` into the cache.
  template <bool kIsClassified, std::size_t... kLane>
  [[gnu::noinline]] void step_all(const Table table, std::size_t length,
                                  [[maybe_unused]] const Byte* ahead,
                                  std::index_sequence<kLane...> /*lanes*/) {
    std::array<std::size_t, kLanes> rows = {(kLane == 0 ? table.first_row : table.guessed_row)...};
    for (Byte* cell = cells(0); cell != cells(0) + length; cell += 4) {
#ifdef __GNUC__
      __builtin_prefetch(ahead, 0, 2);
      ahead += 4 * kLanes;
#endif
      ((rows[kLane] = step_four<kIsClassified>(table.entries, table.classes,
                                               cell + kLane * kLaneSize, rows[kLane])),
       ...);
    }
  }

  alignas(64) std::array<Byte, kBlockSize> cells_;
  std::array<std::uint16_t, kBlockSize + 2 * kKernelSlack> places_;
  std::array<Byte, kBlockSize + 2 * kKernelSlack> events_;
};

}  // namespace lexgen::runtime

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

#include "runtime/native/lanes/kernels/kernels.hpp"
#include "runtime/native/lanes/lane_steps.hpp"

namespace lexgen::runtime {

class LaneWalk {
 public:
  static constexpr std::size_t kLanes = 10;
  /// How far past its block it may read.
  static constexpr std::size_t kOverread = kLanes * kKernelSlack;

  /// The space that it needs for a block.
  static constexpr std::size_t cells_for(std::size_t size) { return kLanes * lane_length(size); }

  /// Walks the first `size` bytes of `text`, at most kBlockSize. Returns how many boundaries
  /// it listed. The start of each lane is trouble.
  std::size_t walk(PlainTable table, Passage text, std::size_t size, LaneStarts starts,
                   const Kernels& kernels, Byte* cells, Boundaries out) {
    const std::size_t length = lane_length(size);
    const std::size_t groups = groups_for(length);
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const Byte* piece = text.bytes + lane * length;
      const Groups to = {cells + lane * kKernelSlack, groups, kStride};
      if (kernels.classify != nullptr) {
        kernels.classify(piece, table.classes, to);
        continue;
      }
      for (std::size_t i = 0; i < groups; ++i)
        std::memcpy(to[i], piece + i * kKernelSlack, kKernelSlack);
    }

    const Groups all = {cells, groups, kStride};
    const Byte* ahead = size == kBlockSize ? text.ahead : cells;
    walked_ += size;
    if (kernels.classify == nullptr) {
      step_all(ByteSteps<false>{table}, starts, all, ahead);
    } else if (walked_ >= kWorthPairs && pairs_.make(table)) {
      step_all(pairs_.steps(), {pairs_.row(starts.first), pairs_.row(starts.guessed)}, all, ahead);
    } else {
      step_all(ByteSteps<true>{table}, starts, all, ahead);
    }

    std::size_t count = 0;
    for (std::size_t lane = 0; lane * length < size; ++lane) {
      const std::size_t used = std::min(length, size - lane * length);
      const Groups events = {cells + lane * kKernelSlack, groups_for(used), kStride};
      const std::size_t last = (used - 1) % kKernelSlack;
      *events.first = kTrouble;
      std::memset(events[events.count - 1] + last + 1, kNoEvent, kKernelSlack - last - 1);
      count += kernels.list(events, lane * length, {out.places + count, out.events + count});
    }
    return count;
  }

 private:
  /// The lanes' cells lie in turns, a group of each, so that one pointer reaches all ten.
  static constexpr std::size_t kStride = kLanes * kKernelSlack;
  /// Making the table of pairs takes about as long as it saves on this many bytes.
  static constexpr std::uint64_t kWorthPairs = 256'000;

  static constexpr std::size_t lane_length(std::size_t size) {
    return in_whole_groups((size + kLanes - 1) / kLanes);
  }

  /// Meanwhile it brings as many bytes from `ahead` into the cache.
  template <class Steps, std::size_t... kLane>
  [[gnu::noinline]] static void step_all(const Steps steps, LaneStarts starts, Groups cells,
                                         [[maybe_unused]] const Byte* ahead,
                                         std::index_sequence<kLane...> /*lanes*/) {
    std::array<std::size_t, kLanes> rows = {(kLane == 0 ? starts.first : starts.guessed)...};
    for (Byte *cell = cells.first, *end = cell + cells.count * kStride; cell != end;
         cell += kStride - kKernelSlack) {
      for (const Byte* last = cell + kKernelSlack; cell != last; cell += 4) {
#ifdef __GNUC__
        __builtin_prefetch(ahead, 0, 2);
        ahead += 4 * kLanes;
#pragma GCC unroll 4
#endif
        for (std::size_t i = 0; i < 4; i += Steps::kCells) {
          ((rows[kLane] = steps.step(cell + kLane * kKernelSlack + i, rows[kLane])), ...);
        }
      }
    }
  }

  template <class Steps>
  static void step_all(Steps steps, LaneStarts starts, Groups cells, const Byte* ahead) {
    step_all(steps, starts, cells, ahead, std::make_index_sequence<kLanes>());
  }

  PairTable pairs_;
  std::uint64_t walked_ = 0;
};

}  // namespace lexgen::runtime

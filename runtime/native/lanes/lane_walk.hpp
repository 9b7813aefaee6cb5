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
#include <string_view>
#include <utility>

#include "runtime/native/lanes/kernels/kernels.hpp"
#include "runtime/native/lanes/lane_steps.hpp"

namespace lexgen::runtime {

class LaneWalk {
 public:
  static constexpr std::size_t kLanes = 10;
  /// A lane's start moves at most so far, to the end of a line.
  static constexpr std::size_t kLongestShift = 256;
  /// With a cache line to spare, so that the lanes fall into different cache sets.
  static constexpr std::size_t kLaneSize = kBlockSize / kLanes + kLongestShift + 64;
  static constexpr std::size_t kCells = kLanes * kLaneSize;

  explicit LaneWalk(PlainTable table) : table_(table) {}

  /// Walks the first `size` bytes of `text`, from kLanes to kBlockSize, in a `space` of kCells
  /// bytes. Returns how many boundaries it listed. The start of each lane is trouble.
  std::size_t walk(Passage text, std::size_t size, LaneStarts starts, const Kernels& kernels,
                   Byte* space, Boundaries out) {
    cells_ = space;
    const Seams seams = find_seams(text.bytes, size);
    const auto used = [&](std::size_t lane) { return seams[lane + 1] - seams[lane]; };
    std::size_t length = 0;
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      length = std::max(length, in_whole_groups(used(lane)));
    }

    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const Byte* piece = text.bytes + seams[lane];
      if (kernels.classify != nullptr) {
        kernels.classify(piece, used(lane), table_.classes, cells(lane));
      } else {
        std::memcpy(cells(lane), piece, used(lane));
      }
      std::memset(cells(lane) + used(lane), 0, length - used(lane));
    }

    const Byte* ahead = size == kBlockSize ? text.ahead : cells(0);
    walked_ += size;
    if (kernels.classify == nullptr) {
      step_all(ByteSteps<false>{table_}, starts, length, ahead);
    } else if (walked_ >= kWorthPairs && pairs_.make(table_)) {
      step_all(pairs_.steps(), {pairs_.row(starts.first), pairs_.row(starts.guessed)}, length,
               ahead);
    } else {
      step_all(ByteSteps<true>{table_}, starts, length, ahead);
    }

    std::size_t count = 0;
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      cells(lane)[0] = kTrouble;
      std::memset(cells(lane) + used(lane), kNoEvent, length - used(lane));
      count +=
          kernels.list(cells(lane), length, seams[lane], {out.places + count, out.events + count});
    }
    return count;
  }

 private:
  /// Making the table of pairs takes about as long as it saves on this many bytes.
  static constexpr std::uint64_t kWorthPairs = 256'000;

  /// Where each lane starts, and the last ends.
  using Seams = std::array<std::size_t, kLanes + 1>;

  /// A lane that starts inside a string may stay wrong to its end. Few strings span a line end.
  static Seams find_seams(const Byte* text, std::size_t size) {
    const std::size_t reach = std::min(kLongestShift, size / kLanes / 2);
    Seams seams = {};
    for (std::size_t lane = 1; lane < kLanes; ++lane) {
      const std::size_t even = lane * size / kLanes;
      const std::size_t shift = as_text(text + even, text + even + reach).find('\n');
      seams[lane] = even + (shift == std::string_view::npos ? 0 : shift);
    }
    seams[kLanes] = size;
    return seams;
  }

  Byte* cells(std::size_t lane) const { return &cells_[lane * kLaneSize]; }

  /// Meanwhile it brings as many bytes from `ahead` into the cache.
  template <class Steps, std::size_t... kLane>
  [[gnu::noinline]] void step_all(const Steps steps, LaneStarts starts, std::size_t length,
                                  [[maybe_unused]] const Byte* ahead,
                                  std::index_sequence<kLane...> /*lanes*/) {
    std::array<std::size_t, kLanes> rows = {(kLane == 0 ? starts.first : starts.guessed)...};
    for (Byte *cell = cells(0), *end = cell + length; cell != end; cell += 4) {
#ifdef __GNUC__
      __builtin_prefetch(ahead, 0, 2);
      ahead += 4 * kLanes;
#pragma GCC unroll 4
#endif
      for (std::size_t i = 0; i < 4; i += Steps::kCells) {
        ((rows[kLane] = steps.step(cell + kLane * kLaneSize + i, rows[kLane])), ...);
      }
    }
  }

  template <class Steps>
  void step_all(Steps steps, LaneStarts starts, std::size_t length, const Byte* ahead) {
    step_all(steps, starts, length, ahead, std::make_index_sequence<kLanes>());
  }

  PlainTable table_;
  PairTable pairs_;
  std::uint64_t walked_ = 0;
  Byte* cells_ = nullptr;
};

}  // namespace lexgen::runtime

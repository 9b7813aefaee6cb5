// A stretch of the input, with the places where a walk thinks that tokens end.
//
// It walks in registers if the processor and the spec allow, and else with ten lanes. Its memory
// grows with the longest block so far, so a short text has little.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/kernels/processor.hpp"
#include "runtime/native/lanes/lane_walk.hpp"
#include "runtime/native/lanes/register_keywords.hpp"
#include "runtime/native/lanes/register_walk.hpp"
#include "runtime/native/lines.hpp"
#include "runtime/native/program.hpp"
#include "runtime/native/scratch.hpp"

namespace lexgen::runtime {

class Block {
 public:
  /// If the next walk skips any blocks, it has to guess how its own begins.
  Block(const Program& program, std::size_t stride) : program_(program), stride_(stride) {}

  /// As BlockWorker::walk(). A second guess doubles the time of a walk in registers.
  void walk(const Window& window, Position first, std::uint32_t usual_mode, Vectors vectors,
            [[maybe_unused]] bool guesses_twice) {
    const std::size_t readable = distance(first.cursor, window.limit);
    const LaneStarts starts = {2 * first.mode + (window.at_line_start(first.cursor) ? 1 : 0),
                               2 * usual_mode};
    kernels = &choose_kernels(vectors);
    size = std::min(kBlockSize, readable);
    reserve();
    const std::size_t next = stride_ * kBlockSize;
    const Passage passage = {readable >= size + kOverread ? first.cursor : padded(first.cursor),
                             readable >= next + kBlockSize ? first.cursor + next : first.cursor};
    is_foreign = seems_foreign(first.cursor);
    is_in_registers = false;
    saved_lanes = 0;
#if defined(__GNUC__) && defined(__x86_64__)
    if (program_.has(kRegisters)) walk_in_registers(passage, starts, guesses_twice);
#endif
    if (!is_in_registers) walk_with_ten_lanes(passage, starts);
    places_[count] = static_cast<std::uint16_t>(size);
    events_[count++] = kTrouble;
  }

  /// The first and the last are trouble, at the block's two ends.
  Boundaries boundaries(std::size_t first) const { return {places_ + first, events_ + first}; }

  std::size_t size = 0;
  std::size_t count = 0;        ///< Of boundaries.
  std::size_t saved_lanes = 0;  ///< By a second guess.
  const Kernels* kernels = nullptr;
  bool is_in_registers = false;
  bool suits_pairs = false;  ///< Ten lanes walk it two bytes at a step, or will soon.
  bool has_hosts = false;    ///< Some of its tokens may yet be keywords.
  bool is_foreign = false;   ///< Many of its characters are not ASCII.

 private:
  /// The 64 lanes take a multiple of this, and at least two.
  static constexpr std::size_t kRow = 64 * 16;
  /// How far past its block a walk may read.
  static constexpr std::size_t kOverread = kRow + kKernelSlack;
  static_assert(kOverread >= LaneWalk::kOverread);

  const LaneTables& tables() const { return *program_.lanes; }

  void reserve() {
    if (size <= capacity_) return;
    const std::size_t most = std::min(kBlockSize, std::max(size, 2 * capacity_));
    const std::size_t rounded = most + kOverread;
    capacity_ = 0;
    memory_.lay_out([&](ColumnCutter& cutter) {
      cells_ = cutter.take<Byte>(
          std::max(LaneWalk::cells_for(most), program_.has(kRegisters) ? 2 * rounded : 0));
      copy_ = cutter.take<Byte>(rounded);
      places_ = cutter.take<std::uint16_t>(most + 2 * kKernelSlack);
      events_ = cutter.take<Byte>(most + 2 * kKernelSlack);
    });
    capacity_ = most;
  }

  /// Near the end of the input the lanes walk a copy, so that they can all go equally far.
  const Byte* padded(const Byte* text) const {
    std::memcpy(copy_, text, size);
    std::memset(copy_ + size, '\n', kOverread);
    return copy_;
  }

  void walk_with_ten_lanes(Passage text, LaneStarts starts) {
    const PlainTable table = {program_.routines.lane_entries(program_), tables().classes,
                              tables().rows, tables().width};
    has_hosts = tables().lacks_keywords;
    suits_pairs = kernels->classify != nullptr && PairTable::fits(table);
    count = ten_lanes_.walk(table, text, size,
                            {tables().starts[starts.first], tables().starts[starts.guessed]},
                            *kernels, cells_, boundaries(0));
  }

  bool seems_foreign(const Byte* text) const {
    const std::size_t sample = std::min<std::size_t>(size / 64 * 64, 1024);
    return count_past_ascii(text, text + sample) > sample / 64;
  }

#if defined(__GNUC__) && defined(__x86_64__)
  void walk_in_registers(Passage text, LaneStarts starts, bool guesses_twice) {
    static_assert(kRow == kRegisterLanes * kTile);
    const RegisterTable& table = *tables().registers;
    if (kernels->vectors != Vectors::Avx512 || size <= kRow) return;
    if (table.is_ascii_only && is_foreign) return;

    const std::size_t rounded = (size + kRow - 1) / kRow * kRow;
    const auto walk_with = [&](auto lanes) {
      saved_lanes =
          lanes.walk(starts, stride_ == 1, cells_, guesses_twice ? cells_ + rounded : nullptr);
    };
    if (!program_.has(kLargeRegisters)) {
      walk_with(RegisterWalk<RegisterTable::kSmall>(table, text, rounded));
    } else {
      walk_with(RegisterWalk<RegisterTable::kLarge>(table, text, rounded));
    }
    std::fill(cells_ + size, cells_ + in_whole_groups(size), kNoEvent);
    count = kernels->list({cells_, groups_for(size)}, 0, boundaries(0));
    is_in_registers = true;
    has_hosts = tables().registers_lack_keywords && !program_.has(kRegisterKeywords);
    if (program_.has(kRegisterKeywords)) {
      RegisterKeywords(*tables().register_keywords, text.bytes).screen(boundaries(0), count);
    }
  }
#endif

  const Program& program_;
  std::size_t stride_;
  LaneWalk ten_lanes_;
  std::size_t capacity_ = 0;
  Scratch memory_;
  Byte* cells_ = nullptr;
  Byte* copy_ = nullptr;
  std::uint16_t* places_ = nullptr;
  Byte* events_ = nullptr;
};

}  // namespace lexgen::runtime

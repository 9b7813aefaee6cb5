// A stretch of the input, with the places where a walk thinks that tokens end.
//
// It walks in registers if the processor and the spec allow, and else with ten lanes.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/front/direct.hpp"
#include "runtime/native/lanes/kernels/processor.hpp"
#include "runtime/native/lanes/lane_walk.hpp"
#include "runtime/native/lanes/register_keywords.hpp"
#include "runtime/native/lanes/register_walk.hpp"
#include "runtime/native/lines.hpp"

namespace lexgen::runtime {

template <class Grammar>
class Block {
 public:
  /// Its next walk will probably lie `stride` blocks further on. If that skips any, it has to guess
  /// how each begins.
  Block(const Grammar& grammar, std::size_t stride)
      : grammar_(grammar), stride_(stride), ten_lanes_(grammar.lanes().plain) {}

  /// Starts at `first`, where a token probably does. All lanes but the first start in
  /// `usual_mode`. A second guess doubles the time of a walk in registers.
  void walk(const Window& window, Position first, std::uint32_t usual_mode, Vectors vectors,
            [[maybe_unused]] bool guesses_twice) {
    const std::string_view text = as_text(first.cursor, window.limit);
    const LaneStarts starts = {2 * first.mode + (window.at_line_start(first.cursor) ? 1 : 0),
                               2 * usual_mode};
    kernels = &choose_kernels(vectors);
    offset = window.offset(first.cursor);
    size = std::min(kBlockSize, text.size());
    const std::size_t next = stride_ * kBlockSize;
    const Passage passage = {first.cursor,
                             text.size() >= next + kBlockSize ? first.cursor + next : first.cursor};
    is_foreign = seems_foreign(first.cursor);
    is_in_registers = false;
#if defined(__GNUC__) && defined(__x86_64__)
    if constexpr (Grammar::features.has_registers)
      walk_in_registers(passage, text.size(), starts, guesses_twice);
#endif
    if (!is_in_registers) {
      has_hosts = grammar_.lanes().lacks_keywords;
      count = ten_lanes_.walk(
          passage, size,
          {grammar_.lanes().starts[starts.first], grammar_.lanes().starts[starts.guessed]},
          *kernels, cells_.data(), boundaries(0));
    }
    places_[count] = static_cast<std::uint16_t>(size);
    events_[count++] = kTrouble;
    if (grammar_.lanes().has_tentative_events) take_back_events_before_trouble();
  }

  /// The first and the last are trouble, at the block's two ends.
  Boundaries boundaries(std::size_t first) { return {&places_[first], &events_[first]}; }

  std::uint64_t offset = 0;
  std::size_t size = 0;
  std::size_t count = 0;                       ///< Of boundaries.
  const Kernels* kernels = &kPortableKernels;  ///< Places may be asked for before any walk.
  bool is_in_registers = false;
  bool has_hosts = false;   ///< Some of its tokens may yet be keywords.
  bool is_foreign = false;  ///< Many of its characters are not ASCII.

 private:
  void take_back_events_before_trouble() {
    const std::string_view events = as_text(events_.data(), events_.data() + count);
    for (std::size_t i = 0; i != count - 1;) {
      i = events.find(static_cast<char>(kTrouble), i + 1);
      events_[i - 1] = kTrouble;
    }
  }

  bool seems_foreign(const Byte* text) const {
    const std::size_t sample = std::min<std::size_t>(size, 1024);
    return count_past_ascii(text, text + sample) > sample / 64;
  }

#if defined(__GNUC__) && defined(__x86_64__)
  /// Whether the repairs would cost more than the registers save.
  bool is_troubled() const {
    constexpr std::size_t kBytesPerTrouble = 200;
    const auto is_trouble = [](const Byte* event) { return *event == kTrouble; };
    return count_places(events_.data(), events_.data() + count, is_trouble) >
           kRegisterLanes + size / kBytesPerTrouble;
  }

  void walk_in_registers(Passage text, std::size_t readable, LaneStarts starts,
                         bool guesses_twice) {
    constexpr std::size_t kRow = kRegisterLanes * kTile;
    constexpr std::size_t kPause = 16;
    if (kernels->vectors != Vectors::Avx512 || grammar_.lanes().registers == nullptr) return;
    const RegisterTable& table = *grammar_.lanes().registers;
    if (readable < 4 * kRow + kTile) return;
    if (table.is_ascii_only && is_foreign) return;
    if (blocks_without_registers_ != 0) {
      --blocks_without_registers_;
      return;
    }
    size = std::min(size, (readable - kTile) / kRow * kRow);

    const auto walk_with = [&](auto lanes) {
      lanes.walk(starts, stride_ == 1, cells_.data(),
                 guesses_twice ? &cells_[kBlockSize] : nullptr);
    };
    if (table.size == RegisterTable::kSmall) {
      walk_with(RegisterWalk<RegisterTable::kSmall>(table, text, size));
    } else {
      walk_with(RegisterWalk<RegisterTable::kLarge>(table, text, size));
    }
    count = kernels->list(cells_.data(), size, 0, boundaries(0));
    if (table.is_partial && is_troubled()) {
      blocks_without_registers_ = kPause;
      return;
    }
    is_in_registers = true;
    has_hosts =
        grammar_.lanes().registers_lack_keywords && grammar_.lanes().register_keywords == nullptr;
    if constexpr (Grammar::features.has_register_keywords) {
      const KeywordColumns* keywords = grammar_.lanes().register_keywords;
      if (keywords != nullptr) RegisterKeywords(*keywords, text.bytes).screen(boundaries(0), count);
    }
  }
#endif

  Grammar grammar_;
  std::size_t stride_;
  std::size_t blocks_without_registers_ = 0;
  LaneWalk ten_lanes_;
  alignas(64)
      std::array<Byte, Grammar::features.has_registers ? 2 * kBlockSize : LaneWalk::kCells> cells_;
  std::array<std::uint16_t, kBlockSize + 2 * kKernelSlack> places_;
  std::array<Byte, kBlockSize + 2 * kKernelSlack> events_;
};

}  // namespace lexgen::runtime

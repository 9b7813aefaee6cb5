// The mode pass for 64 tokens at a time, while the start condition stays (AVX-512 VBMI2).
//
// A token's mode depends on the token before, so the pass looks like a chain. But the mode that a
// token leaves behind hardly ever depends on the one that it met. So all are first taken in the
// first one's mode, and then again in the modes that this gave. They are right as far as the two
// rounds agree. A token that passes on the mode that it met, as one on a channel does, is bridged.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "runtime/native/lanes/kernels/avx512.hpp"
#include "runtime/native/lanes/lane_format.hpp"
#include "runtime/native/lanes/run.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

namespace lexgen::runtime {

/// Tags must fit in a byte, and modes be less than kSameMode.
class RegisterModes {
 public:
  static constexpr std::size_t kMostContexts = 8;
  static constexpr Byte kSameMode = 0xFE;

  RegisterModes(const Screening& screening, const LaneTables& tables)
      : screening_(screening), tables_(tables), by_condition_(screening.condition_count) {}

  /// Adds to a run up to `count` matches whose places lie from the row `first` on, and moves `mode`
  /// past them. Returns how many it took: all before one that is unsure or changes the condition.
  [[gnu::target("avx512bw,avx512vbmi,avx512vbmi2,popcnt")]] std::size_t take(
      const Byte* events, std::size_t count, std::size_t first, Run& run, std::uint32_t& mode) {
    const std::uint32_t condition = screening_.condition_of(mode);
    if (by_condition_[condition].empty()) tabulate(condition);
    const std::vector<Steps>& all = by_condition_[condition];
    std::size_t taken = 0;
    while (taken != count) {
      const Rows rows = look_up(all, _mm512_loadu_si512(events + taken), mode);
      const std::size_t size = std::min(rows.sure, count - taken);
      if (size == 0) break;
      const std::uint64_t kept = first_bits(size) & _mm512_test_epi8_mask(rows.tags, rows.tags);
      store_chosen(run.tags.bytes() + run.size, kept, rows.tags);
      store_chosen(run.modes.bytes() + run.size, kept, rows.modes);
      store_chosen(run.restarts.bytes() + run.size, kept, rows.next_modes);
      move_chosen(&run.begins[first + taken], kept, &run.begins[run.size]);
      move_chosen(&run.ends[first + taken], kept, &run.ends[run.size]);
      alignas(64) std::array<Byte, 64> next_modes;
      _mm512_store_si512(next_modes.data(), rows.next_modes);
      mode = next_modes[size - 1];
      run.size += count_ones(kept);
      taken += size;
      if (rows.is_stuck) break;
    }
    return taken;
  }

 private:
  static constexpr Byte kNoMode = 0xFF;

  /// Of one mode, by event.
  struct Steps {
    RegisterTable::Bytes tags = {};
    RegisterTable::Bytes modes = {};
    RegisterTable::Bytes next_modes = {};
    RegisterTable::Bytes guesses = {};  ///< The same, or kSameMode.
    std::uint32_t mode = 0;
  };

  struct Rows {
    __m512i tags;
    __m512i modes;
    __m512i next_modes;
    std::size_t sure;  ///< How many are right.
    bool is_stuck;     ///< The one after those is not for vectors.
  };

  /// Most texts need only one or two of the conditions.
  [[gnu::noinline]] void tabulate(std::uint32_t condition) {
    std::vector<Steps>& all = by_condition_[condition];
    all.resize(screening_.mode_count / screening_.condition_count);
    std::uint32_t mode = condition;
    for (Steps& steps : all) {
      steps.mode = std::exchange(mode, mode + screening_.condition_count);
      steps.next_modes.fill(kNoMode);
      steps.guesses.fill(kNoMode);
    }
    for (std::size_t event = 0; event < tables_.first_skip_event; ++event) {
      bool passes_mode_on = true;
      for (Steps& steps : all) {
        const ModeStep& step = tables_.steps[event * screening_.mode_count + steps.mode];
        const bool is_sure =
            step.trust == ModeStep::kSure && screening_.condition_of(step.next_mode) == condition;
        passes_mode_on = passes_mode_on && is_sure && step.next_mode == steps.mode;
        if (!is_sure) continue;
        steps.tags[event] = static_cast<Byte>(step.tag);
        steps.modes[event] = step.mode;
        steps.guesses[event] = steps.next_modes[event] = step.next_mode;
      }
      if (!passes_mode_on) continue;
      for (Steps& steps : all) steps.guesses[event] = kSameMode;
    }
  }

  [[gnu::target("avx512bw,avx512vbmi"), gnu::always_inline]] Rows look_up(
      const std::vector<Steps>& all, __m512i events, std::uint32_t first_mode) const {
    const Steps& first = all[first_mode / screening_.condition_count];
    const __m512i guessed = look_up_64<256>(first.guesses.data(), events);
    const std::uint64_t bridges =
        _mm512_cmpeq_epi8_mask(guessed, _mm512_set1_epi8(static_cast<char>(kSameMode)));
    const __m512i none = _mm512_set1_epi8(static_cast<char>(kNoMode));
    Rows rows = {none, none, none, 0, false};
    for (const Steps& steps : all) {
      const std::uint32_t mode = steps.mode;
      const std::uint64_t leave_it =
          _mm512_cmpeq_epi8_mask(guessed, _mm512_set1_epi8(static_cast<char>(mode)));
      // The carry of a sum runs over each bridge, and on to the token after it.
      const __mmask64 here = ((leave_it << 1 | (mode == first_mode ? 1U : 0U)) + bridges) ^ bridges;
      rows.tags = _mm512_mask_mov_epi8(rows.tags, here, look_up_64<256>(steps.tags.data(), events));
      rows.modes =
          _mm512_mask_mov_epi8(rows.modes, here, look_up_64<256>(steps.modes.data(), events));
      rows.next_modes = _mm512_mask_mov_epi8(rows.next_modes, here,
                                             look_up_64<256>(steps.next_modes.data(), events));
    }
    const std::uint64_t stuck = _mm512_cmpeq_epi8_mask(rows.next_modes, none);
    const std::uint64_t misled = (_mm512_cmpneq_epi8_mask(rows.next_modes, guessed) & ~bridges)
                                 << 1;
    const std::uint64_t wrong = stuck | misled;
    rows.sure = wrong == 0 ? 64 : lowest_one(wrong);
    rows.is_stuck = (wrong & (0 - wrong) & ~misled) != 0;
    return rows;
  }

  /// Downwards in one column. It writes nothing past those that it keeps.
  [[gnu::target("avx512bw,popcnt"), gnu::always_inline]] static void move_chosen(
      const std::uint32_t* from, std::uint64_t chosen, std::uint32_t* to) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 64; i += 16) {
      const auto bits = static_cast<std::uint16_t>(chosen >> i);
      const __m512i words = _mm512_loadu_si512(from + i);
      const std::size_t count = count_ones(bits);
      _mm512_mask_storeu_epi32(to, static_cast<std::uint16_t>((1U << count) - 1),
                               _mm512_mask_compress_epi32(words, bits, words));
      to += count;
    }
  }

  const Screening& screening_;
  const LaneTables& tables_;
  std::vector<std::vector<Steps>> by_condition_;  ///< Each is empty until it is needed.
};

}  // namespace lexgen::runtime

#endif

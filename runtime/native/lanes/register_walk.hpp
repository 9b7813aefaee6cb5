// Walks 64 places of a block at once, with the table in vector registers (AVX-512 VBMI).
//
// A vector holds one byte of each lane, and a permutation looks up all 64 in a table. Transposing
// brings the text into that form, and the events back. Lanes this short cannot each afford a
// repair, so a lane warms up on the end of the one before. If both then agree on the state, they
// are one walk, and there is no trouble at the seam.
//
// A lane that starts inside a long string may take its end for a beginning, and never recover.
// Where that is common, the block is walked again from the state that most such lanes should have
// had, and each lane is taken from the walk that joins up.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/kernels/byte_vectors.hpp"
#include "runtime/native/lanes/lane_format.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

namespace lexgen::runtime {

inline constexpr std::size_t kRegisterLanes = 64;

template <std::size_t kSize>
class RegisterWalk {
 public:
  /// Takes the first `size` bytes of `text`: at least two tiles for each lane, and whole ones.
  RegisterWalk(const RegisterTable& table, Passage text, std::size_t size)
      : table_(table), text_(text.bytes), length_(size / kRegisterLanes), ahead_(text.ahead) {}

  /// Writes an event for each byte. Given `spare` room for as many, it guesses twice, and then also
  /// for the first lane unless that `is_certain`. The starts are indices into the table's.
  /// Returns how many lanes it took from the second guess.
  std::size_t walk(LaneStarts starts, bool is_certain, Byte* events, Byte* spare) const {
    const Byte start = table_.starts[starts.first];
    const Walk first = walk_from(start, table_.starts[starts.guessed], events);
    Route route = join(first, first, start);
    if (spare != nullptr) {
      const Byte guess = better_guess(first);
      const Walk second = walk_from(is_certain ? start : guess, guess, spare);
      route = std::min(join(first, second, start), join(first, second, second.entries[0]),
                       [](Route a, Route b) { return a.doubts < b.doubts; });
    }
    for_each_bit(route.seconds, [&](std::size_t lane) {
      std::memcpy(events + lane * length_, spare + lane * length_, length_);
    });
    for_each_bit(route.breaks | 1U, [&](std::size_t lane) { events[lane * length_] = kTrouble; });
    return count_ones(route.seconds);
  }

 private:
  static constexpr std::size_t kWarmUp = 2 * kTile;

  using States = std::array<Byte, kRegisterLanes>;

  struct Walk {
    States entries;          ///< Before each lane's first byte.
    States exits;            ///< After its last.
    std::uint64_t troubled;  ///< A bit for each lane.
  };

  /// A bit for each lane that is taken from the second walk, and for each that does not join up.
  struct Route {
    std::uint64_t seconds = 0;
    std::uint64_t breaks = 0;
    /// Lanes that join up and yet have trouble, as prose has when it is read as code.
    std::size_t doubts = 0;
  };

  static Route join(const Walk& first, const Walk& second, Byte state) {
    Route route;
    for (std::size_t lane = 0; lane < kRegisterLanes; ++lane) {
      const std::uint64_t bit = std::uint64_t{1} << lane;
      const bool first_joins = first.entries[lane] == state;
      const bool second_joins = !first_joins && second.entries[lane] == state;
      // Joining up is not enough, or one wrong lane could pass its fault on to all the rest.
      const bool is_second = second_joins && (second.troubled & ~first.troubled & bit) == 0;
      if (!first_joins) (is_second ? route.seconds : route.breaks) |= bit;
      if (first_joins || second_joins) {
        route.doubts += (first_joins ? first : second).troubled >> lane & 1U;
      }
      state = (is_second ? second : first).exits[lane];
    }
    return route;
  }

  template <class Visit>
  static void for_each_bit(std::uint64_t bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) visit(lowest_one(bits));
  }

  /// The state that comes to a seam most often without being met.
  static Byte better_guess(const Walk& walk) {
    std::array<Byte, RegisterTable::kLarge> votes = {};
    Byte best = walk.exits[0];
    for (std::size_t lane = 1; lane < kRegisterLanes; ++lane) {
      const Byte state = walk.exits[lane - 1];
      if (state != walk.entries[lane] && ++votes[state] > votes[best]) best = state;
    }
    return best;
  }

  Walk walk_from(Byte start, Byte guess, Byte* events) const {
    Walk walk = {};
    walk.exits.fill(guess);
    step_all(length_ - kWarmUp, walk.exits, events);
    walk.entries[0] = start;
    std::copy(walk.exits.begin(), walk.exits.end() - 1, walk.entries.begin() + 1);
    walk.exits = walk.entries;
    walk.troubled = step_all(0, walk.exits, events);
    return walk;
  }

  /// Takes each lane from its byte `from` to its end, and returns those that had trouble.
  [[gnu::target("avx512bw,avx512vbmi"), gnu::noinline]] std::uint64_t step_all(std::size_t from,
                                                                               States& states,
                                                                               Byte* events) const {
    const RegisterTable& table = table_;
    const std::size_t length = length_;
    const std::size_t quarter = kTile * length;
    const __mmask64 unknown = table.is_ascii_only ? ~__mmask64{0} : 0;
    const bool has_listed_events = table.has_listed_events;
    __m512i state = _mm512_loadu_si512(states.data());
    __mmask64 troubled = 0;
    __m512i tile[kTile];
    for (std::size_t column = from; column != length; column += kTile) {
      const Byte* text = text_ + column;
      for (__m512i& row : tile) {
        row = load_quarters(text, text + quarter, text + 2 * quarter, text + 3 * quarter);
        text += length;
      }
      transpose(tile);
      const Byte* ahead = ahead_ + column * kRegisterLanes;
      for (__m512i& row : tile) {
        __builtin_prefetch(ahead, 0, 2);
        ahead += kRegisterLanes;
        row = step(table, state, row, unknown, has_listed_events);
        troubled |= _mm512_cmpeq_epi8_mask(row, _mm512_set1_epi8(kTrouble));
      }
      transpose(tile);
      Byte* out = events + column;
      for (const __m512i& row : tile) {
        store_quarters(out, quarter, row);
        out += length;
      }
    }
    _mm512_storeu_si512(states.data(), state);
    return troubled;
  }

  /// Moves each lane on by its byte, and returns the events.
  [[gnu::target("avx512bw,avx512vbmi"), gnu::always_inline]] static __m512i step(
      const RegisterTable& table, __m512i& state, __m512i bytes, __mmask64 unknown,
      bool has_listed_events) {
    const __m512i classes = look_up_64<256>(table.classes.data(), bytes);
    const __m512i slot = _mm512_add_epi8(state, classes);
    const __mmask64 is_listed = _mm512_cmpeq_epi8_mask(look_up(table.checks, slot), classes);
    const __mmask64 is_default = _mm512_test_epi8_mask(
        look_up(table.state_sets, state), look_up_64<128>(table.class_sets.data(), classes));
    const __m512i restart =
        look_up(table.restarts, _mm512_add_epi8(look_up(table.restart_offsets, state), classes));
    __m512i events = _mm512_maskz_mov_epi8(~(is_listed | is_default), look_up(table.events, state));
    if (has_listed_events) {
      events = _mm512_mask_mov_epi8(events, is_listed, look_up(table.listed_events, slot));
    }
    state = _mm512_mask_blend_epi8(
        is_listed, _mm512_mask_blend_epi8(is_default, restart, look_up(table.defaults, state)),
        look_up(table.targets, slot));
    return _mm512_mask_mov_epi8(events, _mm512_movepi8_mask(bytes) & unknown,
                                _mm512_set1_epi8(kTrouble));
  }

  [[gnu::target("avx512bw,avx512vbmi"), gnu::always_inline]] static __m512i look_up(
      const RegisterTable::Bytes& array, __m512i indices) {
    return look_up_64<kSize>(array.data(), indices);
  }

  [[gnu::target("avx512bw"), gnu::always_inline]] static void store_quarters(Byte* to,
                                                                             std::size_t stride,
                                                                             __m512i row) {
    store_16(to, _mm512_maskz_extracti32x4_epi32(0xFF, row, 0));
    store_16(to + stride, _mm512_maskz_extracti32x4_epi32(0xFF, row, 1));
    store_16(to + 2 * stride, _mm512_maskz_extracti32x4_epi32(0xFF, row, 2));
    store_16(to + 3 * stride, _mm512_maskz_extracti32x4_epi32(0xFF, row, 3));
  }

  const RegisterTable& table_;
  const Byte* text_;
  std::size_t length_;
  const Byte* ahead_;
};

}  // namespace lexgen::runtime

#endif

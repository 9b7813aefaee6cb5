// The two passes that locate a batch: bits for the bytes that matter, and then each token's place
// from its word of bits. Only a lexer that asks for places compiles them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/bits.hpp"
#include "runtime/native/lanes/kernels/x86.hpp"
#include "runtime/native/token.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

namespace lexgen::runtime {

/// The lines of a stretch of text, in words of 64 bytes.
struct LineWords {
  static constexpr std::size_t kMost = 257;
  /// With room for a vector that starts at the last.
  using Words = std::array<std::uint64_t, kMost + 16>;

  Words ends;     ///< A bit for each byte that ends a line.
  Words lines;    ///< That of the first byte.
  Words origins;  ///< The place that would be column 0 of that line, modulo 2^64.
  Words columns_before;
};

/// The origin of the line after some line ends of a word, which may be none. It has no branch.
[[gnu::always_inline]] inline std::uint64_t origin_after(std::uint64_t ends, std::uint64_t word,
                                                         std::uint64_t origin) {
  return origin ^ ((origin ^ (64 * word + highest_one(ends))) & (0 - std::uint64_t{ends != 0}));
}

[[gnu::always_inline]] inline Location location_in(const LineWords& words, std::uint64_t place) {
  const auto word = static_cast<std::size_t>(place / 64);
  const std::uint64_t ends = words.ends[word] & ((std::uint64_t{1} << place % 64) - 1);
  return {words.lines[word] + count_ones(ends),
          place - origin_after(ends, word, words.origins[word])};
}

/// The tokens of a batch, from a spot at or before the first.
struct LinePassage {
  std::size_t word_count;
  Location first;
  const std::uint32_t* begins;
  std::size_t count;
  std::uint32_t shift;  ///< Makes a begin count from the spot, modulo 2^32.

  std::uint32_t place(std::size_t token) const { return begins[token] + shift; }
};

[[gnu::always_inline]] inline void count_lines(const LinePassage& passage, LineWords& words) {
  std::uint64_t line = passage.first.line;
  std::uint64_t origin = 0 - passage.first.column;
  for (std::size_t i = 0, count = passage.word_count; i < count; ++i) {
    words.lines[i] = line;
    words.origins[i] = origin;
    line += count_ones(words.ends[i]);
    origin = origin_after(words.ends[i], i, origin);
  }
}

/// Sets a bit for each byte from `low` to `low + span` in some words of text. Returns whether
/// there is any.
[[gnu::target("avx2")]] inline bool mark_avx2(const Byte* text, std::size_t words, Byte low,
                                              Byte span, std::uint64_t* bits) {
  const __m256i lows = _mm256_set1_epi8(static_cast<char>(low));
  const __m256i spans = _mm256_set1_epi8(static_cast<char>(span));
  std::uint64_t any = 0;
  for (std::size_t word = 0; word < words; ++word) {
    std::uint64_t marks = 0;
#pragma GCC unroll 2
    for (std::size_t half = 0; half < 64; half += 32) {
      const __m256i moved = _mm256_sub_epi8(load_32(text + 64 * word + half), lows);
      const __m256i is_in = _mm256_cmpeq_epi8(_mm256_min_epu8(moved, spans), moved);
      marks |= std::uint64_t{static_cast<std::uint32_t>(_mm256_movemask_epi8(is_in))} << half;
    }
    any |= bits[word] = marks;
  }
  return any != 0;
}

/// Fills in the words from their `ends`, and takes each byte for a column.
using PlaceKernel = void (*)(LinePassage passage, LineWords& words, Location* out);

/// As location_in(), in two thirds of the instructions.
[[gnu::target("avx2,popcnt,bmi2,lzcnt")]] inline void place_avx2(LinePassage passage,
                                                                 LineWords& words, Location* out) {
  count_lines(passage, words);
  // Where no line ends before a token in its word, the columns before that word count too.
  for (std::size_t i = 0; i < passage.word_count; ++i)
    words.columns_before[i] = 64 * i - 1 - words.origins[i];
#pragma GCC unroll 2
  for (std::size_t i = 0; i < passage.count; ++i) {
    const std::uint32_t place = passage.place(i);
    const std::uint64_t ends = _bzhi_u64(words.ends[place / 64], place % 64);
    const std::uint64_t zeros = _lzcnt_u64(ends);
    out[i] = {words.lines[place / 64] + count_ones(ends),
              place % 64 + zeros - 63 + zeros / 64 * words.columns_before[place / 64]};
  }
}

[[gnu::target("avx512f"), gnu::always_inline]] inline __m512i one_of_16(const std::uint64_t* words,
                                                                        __m512i indices) {
  return _mm512_permutex2var_epi64(_mm512_loadu_si512(words), indices,
                                   _mm512_loadu_si512(words + 8));
}

/// Eight tokens at a time, if they begin within sixteen words.
[[gnu::target("avx512f,avx512cd,avx512vpopcntdq,popcnt,bmi2,lzcnt")]] inline void place_avx512(
    LinePassage passage, LineWords& words, Location* out) {
  constexpr __mmask8 kAll = 0xFF;
  count_lines(passage, words);
  const __m512i low_bits = _mm512_set1_epi64(63);
  const __m512i first_four = _mm512_set_epi64(11, 3, 10, 2, 9, 1, 8, 0);
  for (std::size_t i = 0; i < passage.count;) {
    const std::uint32_t first = passage.place(i) / 64;
    if (i + 8 > passage.count || passage.place(i + 7) / 64 - first >= 16) {
      out[i] = location_in(words, passage.place(i));
      ++i;
      continue;
    }
    const __m512i places = _mm512_maskz_cvtepu32_epi64(
        kAll, _mm256_add_epi32(load_32(passage.begins + i),
                               _mm256_set1_epi32(static_cast<int>(passage.shift))));
    const __m512i indices = _mm512_maskz_srli_epi64(kAll, places, 6) - _mm512_set1_epi64(first);
    // The bits before each token, moved to the top. All are gone for one that starts a word.
    const __m512i ends = _mm512_maskz_sllv_epi64(kAll, one_of_16(&words.ends[first], indices),
                                                 _mm512_set1_epi64(64) - (places & low_bits));
    const __m512i lines = one_of_16(&words.lines[first], indices) + _mm512_popcnt_epi64(ends);
    const __m512i columns = _mm512_mask_add_epi64(
        places - one_of_16(&words.origins[first], indices), _mm512_test_epi64_mask(ends, ends),
        _mm512_lzcnt_epi64(ends), _mm512_set1_epi64(1));
    _mm512_storeu_si512(out + i, _mm512_permutex2var_epi64(lines, first_four, columns));
    _mm512_storeu_si512(
        out + i + 4, _mm512_permutex2var_epi64(lines, first_four + _mm512_set1_epi64(4), columns));
    i += 8;
  }
}

/// Null if there is none for this processor. All with BMI2 have LZCNT, which not every compiler can
/// ask about.
inline PlaceKernel place_kernel(Vectors vectors) {
  if (vectors < Vectors::Avx2 || !__builtin_cpu_supports("bmi2")) return nullptr;
  const bool has_counts = vectors == Vectors::Avx512 && __builtin_cpu_supports("avx512cd") &&
                          __builtin_cpu_supports("avx512vpopcntdq");
  return has_counts ? place_avx512 : place_avx2;
}

}  // namespace lexgen::runtime

#endif

// The two passes that locate a batch: bits for the bytes that matter, and then each token's place
// from its word of bits. Only a lexer that asks for places compiles them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/kernels/avx512.hpp"
#include "runtime/native/lanes/kernels/kernels.hpp"
#include "runtime/native/token.hpp"

namespace lexgen::runtime {

/// The lines in 64 bytes of text.
struct LineWord {
  std::uint64_t ends;    ///< A bit for each byte that ends a line.
  std::uint64_t line;    ///< That of the first byte.
  std::uint64_t origin;  ///< The place that would be column 0 of that line, modulo 2^64.
};

[[gnu::always_inline]] inline std::uint64_t count_ones(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<std::uint64_t>(__builtin_popcountll(bits));
#else
  std::uint64_t count = 0;
  for (; bits != 0; bits &= bits - 1) ++count;
  return count;
#endif
}

/// The index of the highest bit, or 0 if there is none.
[[gnu::always_inline]] inline std::uint64_t highest_one(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<std::uint64_t>(63 - __builtin_clzll(bits | 1));
#else
  std::uint64_t index = 0;
  while ((bits >>= 1) != 0) ++index;
  return index;
#endif
}

/// The word as it would be if it began after some of its line ends.
[[gnu::always_inline]] inline LineWord past(const LineWord& word, std::uint64_t ends,
                                            std::uint64_t word_place) {
  const std::uint64_t if_any = 0 - static_cast<std::uint64_t>(ends != 0);
  return {0, word.line + count_ones(ends),
          word.origin ^ ((word.origin ^ (word_place + highest_one(ends))) & if_any)};
}

[[gnu::always_inline]] inline Location location_in(const LineWord* words, std::uint64_t place) {
  const LineWord& word = words[place / 64];
  const LineWord here =
      past(word, word.ends & ((std::uint64_t{1} << place % 64) - 1), place & ~std::uint64_t{63});
  return {here.line, place - here.origin};
}

/// The text of a batch, from a spot at or before its first token.
struct LinePassage {
  const std::uint64_t* ends;  ///< Bits, as in LineWord.
  std::size_t word_count;
  Location first;
  const std::uint32_t* begins;
  std::size_t count;
  std::uint32_t shift;  ///< Makes a begin count from the spot, modulo 2^32.
};

/// Takes each byte for a column. It leaves `words` filled in.
[[gnu::always_inline]] inline void place_portably(const LinePassage& passage, LineWord* words,
                                                  Location* out) {
  LineWord next = {0, passage.first.line, 0 - passage.first.column};
  for (std::size_t i = 0; i < passage.word_count; ++i) {
    words[i] = {passage.ends[i], next.line, next.origin};
    next = past(next, passage.ends[i], 64 * i);
  }
  const std::uint32_t* begins = passage.begins;
  const std::uint32_t shift = passage.shift;
  for (std::size_t i = 0, count = passage.count; i < count; ++i) {
    out[i] = location_in(words, begins[i] + shift);
  }
}

/// Sets a bit for each byte from `low` to `low + span` in some words of text. Returns whether
/// there is any.
inline bool mark_portably(const Byte* text, std::size_t words, Byte low, Byte span,
                          std::uint64_t* bits) {
  std::uint64_t any = 0;
  for (std::size_t word = 0; word < words; ++word, text += 64) {
    std::array<Byte, 64> flags;
    for (std::size_t i = 0; i < 64; ++i)
      flags[i] = static_cast<Byte>(text[i] - low) <= span ? 1 : 0;
    bits[word] = 0;
    for (std::size_t i = 0; i < 64; i += 8) {
      bits[word] |= load_little_endian<std::uint64_t>(&flags[i]) * 0x0102040810204080U >> 56 << i;
    }
    any |= bits[word];
  }
  return any != 0;
}

struct LineKernels {
  bool (*mark)(const Byte* text, std::size_t words, Byte low, Byte span, std::uint64_t* bits);
  void (*place)(const LinePassage& passage, LineWord* words, Location* out);
};

#if defined(__GNUC__) && defined(__x86_64__)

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

[[gnu::target("avx2,popcnt")]] inline void place_avx2(const LinePassage& passage, LineWord* words,
                                                      Location* out) {
  place_portably(passage, words, out);
}

#endif

inline LineKernels line_kernels([[maybe_unused]] const Kernels& kernels) {
#if defined(__GNUC__) && defined(__x86_64__)
  if (kernels.vectors >= Vectors::Avx2) return {mark_avx2, place_avx2};
#endif
  return {mark_portably, [](const LinePassage& passage, LineWord* words, Location* out) {
            place_portably(passage, words, out);
          }};
}

}  // namespace lexgen::runtime

// The kernels for AVX2. Each function names the instructions that it needs, so a build
// without any flags has them all.
#pragma once

#include "runtime/native/lanes/kernels/kernels.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

#include <immintrin.h>

namespace lexgen::runtime {

inline __m128i load_16(const void* from) {
  return _mm_loadu_si128(static_cast<const __m128i*>(from));
}
inline __m128i load_8(const void* from) {
  return _mm_loadl_epi64(static_cast<const __m128i*>(from));
}
inline void store_16(void* to, __m128i bytes) {
  _mm_storeu_si128(static_cast<__m128i*>(to), bytes);
}
inline void store_8(void* to, __m128i bytes) { _mm_storel_epi64(static_cast<__m128i*>(to), bytes); }

[[gnu::target("avx2")]] inline __m256i load_32(const void* from) {
  return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}
[[gnu::target("avx2")]] inline void store_32(void* to, __m256i bytes) {
  _mm256_storeu_si256(static_cast<__m256i*>(to), bytes);
}

/// A shuffle looks up 16 entries, and gives 0 for a negative index. So with 16 taken off the index
/// each time, a byte meets the rows up to its own, and those hold differences that add up to it.
/// A byte that is negative from the start stays so, since the subtraction saturates.
[[gnu::target("avx2")]] inline __m256i look_up_128(const __m256i* differences, __m256i bytes) {
  __m256i found = _mm256_shuffle_epi8(differences[0], bytes);
#pragma GCC unroll 7
  for (std::size_t row = 1; row < 8; ++row) {
    bytes = _mm256_subs_epi8(bytes, _mm256_set1_epi8(16));
    found = _mm256_xor_si256(found, _mm256_shuffle_epi8(differences[row], bytes));
  }
  return found;
}

[[gnu::target("avx2")]] inline void classify_avx2(const Byte* text, const Byte* classes,
                                                  Groups out) {
  __m256i differences[16];
  for (std::size_t row = 0; row < 16; ++row) {
    const __m128i before = row % 8 == 0 ? _mm_setzero_si128() : load_16(classes + 16 * (row - 1));
    differences[row] =
        _mm256_broadcastsi128_si256(_mm_xor_si128(before, load_16(classes + 16 * row)));
  }
  for (std::size_t i = 0; i < out.count * kKernelSlack; i += 32) {
    const __m256i bytes = load_32(text + i);
    __m256i found = look_up_128(differences, bytes);
    if (_mm256_movemask_epi8(bytes) != 0) {
      const __m256i flipped = _mm256_xor_si256(bytes, _mm256_set1_epi8(-128));
      found = _mm256_or_si256(found, look_up_128(differences + 8, flipped));
    }
    store_32(out[i / kKernelSlack] + i % kKernelSlack, found);
  }
}

[[gnu::target("avx2,popcnt")]] inline std::size_t list_avx2(Groups groups, std::size_t place,
                                                            Boundaries out) {
  std::size_t count = 0;
  __m128i group_place = _mm_set1_epi16(static_cast<short>(place));
  for (std::size_t i = 0; i < groups.count * kKernelSlack; i += 32) {
    const Byte* lane = groups[i / kKernelSlack] + i % kKernelSlack;
    const __m256i is_quiet = _mm256_cmpeq_epi8(load_32(lane), _mm256_setzero_si256());
    unsigned mask = ~static_cast<unsigned>(_mm256_movemask_epi8(is_quiet));
#pragma GCC unroll 4
    for (int group = 0; group < 4; ++group, lane += 8, mask >>= 8) {
      const unsigned bits = mask & 0xFF;
      const __m128i indices = load_8(kByteIndices.indices[bits].data());
      store_8(out.events + count, _mm_shuffle_epi8(load_8(lane), indices));
      store_16(out.places + count, _mm_add_epi16(_mm_cvtepu8_epi16(indices), group_place));
      group_place = _mm_add_epi16(group_place, _mm_set1_epi16(8));
      count += static_cast<unsigned>(__builtin_popcount(bits));
    }
  }
  return count;
}

[[gnu::target("avx2,popcnt")]] inline std::size_t keep_avx2(Boundaries in, std::size_t count,
                                                            Byte first_skip, TokenArrays out) {
  const __m128i last_kept = _mm_set1_epi8(static_cast<char>(first_skip - 1));
  std::size_t kept = 0;
  for (std::size_t i = 0; i < count; i += 8) {
    const __m128i events = load_8(in.events + i + 1);
    const __m128i is_kept = _mm_cmpeq_epi8(_mm_min_epu8(events, last_kept), events);
    const unsigned wanted = count - i >= 8 ? 0xFFU : (1U << (count - i)) - 1;
    const unsigned bits = static_cast<unsigned>(_mm_movemask_epi8(is_kept)) & wanted;
    const __m128i words = load_16(kWordShuffles.indices[bits].data());
    store_8(out.events + kept, _mm_shuffle_epi8(events, load_8(kByteIndices.indices[bits].data())));
    store_32(out.begins + kept,
             _mm256_cvtepu16_epi32(_mm_shuffle_epi8(load_16(in.places + i), words)));
    store_32(out.ends + kept,
             _mm256_cvtepu16_epi32(_mm_shuffle_epi8(load_16(in.places + i + 1), words)));
    kept += static_cast<unsigned>(__builtin_popcount(bits));
  }
  return kept;
}

[[gnu::target("avx2,popcnt")]] inline std::size_t pick_avx2(const Byte* bytes, std::size_t size,
                                                            Byte mask, Byte wanted,
                                                            std::uint16_t* out) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < size; i += 32) {
    const __m256i masked = load_32(bytes + i) & _mm256_set1_epi8(static_cast<char>(mask));
    auto picked = static_cast<unsigned>(_mm256_movemask_epi8(
        _mm256_cmpeq_epi8(masked, _mm256_set1_epi8(static_cast<char>(wanted)))));
    __m128i first = _mm_set1_epi16(static_cast<short>(i));
#pragma GCC unroll 4
    for (int group = 0; group < 4; ++group, picked >>= 8) {
      const unsigned bits = picked & 0xFF;
      store_16(out + count, _mm_add_epi16(load_16(kWordIndices.indices[bits].data()), first));
      first = _mm_add_epi16(first, _mm_set1_epi16(8));
      count += static_cast<unsigned>(__builtin_popcount(bits));
    }
  }
  return count;
}

inline constexpr Kernels kAvx2Kernels = {Vectors::Avx2, classify_avx2, list_avx2, keep_avx2,
                                         pick_avx2};

}  // namespace lexgen::runtime

#endif

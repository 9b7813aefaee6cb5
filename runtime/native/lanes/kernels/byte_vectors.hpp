// What the AVX-512 code shares: tables in registers, and turning rows of bytes into columns.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/native/bits.hpp"
#include "runtime/native/lanes/kernels/x86.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

namespace lexgen::runtime {

inline constexpr std::size_t kTile = 16;

/// Looks up 64 indices, modulo `kEntries`, which is 128 or 256.
template <std::size_t kEntries>
[[gnu::target("avx512bw,avx512vbmi"), gnu::always_inline]] inline __m512i look_up_64(
    const Byte* table, __m512i indices) {
  const __m512i low =
      _mm512_permutex2var_epi8(_mm512_loadu_si512(table), indices, _mm512_loadu_si512(table + 64));
  if constexpr (kEntries == 128) {
    return low;
  } else {
    return _mm512_mask_blend_epi8(_mm512_movepi8_mask(indices), low,
                                  look_up_64<128>(table + 128, indices));
  }
}

/// Keeps the chosen elements. The forms that clear the rest wait, on some processors, for whatever
/// was last in their register.
[[gnu::target("avx512bw,avx512vbmi2"), gnu::always_inline]] inline void store_chosen(
    Byte* to, std::uint64_t chosen, __m512i bytes) {
  _mm512_storeu_si512(to, _mm512_mask_compress_epi8(bytes, chosen, bytes));
}
[[gnu::target("avx512bw,avx512vbmi2"), gnu::always_inline]] inline void store_chosen(
    std::uint16_t* to, std::uint32_t chosen, __m512i words) {
  _mm512_storeu_si512(to, _mm512_mask_compress_epi16(words, chosen, words));
}
[[gnu::target("avx512bw"), gnu::always_inline]] inline void store_chosen(std::uint32_t* to,
                                                                         std::uint16_t chosen,
                                                                         __m512i words) {
  _mm512_storeu_si512(to, _mm512_mask_compress_epi32(words, chosen, words));
}

/// A bit for each of the first `count` bytes of a vector. The count is not 0.
inline std::uint64_t first_bits(std::size_t count) {
  return ~std::uint64_t{0} >> (count >= 64 ? 0 : 64 - count);
}

/// Sixteen bytes from each of four places.
[[gnu::target("avx512bw"), gnu::always_inline]] inline __m512i load_quarters(const Byte* a,
                                                                             const Byte* b,
                                                                             const Byte* c,
                                                                             const Byte* d) {
  __m512i row = _mm512_maskz_broadcast_i32x4(0xFFFF, load_16(a));
  row = _mm512_mask_broadcast_i32x4(row, 0x00F0, load_16(b));
  row = _mm512_mask_broadcast_i32x4(row, 0x0F00, load_16(c));
  return _mm512_mask_broadcast_i32x4(row, 0xF000, load_16(d));
}

/// Transposes the 16 by 16 bytes in each quarter of the rows. One copy saves compile time.
[[gnu::target("avx512bw"), gnu::noinline]] inline void transpose(__m512i (&rows)[kTile]) {
#pragma GCC unroll 4
  for (int round = 0; round < 4; ++round) {
    __m512i mixed[kTile];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kTile / 2; ++i) {
      mixed[2 * i] = _mm512_unpacklo_epi8(rows[i], rows[i + kTile / 2]);
      mixed[2 * i + 1] = _mm512_unpackhi_epi8(rows[i], rows[i + kTile / 2]);
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < kTile; ++i) rows[i] = mixed[i];
  }
}

}  // namespace lexgen::runtime

#endif

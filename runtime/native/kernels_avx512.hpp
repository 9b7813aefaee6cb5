// The kernels for AVX-512 with VBMI2, which can look up and compress 64 bytes at once.
#pragma once

#include "runtime/native/kernels.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

#include <immintrin.h>

namespace lexgen::runtime {

/// 0, 1, 2, ...
template <class Index, std::size_t kCount>
inline constexpr std::array<Index, kCount> kAscending = [] {
  std::array<Index, kCount> indices = {};
  for (std::size_t i = 0; i < kCount; ++i) indices[i] = static_cast<Index>(i);
  return indices;
}();

[[gnu::target("avx512bw,avx512vbmi")]] inline void classify_avx512(const Byte* text,
                                                                   std::size_t size,
                                                                   const Byte* classes, Byte* out) {
  const __m512i quarters[] = {_mm512_loadu_si512(classes), _mm512_loadu_si512(classes + 64),
                              _mm512_loadu_si512(classes + 128), _mm512_loadu_si512(classes + 192)};
  std::size_t i = 0;
  for (; i + 64 <= size; i += 64) {
    const __m512i bytes = _mm512_loadu_si512(text + i);
    const __m512i low = _mm512_permutex2var_epi8(quarters[0], bytes, quarters[1]);
    const __m512i high = _mm512_permutex2var_epi8(quarters[2], bytes, quarters[3]);
    _mm512_storeu_si512(out + i, _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes), low, high));
  }
  for (; i < size; ++i) out[i] = classes[text[i]];
}

[[gnu::target("avx512bw,avx512vbmi2,popcnt")]] inline std::size_t list_avx512(const Byte* lane,
                                                                              std::size_t size,
                                                                              std::size_t place,
                                                                              Boundaries out) {
  std::size_t count = 0;
  __m512i places = _mm512_add_epi16(_mm512_loadu_si512(kAscending<std::uint16_t, 32>.data()),
                                    _mm512_set1_epi16(static_cast<short>(place)));
  for (const Byte* end = lane + size; lane != end; lane += 64) {
    const __m512i events = _mm512_loadu_si512(lane);
    const std::uint64_t mask = _mm512_test_epi8_mask(events, events);
    _mm512_storeu_si512(out.events + count, _mm512_maskz_compress_epi8(mask, events));
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; ++half) {
      const auto bits = static_cast<std::uint32_t>(mask >> 32 * half);
      _mm512_storeu_si512(out.places + count, _mm512_maskz_compress_epi16(bits, places));
      places = _mm512_add_epi16(places, _mm512_set1_epi16(32));
      count += static_cast<unsigned>(__builtin_popcount(bits));
    }
  }
  return count;
}

[[gnu::target("avx512bw,avx512vbmi2,popcnt")]] inline std::size_t keep_avx512(Boundaries in,
                                                                              std::size_t count,
                                                                              Byte first_skip,
                                                                              TokenArrays out) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < count; i += 64) {
    const __m512i events = _mm512_loadu_si512(in.events + i + 1);
    const std::uint64_t wanted = ~std::uint64_t{0} >> (count - i >= 64 ? 0 : 64 - (count - i));
    const std::uint64_t mask =
        wanted & _mm512_cmplt_epu8_mask(events, _mm512_set1_epi8(static_cast<char>(first_skip)));
    _mm512_storeu_si512(out.events + kept, _mm512_maskz_compress_epi8(mask, events));
#pragma GCC unroll 4
    for (std::size_t first = 0; first < 64; first += 16) {
      const auto bits = static_cast<std::uint16_t>(mask >> first);
      const auto* places = in.places + i + first;
      const __m512i begins = _mm512_maskz_cvtepu16_epi32(
          bits, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(places)));
      const __m512i ends = _mm512_maskz_cvtepu16_epi32(
          bits, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(places + 1)));
      _mm512_storeu_si512(out.begins + kept, _mm512_maskz_compress_epi32(bits, begins));
      _mm512_storeu_si512(out.ends + kept, _mm512_maskz_compress_epi32(bits, ends));
      kept += static_cast<unsigned>(__builtin_popcount(bits));
    }
  }
  return kept;
}

inline constexpr Kernels kAvx512Kernels = {classify_avx512, list_avx512, keep_avx512};

}  // namespace lexgen::runtime

#endif

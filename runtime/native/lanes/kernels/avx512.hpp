// The kernels for AVX-512 with VBMI2, which can look up and compress 64 bytes at once.
#pragma once

#include "runtime/native/lanes/kernels/byte_vectors.hpp"

#if defined(__GNUC__) && defined(__x86_64__)

namespace lexgen::runtime {

/// 0, 1, 2, ...
template <class Index, std::size_t kCount>
inline constexpr std::array<Index, kCount> kAscending = [] {
  std::array<Index, kCount> indices = {};
  for (std::size_t i = 0; i < kCount; ++i) indices[i] = static_cast<Index>(i);
  return indices;
}();

[[gnu::target("avx512bw,avx512vbmi")]] inline void classify_avx512(const Byte* text,
                                                                   const Byte* classes,
                                                                   Groups out) {
  for (std::size_t i = 0; i < out.count; ++i, text += kKernelSlack) {
    _mm512_storeu_si512(out[i], look_up_64<256>(classes, _mm512_loadu_si512(text)));
  }
}

[[gnu::target("avx512bw,avx512vbmi2,popcnt")]] inline std::size_t list_avx512(Groups lane,
                                                                              std::size_t place,
                                                                              Boundaries out) {
  std::size_t count = 0;
  __m512i places = _mm512_add_epi16(_mm512_loadu_si512(kAscending<std::uint16_t, 32>.data()),
                                    _mm512_set1_epi16(static_cast<short>(place)));
  for (std::size_t i = 0; i < lane.count; ++i) {
    const __m512i events = _mm512_loadu_si512(lane[i]);
    const std::uint64_t mask = _mm512_test_epi8_mask(events, events);
    store_chosen(out.events + count, mask, events);
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; ++half) {
      const auto bits = static_cast<std::uint32_t>(mask >> 32 * half);
      store_chosen(out.places + count, bits, places);
      places = _mm512_add_epi16(places, _mm512_set1_epi16(32));
      count += count_ones(bits);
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
    const std::uint64_t mask =
        first_bits(count - i) &
        _mm512_cmplt_epu8_mask(events, _mm512_set1_epi8(static_cast<char>(first_skip)));
    store_chosen(out.events + kept, mask, events);
#pragma GCC unroll 4
    for (std::size_t first = 0; first < 64; first += 16) {
      const auto bits = static_cast<std::uint16_t>(mask >> first);
      const auto* places = in.places + i + first;
      store_chosen(out.begins + kept, bits, _mm512_maskz_cvtepu16_epi32(0xFFFF, load_32(places)));
      store_chosen(out.ends + kept, bits, _mm512_maskz_cvtepu16_epi32(0xFFFF, load_32(places + 1)));
      kept += count_ones(bits);
    }
  }
  return kept;
}

[[gnu::target("avx512bw,avx512vbmi2,popcnt")]] inline std::size_t pick_avx512(
    const Byte* bytes, std::size_t size, Byte mask, Byte wanted, std::uint16_t* out) {
  std::size_t count = 0;
  __m512i indices = _mm512_loadu_si512(kAscending<std::uint16_t, 32>.data());
  for (const Byte* end = bytes + size; bytes != end; bytes += 64) {
    const std::uint64_t picked = _mm512_cmpeq_epi8_mask(
        _mm512_loadu_si512(bytes) & _mm512_set1_epi8(static_cast<char>(mask)),
        _mm512_set1_epi8(static_cast<char>(wanted)));
#pragma GCC unroll 2
    for (unsigned half = 0; half < 2; ++half) {
      const auto bits = static_cast<std::uint32_t>(picked >> 32 * half);
      store_chosen(out + count, bits, indices);
      indices = _mm512_add_epi16(indices, _mm512_set1_epi16(32));
      count += count_ones(bits);
    }
  }
  return count;
}

inline constexpr Kernels kAvx512Kernels = {Vectors::Avx512, classify_avx512, list_avx512,
                                           keep_avx512, pick_avx512};

}  // namespace lexgen::runtime

#endif

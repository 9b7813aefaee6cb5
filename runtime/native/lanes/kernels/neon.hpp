// The kernels for NEON, which every AArch64 processor has.
#pragma once

#include "runtime/native/lanes/kernels/kernels.hpp"

#if defined(__aarch64__) && defined(__ARM_NEON) && !defined(__AARCH64EB__)

#include <arm_neon.h>

namespace lexgen::runtime {

inline void classify_neon(const Byte* text, const Byte* classes, Groups out) {
  const uint8x16x4_t quarters[] = {vld1q_u8_x4(classes), vld1q_u8_x4(classes + 64),
                                   vld1q_u8_x4(classes + 128), vld1q_u8_x4(classes + 192)};
  for (std::size_t i = 0; i < out.count * kKernelSlack; i += 16) {
    uint8x16_t bytes = vld1q_u8(text + i);
    uint8x16_t found = vdupq_n_u8(0);
#pragma GCC unroll 4
    for (const uint8x16x4_t& quarter : quarters) {
      found = vqtbx4q_u8(found, quarter, bytes);
      bytes = vsubq_u8(bytes, vdupq_n_u8(64));
    }
    vst1q_u8(out[i / kKernelSlack] + i % kKernelSlack, found);
  }
}

/// A bit for each of sixteen bytes that are all ones or all zeros.
inline unsigned bits_of(uint8x16_t flags) {
  const uint8x16_t bits = vandq_u8(flags, vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201U)));
  return unsigned{vaddv_u8(vget_low_u8(bits))} | unsigned{vaddv_u8(vget_high_u8(bits))} << 8;
}

inline std::size_t list_neon(Groups lane, std::size_t place, Boundaries out) {
  return list_by_masks(lane, place, out, [](const Byte* bytes) {
    const uint8x16_t events = vld1q_u8(bytes);
    return bits_of(vtstq_u8(events, events));
  });
}

inline std::size_t keep_neon(Boundaries in, std::size_t count, Byte first_skip, TokenArrays out) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < count; i += 8) {
    const uint8x8_t events = vld1_u8(in.events + i + 1);
    const unsigned wanted = count - i >= 8 ? 0xFFU : (1U << (count - i)) - 1;
    const unsigned bits =
        bits_of(vcltq_u8(vcombine_u8(events, events), vdupq_n_u8(first_skip))) & wanted;
    const uint8x16_t shuffle = vreinterpretq_u8_u16(vld1q_u16(kWordShuffles.indices[bits].data()));
    const auto widen = [shuffle](const std::uint16_t* from, std::uint32_t* to) {
      const uint16x8_t places =
          vreinterpretq_u16_u8(vqtbl1q_u8(vreinterpretq_u8_u16(vld1q_u16(from)), shuffle));
      vst1q_u32(to, vmovl_u16(vget_low_u16(places)));
      vst1q_u32(to + 4, vmovl_high_u16(places));
    };
    vst1_u8(out.events + kept, vtbl1_u8(events, vld1_u8(kByteIndices.indices[bits].data())));
    widen(in.places + i, out.begins + kept);
    widen(in.places + i + 1, out.ends + kept);
    kept += kByteIndices.counts[bits];
  }
  return kept;
}

inline std::size_t pick_neon(const Byte* bytes, std::size_t size, Byte mask, Byte wanted,
                             std::uint16_t* out) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < size; i += 16) {
    const unsigned picked =
        bits_of(vceqq_u8(vandq_u8(vld1q_u8(bytes + i), vdupq_n_u8(mask)), vdupq_n_u8(wanted)));
    for (std::size_t half = 0; half < 16; half += 8) {
      const unsigned bits = picked >> half & 0xFF;
      vst1q_u16(out + count, vaddq_u16(vld1q_u16(kWordIndices.indices[bits].data()),
                                       vdupq_n_u16(static_cast<std::uint16_t>(i + half))));
      count += kWordIndices.counts[bits];
    }
  }
  return count;
}

inline constexpr Kernels kNeonKernels = {Vectors::Sse2, classify_neon, list_neon, keep_neon,
                                         pick_neon};

}  // namespace lexgen::runtime

#endif

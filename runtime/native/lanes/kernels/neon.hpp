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

inline std::size_t list_neon(Groups lane, std::size_t place, Boundaries out) {
  const uint8x16_t weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201U));
  return list_by_masks(lane, place, out, [weights](const Byte* bytes) {
    const uint8x16_t events = vld1q_u8(bytes);
    const uint8x16_t bits = vandq_u8(vtstq_u8(events, events), weights);
    return unsigned{vaddv_u8(vget_low_u8(bits))} | unsigned{vaddv_u8(vget_high_u8(bits))} << 8;
  });
}

inline constexpr Kernels kNeonKernels = {Vectors::Sse2, classify_neon, list_neon, keep_portably,
                                         pick_portably};

}  // namespace lexgen::runtime

#endif

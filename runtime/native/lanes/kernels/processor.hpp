// Chooses the kernels when the lexer runs, so that one build suits every processor.
#pragma once

#include "runtime/native/lanes/kernels/avx512.hpp"
#include "runtime/native/lanes/kernels/kernels.hpp"
#include "runtime/native/lanes/kernels/neon.hpp"
#include "runtime/native/lanes/kernels/x86.hpp"
#include "runtime/native/settings.hpp"

namespace lexgen::runtime {

/// The best kernels that this processor has, up to `most`.
inline const Kernels& choose_kernels([[maybe_unused]] Vectors most) {
#if defined(__GNUC__) && defined(__x86_64__)
#if defined(_WIN32) && !defined(__clang__)
  // There GCC does not align the stack for wider vectors (its bug 54412).
  if (most > Vectors::Sse2) most = Vectors::Sse2;
#endif
  __builtin_cpu_init();
  // A virtual machine may offer any mix of instructions.
  if (!__builtin_cpu_supports("popcnt") || !__builtin_cpu_supports("avx2")) return kPortableKernels;
  if (most >= Vectors::Avx512 && __builtin_cpu_supports("avx512f") &&
      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi") &&
      __builtin_cpu_supports("avx512vbmi2")) {
    return kAvx512Kernels;
  }
  if (most >= Vectors::Avx2) return kAvx2Kernels;
#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__AARCH64EB__)
  if (most >= Vectors::Sse2) return kNeonKernels;
#endif
  return kPortableKernels;
}

}  // namespace lexgen::runtime

// Counting bits, and a hint for branches, by the compiler's own means where it has them.
#pragma once

#include <cstdint>

namespace lexgen::runtime {

/// Has the compiler lay out the code for when it holds without a jump.
[[gnu::always_inline]] inline bool is_usually(bool condition) {
#ifdef __GNUC__
  return __builtin_expect(static_cast<long>(condition), 1) != 0;
#else
  return condition;
#endif
}

[[gnu::always_inline]] inline std::uint64_t count_ones(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<std::uint64_t>(__builtin_popcountll(bits));
#else
  std::uint64_t count = 0;
  for (; bits != 0; bits &= bits - 1) ++count;
  return count;
#endif
}

/// The same in code for any x86-64, where the compiler would call a function.
[[gnu::always_inline]] inline std::uint64_t count_ones_quickly(std::uint64_t bits) {
#if defined(__GNUC__) && defined(__x86_64__) && !defined(__POPCNT__) && !defined(_WIN32)
  if (is_usually(__builtin_cpu_supports("popcnt"))) {
    // It is volatile so that it is not moved before the test.
    __asm__ volatile("popcnt %0, %0" : "+r"(bits) : : "cc");
    return bits;
  }
#endif
  return count_ones(bits);
}

/// The index of the highest bit. If there is none, it does not matter what it gives.
[[gnu::always_inline]] inline std::uint64_t highest_one(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<std::uint64_t>(63 ^ __builtin_clzll(bits | 1));
#else
  std::uint64_t index = 0;
  while ((bits >>= 1) != 0) ++index;
  return index;
#endif
}

/// The same, or `otherwise` if there is none. It has no branch.
[[gnu::always_inline]] inline std::uint64_t highest_one_or(std::uint64_t bits,
                                                           std::uint64_t otherwise) {
#if defined(__GNUC__) && defined(__x86_64__)
  // Given 0, this instruction leaves its target alone.
  __asm__("bsr {%1, %0|%0, %1}" : "+r"(otherwise) : "r"(bits) : "cc");
  return otherwise;
#else
  return otherwise ^ ((otherwise ^ highest_one(bits)) & (0 - std::uint64_t{bits != 0}));
#endif
}

/// The index of the lowest bit, which there must be.
[[gnu::always_inline]] inline std::uint64_t lowest_one(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<std::uint64_t>(__builtin_ctzll(bits));
#else
  return highest_one(bits & (0 - bits));
#endif
}

}  // namespace lexgen::runtime

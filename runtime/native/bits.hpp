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

/// The index of the lowest bit, which there must be.
[[gnu::always_inline]] inline std::uint64_t lowest_one(std::uint64_t bits) {
#ifdef __GNUC__
  return static_cast<std::uint64_t>(__builtin_ctzll(bits));
#else
  return highest_one(bits & (0 - bits));
#endif
}

}  // namespace lexgen::runtime

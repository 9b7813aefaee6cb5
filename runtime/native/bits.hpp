// Counting bits, with the processor's own instructions where the compiler has names for them.
#pragma once

#include <cstdint>

namespace lexgen::runtime {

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

}  // namespace lexgen::runtime

// The alphabet of an automaton: bytes that it never tells apart share a class.
#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace lexgen {

inline constexpr std::size_t kByteValues = 256;
inline constexpr unsigned char kAsciiBytes = 128;

using ByteSet = std::bitset<kByteValues>;

struct ByteClasses {
  std::array<std::uint8_t, kByteValues> of = {};  ///< Classes are numbered by their smallest byte.
  std::uint32_t count = 1;
  bool has_end = false;  ///< Whether the last class has no byte, and is the end of the input.

  void add_end() {
    ++count;
    has_end = true;
  }
};

/// The fewest classes such that each of the sets is a union of classes.
ByteClasses partition_alphabet(std::span<const ByteSet> sets);

/// The bytes of each class.
std::vector<ByteSet> class_members(const ByteClasses& classes);

/// The smallest byte of each class, and 0 for the end.
std::vector<std::uint8_t> class_representatives(const ByteClasses& classes);

}  // namespace lexgen

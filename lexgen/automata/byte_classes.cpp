#include "lexgen/automata/byte_classes.hpp"

namespace lexgen {

ByteClasses partition_alphabet(std::span<const ByteSet> sets) {
  ByteClasses classes;
  for (const ByteSet& set : sets) {
    // By old class and side of the set: the new class, counted from 1.
    std::array<std::uint16_t, 2 * kByteValues> halves = {};
    std::uint16_t count = 0;
    for (std::size_t byte = 0; byte < kByteValues; ++byte) {
      std::uint16_t& half = halves[2U * classes.of[byte] + (set[byte] ? 1U : 0U)];
      if (half == 0) half = ++count;
      classes.of[byte] = static_cast<std::uint8_t>(half - 1);
    }
    classes.count = count;
  }
  return classes;
}

std::vector<ByteSet> class_members(const ByteClasses& classes) {
  std::vector<ByteSet> members(classes.count);
  for (std::size_t byte = 0; byte < kByteValues; ++byte) members[classes.of[byte]].set(byte);
  return members;
}

std::vector<std::uint8_t> class_representatives(const ByteClasses& classes) {
  std::vector<std::uint8_t> smallest(classes.count);
  for (std::size_t byte = kByteValues; byte-- > 0;) {
    smallest[classes.of[byte]] = static_cast<std::uint8_t>(byte);
  }
  return smallest;
}

}  // namespace lexgen

// The alphabet of an automaton: bytes that it never tells apart share a class.
#pragma once

#include <array>
#include <cstdint>

namespace lexgen {

struct ByteClasses {
  std::array<std::uint8_t, 256> of = {};  ///< Classes are numbered by their smallest byte.
  std::uint32_t count = 1;
};

}  // namespace lexgen

// The narrowest integer type for an array, on which the emitters and the statistics agree.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lexgen {

/// The bytes of the narrowest unsigned type that holds a value: 1, 2, 4 or 8.
constexpr std::size_t width_of(std::uint64_t value) {
  std::size_t bytes = 1;
  while (bytes < sizeof value && value >> (8 * bytes) != 0) bytes *= 2;
  return bytes;
}

/// The bytes of the narrowest unsigned type that holds each of some numbers or ids.
template <class Values>
constexpr std::size_t element_width(const Values& values) {
  std::uint64_t bits = 0;
  for (const auto value : values) bits |= static_cast<std::uint64_t>(value);
  return width_of(bits);
}

}  // namespace lexgen

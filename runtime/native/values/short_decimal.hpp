// Converts up to eight decimal digits with one load and no branch.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/native/values/name_key.hpp"

namespace lexgen::runtime {

struct ShortDecimal {
  std::uint64_t number;
  bool is_valid;  ///< Else it is for convert_integer().
};

/// Eight bytes can be read at `text`.
[[gnu::always_inline]] inline ShortDecimal read_short_decimal(const void* text, std::size_t size) {
  constexpr std::uint64_t kOnes = 0x0101010101010101U;
  // The shift drops the bytes after the number, and puts zeros before it.
  const std::uint64_t digits = (load_little_endian<std::uint64_t>(text) ^ '0' * kOnes)
                               << ((0 - 8 * size) & 63);
  const std::uint64_t strays = (digits | (digits + 0x76 * kOnes)) & 0x80 * kOnes;
  // Each step joins neighbours, of which the lower one counts ten, a hundred or 10,000 times.
  const std::uint64_t pairs = digits * (10 << 8 | 1) >> 8 & 0x00FF00FF00FF00FFU;
  const std::uint64_t fours = pairs * (100 << 16 | 1) >> 16 & 0x0000FFFF0000FFFFU;
  return {fours * (std::uint64_t{10'000} << 32 | 1) >> 32, (strays | (size - 1) >> 3) == 0};
}

}  // namespace lexgen::runtime

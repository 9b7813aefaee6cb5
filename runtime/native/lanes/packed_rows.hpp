// The lanes' plain table as a scanner's source has it: each row as its difference from an earlier
// one. That is a tenth of the text. It is unpacked once for a program, when a lexer first walks it.
//
// A row is one more than the number of its base, or 0 for a row of zeros, and then the number of
// its stretches that differ from that. Each stretch is how many entries lie before it, since the
// last, and how many it has, and the index of their one value in a dictionary.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace lexgen::runtime {

/// `entries` has room for all rows, and is filled with zeros.
template <class Number>
const std::uint32_t* unpack_rows(const Number* packed, const std::uint32_t* dictionary,
                                 std::size_t rows, std::size_t width, std::uint32_t* entries) {
  for (std::uint32_t* row = entries; rows-- > 0; row += width) {
    if (const std::size_t base = *packed++) std::copy_n(entries + (base - 1) * width, width, row);
    std::uint32_t* next = row;
    for (std::size_t stretches = *packed++; stretches-- > 0; packed += 3) {
      next = std::fill_n(next + packed[0], packed[1], dictionary[packed[2]]);
    }
  }
  return entries;
}

}  // namespace lexgen::runtime

// The engines report a match by its tag. Tag 0 is a match to skip, and 1 is text that no rule
// matches. Any other below the number of kinds is plain: a token of that kind, with nothing more to
// do. The tags after those number the Actions, which the screener has to run.
#pragma once

#include <cstdint>

namespace lexgen::runtime {

inline constexpr std::uint32_t kSkipTag = 0;
inline constexpr std::uint32_t kErrorTag = 1;

/// The highest tags tell why there is no match.
enum Signal : std::uint32_t {
  kEndOfInput = ~std::uint32_t{0} - 4,
  kStarved,
  kNotClosed,
  kReadFailed,
  kTooLong
};

constexpr bool is_plain(std::uint32_t tag, std::uint32_t kind_count) {
  return tag - 2 < kind_count - 2;
}

/// Whether an unmatched character that starts with this byte needs no more than the usual message.
constexpr bool explains_itself(unsigned char byte) { return byte != 0 && byte < 0x80; }

}  // namespace lexgen::runtime

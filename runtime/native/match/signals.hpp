// Tags that tell why there is no match.
#pragma once

#include <cstdint>
#include <limits>

namespace lexgen::runtime {

enum Signal : std::uint32_t {
  kEndOfInput = std::numeric_limits<std::uint32_t>::max() - 4,
  kStarved,
  kNotClosed,
  kReadFailed,
  kTooLong
};

}  // namespace lexgen::runtime

// The part of an input that is in memory, and lines and columns in it.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/core.hpp"
#include "runtime/native/token.hpp"

namespace lexgen::runtime {

using Byte = unsigned char;

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

inline const Byte* as_bytes(const char* text) { return reinterpret_cast<const Byte*>(text); }
inline std::size_t distance(const Byte* from, const Byte* to) {
  return static_cast<std::size_t>(to - from);
}
inline std::string_view as_text(const Byte* begin, const Byte* end) {
  return {reinterpret_cast<const char*>(begin), distance(begin, end)};
}

struct Window {
  const Byte* data = nullptr;
  const Byte* limit = nullptr;
  std::uint64_t base = 0;   ///< The offset of `data` in the input.
  bool is_last = false;     ///< The input ends at `limit`.
  bool starts_line = true;  ///< `data` is at the start of a line.

  std::uint64_t offset(const Byte* place) const { return base + distance(data, place); }
  const Byte* at(std::uint64_t input_offset) const {
    return data + static_cast<std::size_t>(input_offset - base);
  }
  /// Whether `place`, which has this offset in its own input, lies here.
  bool holds(const Byte* place, std::uint64_t input_offset) const {
    return input_offset >= base && input_offset <= offset(limit) && at(input_offset) == place;
  }
  bool at_line_start(const Byte* place) const {
    return place == data ? starts_line : place[-1] == '\n';
  }

  /// This window, cut off `length` bytes after `from`.
  Window up_to(const Byte* from, std::uint64_t length) const {
    if (distance(from, limit) <= length) return *this;
    return {data, from + static_cast<std::size_t>(length), base, false, starts_line};
  }

  void skip_byte_order_mark() {
    if (as_text(data, limit).substr(0, kByteOrderMark.size()) != kByteOrderMark) return;
    data += kByteOrderMark.size();
    base += kByteOrderMark.size();
  }
};

/// Counts in rows of a fixed length, which compilers turn into vector code.
template <class Predicate>
std::size_t count_bytes(const Byte* from, const Byte* to, Predicate counts) {
  constexpr std::size_t kRow = 16;
  constexpr std::size_t kRowsAtOnce = 4;
  constexpr std::size_t kStep = kRow * kRowsAtOnce;
  std::size_t count = 0;
  while (distance(from, to) >= kStep) {
    std::array<Byte, kRow> sums = {};
    const std::size_t steps = std::min(distance(from, to) / kStep, UINT8_MAX / kRowsAtOnce);
    for (const Byte* end = from + steps * kStep; from != end; from += kStep) {
      for (std::size_t i = 0; i < kRow; ++i) {
        const auto at = [&](std::size_t row) { return counts(from[row * kRow + i]) ? 1 : 0; };
        sums[i] = static_cast<Byte>(sums[i] + at(0) + at(1) + at(2) + at(3));
      }
    }
    for (const Byte sum : sums) count += sum;
  }
  for (; from != to; ++from) count += counts(*from) ? 1U : 0U;
  return count;
}

/// In UTF-8, each byte that is part of no character takes a column of its own.
inline std::size_t count_columns(const Byte* from, const Byte* to, bool unicode) {
  if (!unicode || count_bytes(from, to, [](Byte byte) { return byte >= 0x80; }) == 0) {
    return distance(from, to);
  }
  std::size_t columns = 0;
  for (; from != to; ++columns) {
    const std::size_t length = Utf8::yy_character_length(from, distance(from, to));
    from += length == 0 ? 1 : length;
  }
  return columns;
}

/// Finds locations in a window. It counts from the place asked for last, in either direction, so
/// asking for every token's costs one pass over the input.
class Locator {
 public:
  Locator() = default;
  Locator(const Byte* first, Location location)
      : first_(first), place_(first), first_column_(location.column), location_(location) {}

  Location locate(const Byte* place, bool unicode) {
    const bool forward = place >= place_;
    const Byte* low = forward ? place_ : place;
    const Byte* high = forward ? place : place_;
    const std::size_t lines = count_bytes(low, high, [](Byte byte) { return byte == '\n'; });
    if (lines == 0) {
      const std::size_t columns = count_columns(low, high, unicode);
      location_.column = forward ? location_.column + columns : location_.column - columns;
    } else {
      const Byte* line = place;
      while (line != first_ && line[-1] != '\n') --line;
      location_.line = forward ? location_.line + lines : location_.line - lines;
      location_.column = (line == first_ ? first_column_ : 1) + count_columns(line, place, unicode);
    }
    place_ = place;
    return location_;
  }

 private:
  const Byte* first_ = nullptr;
  const Byte* place_ = nullptr;
  std::uint64_t first_column_ = 1;
  Location location_ = {1, 1};
};

}  // namespace lexgen::runtime

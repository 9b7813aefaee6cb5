// Counts lines and columns through a text.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/core.hpp"
#include "runtime/native/screening.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// Counts the places for which `counts` holds, in rows of a fixed length, which compilers turn into
/// vector code.
template <class Predicate>
std::size_t count_places(const Byte* from, const Byte* to, Predicate counts) {
  constexpr std::size_t kRow = 16;
  constexpr std::size_t kRowsAtOnce = 4;
  constexpr std::size_t kStep = kRow * kRowsAtOnce;
  std::size_t count = 0;
  while (distance(from, to) >= kStep) {
    std::array<Byte, kRow> sums = {};
    const std::size_t steps = std::min(distance(from, to) / kStep, UINT8_MAX / kRowsAtOnce);
    for (const Byte* end = from + steps * kStep; from != end; from += kStep) {
      for (std::size_t i = 0; i < kRow; ++i) {
        const auto at = [&](std::size_t row) { return counts(from + row * kRow + i) ? 1 : 0; };
        sums[i] = static_cast<Byte>(sums[i] + at(0) + at(1) + at(2) + at(3));
      }
    }
    for (const Byte sum : sums) count += sum;
  }
  for (; from != to; ++from) count += counts(from) ? 1U : 0U;
  return count;
}

inline std::size_t count_past_ascii(const Byte* from, const Byte* to) {
  return count_places(from, to, [](const Byte* place) { return *place >= 0x80; });
}

/// A place whose location is known, whatever text follows. So it is never inside a character, nor
/// after a CR that may yet turn out to be half of a CRLF.
struct KnownLocation {
  const Byte* place = nullptr;
  Location location = {1, 1};

  /// Gives the location of `to`, and moves as near to it as a known one can be. Nothing is read
  /// from `limit` on.
  [[gnu::noinline]] Location advance(const Byte* to, const Byte* limit, const TextRules& rules) {
    constexpr std::size_t kFewBytes = 64;
    if (distance(place, to) >= kFewBytes) pass_whole_lines(to - 1, rules);
    while (place != to) {
      const Byte byte = *place;
      std::size_t length = 1;
      if (byte == '\r' && rules.is_cr_a_line_end && place + 1 == limit)
        return {location.line + 1, 1};
      if (byte == '\n' || (byte == '\r' && rules.is_cr_a_line_end && place[1] != '\n')) {
        location = {location.line + 1, 1};
      } else if (byte == '\t') {
        location.column += rules.tab - (location.column - 1) % rules.tab;
      } else if (byte < 0x80 || rules.columns == TextRules::Columns::Bytes) {
        ++location.column;
      } else {
        // Each byte that is part of no character takes a column of its own.
        length = Utf8::yy_character_length(place, distance(place, to));
        if (length == 0) return {location.line, location.column + distance(place, to)};
        location.column += length == 4 && rules.columns == TextRules::Columns::Utf16 ? 2 : 1;
      }
      place += length;
    }
    return location;
  }

 private:
  /// Moves to the start of the line of `to`, which can be read, or to `to` itself if each byte on
  /// the way is a column.
  void pass_whole_lines(const Byte* to, const TextRules& rules) {
    const auto is_lf = [](const Byte* at) { return *at == '\n'; };
    const auto is_lone_cr = [](const Byte* at) { return ((at[0] ^ '\r') | (at[1] == '\n')) == 0; };
    const std::size_t lines = count_places(place, to, is_lf) +
                              (rules.is_cr_a_line_end ? count_places(place, to, is_lone_cr) : 0);
    if (lines != 0) {
      place = to;
      while (!is_lf(place - 1) && !(rules.is_cr_a_line_end && is_lone_cr(place - 1))) --place;
      location = {location.line + lines, 1};
    }
    const auto is_tab = [](const Byte* at) { return *at == '\t'; };
    if (rules.tab != 1 && count_places(place, to, is_tab) != 0) return;
    if (rules.columns != TextRules::Columns::Bytes && count_past_ascii(place, to) != 0) return;
    location.column += distance(place, to);
    place = to;
  }
};

}  // namespace lexgen::runtime

// The screener word `int`. It gives a number, or a message; never a wrong number.
//
// A number may have a sign, and `_` or `'` between its digits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>

#include "runtime/native/token.hpp"

namespace lexgen::runtime {

inline bool is_digit_separator(char c) { return c == '_' || c == '\''; }

/// 36 if `c` is no digit in any base.
inline unsigned digit_value(char c) {
  const auto decimal = static_cast<unsigned>(c - '0');
  const auto letter = static_cast<unsigned>((c | 0x20) - 'a');
  if (decimal < 10) return decimal;
  return letter < 26 ? letter + 10 : 36;
}

/// Returns whether the sign was a minus.
inline bool take_sign(std::string_view& text) {
  if (text.empty() || (text[0] != '-' && text[0] != '+')) return false;
  const bool is_negative = text[0] == '-';
  text.remove_prefix(1);
  return is_negative;
}

inline bool take_base_prefix(std::string_view& text, char letter) {
  if (text.size() < 2 || text[0] != '0' || (text[1] | 0x20) != letter) return false;
  text.remove_prefix(2);
  return true;
}

inline Value convert_integer(std::string_view text, unsigned base) {
  constexpr std::uint64_t kMost = std::numeric_limits<std::int64_t>::max();
  const bool is_negative = take_sign(text);
  if (base == 16) take_base_prefix(text, 'x');
  if (base == 8) take_base_prefix(text, 'o');
  if (base == 2) take_base_prefix(text, 'b');
  const std::uint64_t most = kMost + (is_negative ? 1 : 0);
  std::uint64_t magnitude = 0;
  bool has_digit = false;
  for (const char c : text) {
    const unsigned digit = digit_value(c);
    if (digit >= base) {
      if (is_digit_separator(c)) continue;
      return Value::of_message("integer has an invalid digit");
    }
    // The first test spares nearly all numbers the division.
    if (magnitude >= kMost / 64 && magnitude > (most - digit) / base) {
      return Value::of_message("integer does not fit in 64 bits");
    }
    magnitude = magnitude * base + digit;
    has_digit = true;
  }
  if (!has_digit) return Value::of_message("integer has no digits");
  return Value::of_integer(static_cast<std::int64_t>(is_negative ? 0 - magnitude : magnitude));
}

}  // namespace lexgen::runtime

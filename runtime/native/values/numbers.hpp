// The screener words `int` and `float`. Each gives a number, or a message; never a wrong number.
//
// A number may have a sign, and `_` or `'` between its digits.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <system_error>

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

/// Whether a number that is out of range is so because it lies near zero.
inline bool is_tiny(std::string_view number, bool is_hex) {
  const std::size_t marker = std::min(number.find_first_of(is_hex ? "pP" : "eE"), number.size());
  const std::string_view digits = number.substr(0, marker);
  const auto point = static_cast<double>(std::min(digits.find('.'), digits.size()));
  const auto first_digit = static_cast<double>(digits.find_first_not_of("0."));
  std::string_view exponent_text = number.substr(std::min(marker + 1, number.size()));
  const bool is_negative = take_sign(exponent_text);
  double exponent = 0;
  for (const char c : exponent_text) exponent = exponent * 10 + digit_value(c);
  return (point - first_digit) * (is_hex ? 4 : 1) + (is_negative ? -exponent : exponent) < 0;
}

/// A template, so that only a spec that uses `float` needs a library that can parse one.
template <class Real>
Value convert_real(std::string_view text) {
  std::string plain;
  if (std::any_of(text.begin(), text.end(), is_digit_separator)) {
    plain = text;
    plain.erase(std::remove_if(plain.begin(), plain.end(), is_digit_separator), plain.end());
    text = plain;
  }
  const bool is_negative = take_sign(text);
  const bool is_hex = take_base_prefix(text, 'x');
  const char* end = text.data() + text.size();
  Real real = 0;
  const auto [stop, error] = std::from_chars(
      text.data(), end, real, is_hex ? std::chars_format::hex : std::chars_format::general);
  if (error == std::errc::invalid_argument || stop != end || text[0] == '-') {
    return Value::of_message("not a floating-point number");
  }
  if (error == std::errc::result_out_of_range && !is_tiny(text, is_hex)) {
    return Value::of_message("floating-point number is too large");
  }
  return Value::of_real(is_negative ? -real : real);
}

}  // namespace lexgen::runtime

// The screener word `float`.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <limits>
#include <string>
#include <string_view>
#include <system_error>

#include "runtime/native/values/numbers.hpp"

namespace lexgen::runtime {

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
Value convert_real(std::string_view text, bool may_be_infinite = false) {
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
    if (!may_be_infinite) return Value::of_message("floating-point number is too large");
    real = std::numeric_limits<Real>::infinity();
  }
  return Value::of_real(is_negative ? -real : real);
}

}  // namespace lexgen::runtime

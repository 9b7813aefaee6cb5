// The screener word `float`: what strtod() takes in the C locale, with `_` or `'` between digits.
//
// The standard libraries differ in whether they can do this and in what they give, so none is used.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "runtime/native/token.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/real_rounding.hpp"

namespace lexgen::runtime {

/// The parts of a number without its sign and prefix.
struct Numeral {
  std::string_view digits;  ///< With the point, if there is one.
  std::size_t digit_count = 0;
  std::size_t fraction_digits = 0;
  std::uint64_t low_bits = 0;  ///< Of the digits as one integer.
  std::int64_t exponent = 0;   ///< As written.
};

/// Appends the digits at `place` to `number`, and returns their end.
template <unsigned kBase>
const char* take_digits(const char* place, const char* end, std::uint64_t& number) {
  for (; place != end; ++place) {
    const unsigned digit = kBase == 10 ? static_cast<unsigned>(*place - '0') : digit_value(*place);
    if (digit >= kBase) break;
    number = number * kBase + digit;
  }
  return place;
}

inline bool read_exponent(std::string_view text, std::int64_t& exponent) {
  constexpr std::int64_t kBeyondAnyText = std::int64_t{1} << 58;
  const bool is_negative = take_sign(text);
  for (const char c : text) {
    if (c < '0' || c > '9') return false;
    exponent = std::min<std::int64_t>(exponent * 10 + (c - '0'), kBeyondAnyText);
  }
  if (is_negative) exponent = -exponent;
  return !text.empty();
}

/// Returns whether all of `text` is a number.
template <unsigned kBase>
bool read_numeral(std::string_view text, Numeral& numeral) {
  const char* end = text.data() + text.size();
  std::uint64_t low_bits = 0;
  const char* place = take_digits<kBase>(text.data(), end, low_bits);
  const bool has_point = place != end && *place == '.';
  if (has_point) {
    const char* fraction = place + 1;
    place = take_digits<kBase>(fraction, end, low_bits);
    numeral.fraction_digits = static_cast<std::size_t>(place - fraction);
  }
  numeral.low_bits = low_bits;
  numeral.digits = {text.data(), static_cast<std::size_t>(place - text.data())};
  numeral.digit_count = numeral.digits.size() - (has_point ? 1 : 0);
  if (numeral.digit_count == 0) return false;
  if (place == end) return true;
  text.remove_prefix(numeral.digits.size() + 1);
  return (*place | 0x20) == (kBase == 10 ? 'e' : 'p') && read_exponent(text, numeral.exponent);
}

inline double hexadecimal_value(const Numeral& numeral) {
  BinaryReal real = {0, numeral.exponent - 4 * static_cast<std::int64_t>(numeral.fraction_digits)};
  for (const char c : numeral.digits) {
    if (c == '.') continue;
    if (real.bits >> 60 == 0) {
      real.bits = real.bits << 4 | digit_value(c);
    } else {
      real.exponent += 4;
      real.is_inexact = real.is_inexact || c != '0';
    }
  }
  return nearest_double(real);
}

/// `digits` as one integer, times 10^exponent.
inline double long_decimal_value(std::string_view digits, std::int64_t exponent) {
  constexpr std::uint32_t kFullGroup = 1'000'000'000;
  LongNumber number;
  std::size_t count = 0;
  std::uint32_t group = 0;
  std::uint32_t scale = 1;
  bool has_more = false;
  for (const char c : digits) {
    if (c == '.' || (c == '0' && count == 0)) continue;
    if (count == LongNumber::kMostDigits) {
      ++exponent;
      has_more = has_more || c != '0';
      continue;
    }
    ++count;
    group = group * 10 + static_cast<std::uint32_t>(c - '0');
    scale *= 10;
    if (scale == kFullGroup) {
      number.multiply_and_add(scale, group);
      group = 0;
      scale = 1;
    }
  }
  number.multiply_and_add(scale, group);
  const std::int64_t magnitude = exponent + static_cast<std::int64_t>(count);
  if (count == 0 || magnitude < -325) return 0;
  if (magnitude > 310) return kTooLarge;
  BinaryReal real = number.times_power_of_ten(static_cast<int>(exponent));
  real.is_inexact = real.is_inexact || has_more;
  return nearest_double(real);
}

inline double decimal_value(const Numeral& numeral) {
  constexpr std::size_t kDigitsIn64Bits = 19;
  const auto exponent = numeral.exponent - static_cast<std::int64_t>(numeral.fraction_digits);
  const bool is_short =
      numeral.digit_count <= kDigitsIn64Bits ||
      numeral.digits.find_first_not_of("0.") >= numeral.digits.size() - kDigitsIn64Bits;
  double real = 0;
  if (is_short && scale_short_number(numeral.low_bits, exponent, real)) return real;
  return long_decimal_value(numeral.digits, exponent);
}

/// The sign is set as a bit, which keeps that of a zero under any of the compiler's flags.
inline Value real_of_image(std::uint64_t image, bool is_negative) {
  return Value::of_real_bits(image | std::uint64_t{is_negative} << 63);
}

inline Value signed_real(double magnitude, bool is_negative, bool may_be_infinite) {
  const std::uint64_t image = image_of(magnitude);
  if (image != image_of(kTooLarge)) return real_of_image(image, is_negative);
  return may_be_infinite ? real_of_image(kImageOfInfinity, is_negative)
                         : Value::of_message("floating-point number is too large");
}

/// `nan`, or `nan(` with letters, digits and `)`.
inline bool spells_nan(std::string_view text) {
  if (text.size() < 5 || text.substr(0, 4) != "nan(" || text.back() != ')') return text == "nan";
  return std::all_of(text.begin() + 4, text.end() - 1, [](char c) { return digit_value(c) < 36; });
}

/// Any number: also one with separators, in hexadecimal, or in words.
inline Value convert_unusual_real(std::string_view written, bool may_be_infinite) {
  constexpr std::uint64_t kQuietBit = std::uint64_t{1} << 51;
  std::string plain;
  for (const char c : written) {
    if (!is_digit_separator(c)) plain += c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
  }
  std::string_view text = plain;
  const bool is_negative = take_sign(text);
  if (text == "inf" || text == "infinity") return real_of_image(kImageOfInfinity, is_negative);
  if (spells_nan(text)) return real_of_image(kImageOfInfinity | kQuietBit, is_negative);
  Numeral numeral;
  const bool is_hex = take_base_prefix(text, 'x');
  if (!(is_hex ? read_numeral<16>(text, numeral) : read_numeral<10>(text, numeral))) {
    const std::size_t bad_digit =
        written.find_first_not_of(is_hex ? "0123456789abcdefABCDEFxXpP.+-_'" : "0123456789eE.+-_'");
    return Value::of_fault("not a floating-point number",
                           bad_digit == std::string_view::npos ? 0 : bad_digit);
  }
  return signed_real(is_hex ? hexadecimal_value(numeral) : decimal_value(numeral), is_negative,
                     may_be_infinite);
}

/// Too large a number is an error, unless it `may_be_infinite`. Too small a one is zero.
inline Value convert_real(std::string_view written, bool may_be_infinite = false) {
  std::string_view text = written;
  const bool is_negative = take_sign(text);
  Numeral numeral;
  if (!read_numeral<10>(text, numeral)) return convert_unusual_real(written, may_be_infinite);
  return signed_real(decimal_value(numeral), is_negative, may_be_infinite);
}

}  // namespace lexgen::runtime

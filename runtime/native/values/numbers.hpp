// The screener words `int` and `uint`. It gives a number, or a message; never a wrong number.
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

/// The base of `int(auto)`: that of a prefix 0x, 0o or 0b, and else 10.
inline constexpr unsigned kBaseOfPrefix = 0;

/// Passes over a prefix that fits the base. Returns the base.
inline unsigned take_base(std::string_view& text, unsigned base) {
  const bool is_open = base == kBaseOfPrefix;
  if ((is_open || base == 16) && take_base_prefix(text, 'x')) return 16;
  if ((is_open || base == 8) && take_base_prefix(text, 'o')) return 8;
  if ((is_open || base == 2) && take_base_prefix(text, 'b')) return 2;
  return is_open ? 10 : base;
}

struct Magnitude {
  std::uint64_t value = 0;
  const char* fault = nullptr;
  const char* bad_digit = nullptr;

  /// The fault, as one of this text.
  Value fault_in(std::string_view text) const {
    if (bad_digit == nullptr) return Value::of_message(fault);
    return Value::of_fault(fault, static_cast<std::size_t>(bad_digit - text.data()));
  }
};

/// Digits without a sign or a prefix.
inline Magnitude read_digits(std::string_view text, unsigned base, std::uint64_t most) {
  std::uint64_t value = 0;
  bool has_digit = false;
  for (const char& c : text) {
    const unsigned digit = digit_value(c);
    if (digit >= base) {
      if (is_digit_separator(c)) continue;
      return {0, "integer has an invalid digit", &c};
    }
    // The first test spares nearly all numbers the division.
    if (value >= most / 64 && value > (most - digit) / base) {
      return {0, "integer does not fit in 64 bits"};
    }
    value = value * base + digit;
    has_digit = true;
  }
  return {value, has_digit ? nullptr : "integer has no digits"};
}

inline Value convert_integer(std::string_view written, unsigned base) {
  std::string_view text = written;
  constexpr std::uint64_t kMost = std::numeric_limits<std::int64_t>::max();
  const bool is_negative = take_sign(text);
  base = take_base(text, base);
  const Magnitude number = read_digits(text, base, kMost + (is_negative ? 1 : 0));
  if (number.fault != nullptr) return number.fault_in(written);
  return Value::of_integer(
      static_cast<std::int64_t>(is_negative ? 0 - number.value : number.value));
}

inline Value convert_unsigned(std::string_view written, unsigned base) {
  std::string_view text = written;
  const bool is_negative = take_sign(text);
  base = take_base(text, base);
  const Magnitude number = read_digits(text, base, std::numeric_limits<std::uint64_t>::max());
  if (number.fault != nullptr) return number.fault_in(written);
  if (is_negative && number.value != 0) return Value::of_message("unsigned integer is negative");
  return Value::of_unsigned(number.value);
}

}  // namespace lexgen::runtime

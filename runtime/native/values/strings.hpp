// The screener word `string`: strips the quotes and decodes C's escapes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "runtime/native/token.hpp"
#include "runtime/native/utf8.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/string_pool.hpp"

namespace lexgen::runtime {

/// The closing quote says what the opening one is, so a prefix such as u8 goes too, and so do
/// triple quotes. Other brackets are taken to be one byte each.
inline std::string_view between_quotes(std::string_view text) {
  if (text.size() < 2) return {};
  const char quote = text.back();
  const std::size_t opening = text.find(quote);
  const bool is_quote = quote == '"' || quote == '\'' || quote == '`';
  if (is_quote && opening + 1 < text.size()) text.remove_prefix(opening);
  const bool is_triple = is_quote && text.size() >= 6 && text.find_first_not_of(quote) >= 3 &&
                         text.substr(text.size() - 3) == text.substr(0, 3);
  const std::size_t quotes = is_triple ? 3 : 1;
  return text.substr(quotes, text.size() - 2 * quotes);
}

/// No escape decodes to more bytes than it is written with.
class EscapeDecoder {
 public:
  EscapeDecoder(std::string_view text, char* out) : rest_(text), out_(out) {}

  /// Returns what is wrong, or nullptr.
  const char* decode() {
    for (;;) {
      const std::size_t plain = rest_.copy(out_, rest_.find('\\'));
      out_ += plain;
      rest_.remove_prefix(plain);
      escape_ = rest_.data();
      if (!take("\\")) return nullptr;
      if (const char* fault = decode_escape()) return fault;
    }
  }

  const char* end() const { return out_; }
  const char* last_escape() const { return escape_; }

 private:
  static constexpr std::uint32_t kInvalid = 0x110000;

  const char* decode_escape() {
    constexpr std::string_view kLetters = "abfnrtv\\'\"?/";
    constexpr std::string_view kMeanings = "\a\b\f\n\r\t\v\\'\"?/";
    if (rest_.empty()) return "string ends in a backslash";
    if (take("\n") || take("\r\n")) return nullptr;
    if (take("x")) return put_byte(take_number(16, 1, rest_.size()));
    if (take("u")) return put_character(take_utf16());
    if (take("U")) return put_character(take_number(16, 8, 8));
    if (digit_value(rest_[0]) < 8) return put_byte(take_number(8, 1, 3));
    const std::size_t letter = kLetters.find(rest_[0]);
    if (letter == std::string_view::npos) return "unknown escape in string";
    rest_.remove_prefix(1);
    *out_++ = kMeanings[letter];
    return nullptr;
  }

  bool take(std::string_view prefix) {
    if (rest_.substr(0, prefix.size()) != prefix) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  std::uint32_t take_number(unsigned base, std::size_t fewest, std::size_t most) {
    std::uint32_t number = 0;
    std::size_t digits = 0;
    for (; digits < most && digits < rest_.size() && digit_value(rest_[digits]) < base; ++digits) {
      if (number < kInvalid) number = number * base + digit_value(rest_[digits]);
    }
    rest_.remove_prefix(digits);
    return digits < fewest ? kInvalid : number;
  }

  /// JSON and Java write a character past U+FFFF as a pair of surrogates.
  std::uint32_t take_utf16() {
    const std::uint32_t high = take_number(16, 4, 4);
    if (!is_high_surrogate(high) || !take("\\u")) return high;
    const std::uint32_t low = take_number(16, 4, 4);
    return is_low_surrogate(low) ? join_surrogates(high, low) : kInvalid;
  }

  const char* put_byte(std::uint32_t byte) {
    if (byte > 0xFF) return "escape in string is not a byte";
    *out_++ = static_cast<char>(byte);
    return nullptr;
  }

  const char* put_character(std::uint32_t character) {
    if (!is_character(character)) return "escape in string is not a Unicode character";
    out_ += Utf8Form(character).text().copy(out_, std::string_view::npos);
    return nullptr;
  }

  std::string_view rest_;
  char* out_;
  const char* escape_ = nullptr;
};

inline Value decode_c_escapes(std::string_view body, StringPool& pool) {
  char* space = pool.reserve(body.size());
  EscapeDecoder decoder(body, space);
  if (const char* fault = decoder.decode())
    return Value::of_fault(fault, static_cast<std::size_t>(decoder.last_escape() - body.data()));
  return Value::of_string(pool.commit(static_cast<std::size_t>(decoder.end() - space)));
}

/// Two of `quote` give one.
inline Value decode_doubled(std::string_view body, char quote, StringPool& pool) {
  char* space = pool.reserve(body.size());
  std::size_t size = 0;
  while (!body.empty()) {
    const std::size_t plain = std::min(body.find(quote), body.size() - 1) + 1;
    std::memcpy(space + size, body.data(), plain);
    size += plain;
    body.remove_prefix(plain < body.size() && body[plain] == quote ? plain + 1 : plain);
  }
  return Value::of_string(pool.commit(size));
}

}  // namespace lexgen::runtime

// The actions of a peer with values and places, as an expert would write them by hand.
#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "bench/front_end.hpp"
#include "bench/scanners/peer.hpp"
#include "runtime/native/values/string_pool.hpp"
#include "runtime/native/values/symbol_table.hpp"

namespace bench {

using PeerCursor = const unsigned char*;

/// Each conversion sets a token's value, or makes it an error. The rules have checked its form.
class PeerValues {
 public:
  explicit PeerValues(const ValueConsumer& strings) : strings_(&strings) {}

  void intern(ScreenedToken& token, const char* text) {
    token.value = symbols_.intern_padded({text, token.length});
  }

  static void decimal(ScreenedToken& token, const char* text) {
    constexpr std::size_t kSafeDigits = 18;
    if (token.length > kSafeDigits || *text == '-') [[unlikely]] {
      return convert<std::int64_t>(token, text);
    }
    for (std::size_t i = 0; i < token.length; ++i) token.value = token.value * 10 + (text[i] & 15U);
  }

  /// For at most 15 digits.
  static void hexadecimal(ScreenedToken& token, const char* text) {
    token.value = hex_value(text, token.length);
  }

  static void real(ScreenedToken& token, const char* text) { convert<double>(token, text); }

  void plain_string(ScreenedToken& token, const char* text) {
    token.value = strings_->value_of(pool_.keep({text + 1, token.length - 2}));
  }

  /// JSON's escapes.
  void string(ScreenedToken& token, const char* text) {
    char* const first = pool_.reserve(token.length);
    char* out = first;
    for (std::string_view rest(text + 1, token.length - 2);;) {
      const std::size_t plain = rest.copy(out, rest.find('\\'));
      out += plain;
      if (plain == rest.size()) break;
      rest.remove_prefix(plain + decode_escape(&rest[plain], out));
    }
    token.value = strings_->value_of(pool_.commit(static_cast<std::size_t>(out - first)));
  }

 private:
  static constexpr unsigned kErrorKind = 1;

  template <class Number>
  static void convert(ScreenedToken& token, const char* text) {
    Number number = 0;
    if (std::from_chars(text, text + token.length, number).ec != std::errc()) {
      token.kind = kErrorKind;
    }
    token.value = std::bit_cast<std::uint64_t>(number);
  }

  static std::uint64_t hex_value(const char* digits, std::size_t count) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const auto digit = static_cast<unsigned char>(digits[i]);
      value = value << 4U | ((digit & 15U) + 9U * (digit >> 6U));
    }
    return value;
  }

  /// Returns the length of the escape. A high surrogate is taken to have its low one.
  static std::size_t decode_escape(const char* escape, char*& out) {
    if (escape[1] != 'u') {
      const std::size_t letter = std::string_view("ntrbf").find(escape[1]);
      *out++ = letter == std::string_view::npos ? escape[1] : "\n\t\r\b\f"[letter];
      return 2;
    }
    std::uint64_t code = hex_value(escape + 2, 4);
    const bool is_pair = code >> 10U == 0x36;
    if (is_pair) code = 0x10000 + ((code & 0x3FFU) << 10U | (hex_value(escape + 8, 4) & 0x3FFU));
    unsigned trailing = (code >= 0x80 ? 1U : 0U) + (code >= 0x800 ? 1U : 0U) + (is_pair ? 1U : 0U);
    *out++ = static_cast<char>((trailing == 0 ? 0 : 0xFF80U >> trailing) | code >> 6 * trailing);
    while (trailing-- > 0) *out++ = static_cast<char>(0x80U | (code >> 6 * trailing & 0x3FU));
    return is_pair ? 12 : 6;
  }

  const ValueConsumer* strings_;
  lexgen::runtime::SymbolTable symbols_;
  lexgen::runtime::StringPool pool_;
};

/// The line of the cursor. Only the rules whose matches have a newline touch it, and those with
/// a character past ASCII where columns count characters.
struct PeerLine {
  std::uint64_t number = 1;
  PeerCursor start = nullptr;  ///< Moved on by each byte that continues a character.

  void begin_at(PeerCursor first) {
    ++number;
    start = first;
  }

  void count_newlines(PeerCursor from, PeerCursor to) {
    while (const void* newline = std::memchr(from, '\n', static_cast<std::size_t>(to - from))) {
      begin_at(from = static_cast<PeerCursor>(newline) + 1);
    }
  }

  void count_characters(PeerCursor from, PeerCursor to) {
    for (; from != to; ++from) start += (*from & 0xC0) == 0x80 ? 1 : 0;
  }
};

/// The number of tokens in it is the caller's, where it can stay in a register.
template <bool kHasPlaces>
class PeerColumns {
 public:
  explicit PeerColumns(ValueConsumer& consumer) : consumer_(&consumer) {}

  [[gnu::always_inline]] void put(std::size_t& size, const ScreenedToken& token) {
    kinds_[size] = static_cast<PeerKind>(token.kind);
    offsets_[size] = static_cast<std::uint32_t>(token.offset);
    lengths_[size] = static_cast<std::uint32_t>(token.length);
    values_[size] = token.value;
    if constexpr (kHasPlaces) {
      lines_[size] = static_cast<std::uint32_t>(token.line);
      columns_[size] = static_cast<std::uint32_t>(token.column);
    }
    if (++size == kCapacity) [[unlikely]] {
      flush(size);
      size = 0;
    }
  }

  [[gnu::noinline]] void flush(std::size_t size) {
    consumer_->take(size, [this](std::size_t i) {
      return ScreenedToken{static_cast<unsigned>(kinds_[i]),
                           offsets_[i],
                           lengths_[i],
                           values_[i],
                           kHasPlaces ? lines_[i] : 0,
                           kHasPlaces ? columns_[i] : 0};
    });
  }

 private:
  static constexpr std::size_t kCapacity = 1024;
  using Column = std::array<std::uint32_t, kCapacity>;

  ValueConsumer* consumer_;
  std::array<PeerKind, kCapacity> kinds_ = {};
  Column offsets_ = {};
  Column lengths_ = {};
  Column lines_ = {};
  Column columns_ = {};
  std::array<std::uint64_t, kCapacity> values_ = {};
};

}  // namespace bench

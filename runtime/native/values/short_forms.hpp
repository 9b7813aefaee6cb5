// The commonest forms of numbers and strings, with hardly a branch. Each may read 32 bytes past
// its text, and leaves all that it is not sure of to convert().
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "runtime/native/program.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

inline constexpr std::size_t kPadding = 32;

/// From one to eight digits, in base 10 or 16. Returns whether the text is such.
template <unsigned kBase>
[[gnu::always_inline]] inline bool read_short_number(std::string_view text, bool is_unsigned,
                                                     Value& value) {
  const auto bytes = load_little_endian<std::uint64_t>(text.data());
  std::uint64_t digits = bytes & 0x0F * kOnes;
  std::uint64_t valid = bytes_between(bytes, '0', '9');
  if constexpr (kBase == 16) {
    const std::uint64_t letters = bytes_between(bytes | 0x20 * kOnes, 'a', 'f');
    digits += 9 * (letters >> 7);
    valid |= letters;
  }
  // The shift drops the bytes after the number, and puts zeros before it.
  const std::size_t shift = (0 - 8 * text.size()) % 64;
  const std::uint64_t strays = (valid ^ 0x80 * kOnes) << shift;
  // Each step joins neighbours, of which the lower one counts the more.
  constexpr std::uint64_t kSquare = kBase * kBase;
  const std::uint64_t pairs = (digits << shift) * (kBase << 8 | 1) >> 8 & 0x00FF00FF00FF00FFU;
  const std::uint64_t fours = pairs * (kSquare << 16 | 1) >> 16 & 0x0000FFFF0000FFFFU;
  const std::uint64_t number = fours * (kSquare * kSquare << 32 | 1) >> 32;
  value = is_unsigned ? Value::of_unsigned(number)
                      : Value::of_integer(static_cast<std::int64_t>(number));
  return (strays | (text.size() - 1) / 8) == 0;
}

/// Whether the word `string` takes just the first and the last byte off a token.
[[gnu::always_inline]] inline bool is_simply_quoted(std::string_view token) {
  return token.size() >= 2 && token.front() == token.back() &&
         (token[1] != token.front() || token.size() == 2);
}

/// A window of kPadding bytes on this is a mask for any number of first bytes.
inline constexpr auto kFirstBytes = [] {
  std::array<unsigned char, 2 * kPadding> bytes = {};
  for (std::size_t i = 0; i < kPadding; ++i) bytes[i] = 0xFF;
  return bytes;
}();

[[gnu::always_inline]] inline char escape_byte(const Action& action, std::string_view token) {
  return action.decode == Decode::Doubled && !token.empty() ? token.back() : '\\';
}

/// The bytes that may have to be decoded in a string with this escape_byte(), if they are few.
[[gnu::always_inline]] inline std::optional<BytePair> special_bytes(const Program& program,
                                                                    const Action& action,
                                                                    char escape) {
  if (action.does(kUsesEscapes)) return program.escape_blocks[action.escapes].starts;
  return BytePair{escape, escape};
}

/// Copies what is between a string's quotes to `out`, which has kPadding to spare. Returns false
/// unless that is its value.
[[gnu::always_inline]] inline bool copy_plain_string(std::string_view token, BytePair special,
                                                     char* out) {
  if (!is_simply_quoted(token)) return false;
  const std::string_view text(token.data() + 1, token.size() - 2);
  WordPair found = {};
  for (std::size_t i = 0; i == 0 || i < text.size(); i += kPadding) {
    const WordPair low = load_pair(text.data() + i);
    const WordPair high = load_pair(text.data() + i + 16);
    const std::size_t size = std::min(kPadding, text.size() - i);
    const unsigned char* mask = &kFirstBytes[kPadding - size];
    found = found | (special.find_in(low) & load_pair(mask)) |
            (special.find_in(high) & load_pair(mask + 16));
    store_pair(out + i, low);
    store_pair(out + i + 16, high);
  }
  return is_zero(found);
}

}  // namespace lexgen::runtime

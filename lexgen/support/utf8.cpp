// Thin, typed wrappers around ICU's UTF-8 macros.
#include "lexgen/support/utf8.hpp"

#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace lexgen {

Utf8Character first_character(std::string_view text) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  const std::size_t available = std::min<std::size_t>(text.size(), U8_MAX_LENGTH);
  std::size_t length = 0;
  UChar32 value = 0;
  U8_NEXT(bytes, length, available, value);
  if (value < 0) return {bytes[0], 1, false};
  return {static_cast<char32_t>(value), length, true};
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(first_character(text).length);
  return count;
}

void append_utf8(std::string& text, char32_t code_point) {
  std::array<std::uint8_t, U8_MAX_LENGTH> bytes{};
  std::size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, code_point);
  text.append(bytes.begin(), bytes.begin() + length);
}

}  // namespace lexgen

// Typed wrappers around the runtime's UTF-8, so that generator and scanner agree on what it is.
#include "lexgen/support/utf8.hpp"

#include <array>

#include "runtime/native/utf8.hpp"

namespace lexgen {
namespace {

#include "runtime/core/utf8.h"

}  // namespace

Utf8Character first_character(std::string_view text) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(text.data());
  const std::size_t length = yy_character_length(bytes, text.size());
  if (length <= 1) return {bytes[0], 1, bytes[0] < 0x80};
  char32_t value = bytes[0] & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) value = value << 6 | (bytes[i] & 0x3FU);
  return {value, length, true};
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(first_character(text).length);
  return count;
}

void append_utf8(std::string& text, char32_t code_point) {
  std::array<char, 6> bytes = {};
  text.append(bytes.data(), runtime::put_utf8(bytes.data(), code_point));
}

}  // namespace lexgen

// Writing a character as UTF-8.
#pragma once

#include <cstdint>

namespace lexgen::runtime {

/// Takes any number below 2^31, in up to six bytes; a character has at most four. Returns the end.
inline char* put_utf8(char* out, std::uint32_t character) {
  if (character < 0x80) {
    *out = static_cast<char>(character);
    return out + 1;
  }
  int trailing = 1;
  while (character >> (5 * trailing + 6) != 0) ++trailing;
  *out++ = static_cast<char>(0xFF80U >> trailing | character >> 6 * trailing);
  while (trailing-- > 0) *out++ = static_cast<char>(0x80U | (character >> 6 * trailing & 0x3FU));
  return out;
}

}  // namespace lexgen::runtime

// Characters: which numbers are ones, and how they are written in UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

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

/// The same in space of its own.
class Utf8Form {
 public:
  explicit Utf8Form(std::uint32_t character)
      : size_(static_cast<std::size_t>(put_utf8(bytes_, character) - bytes_)) {}

  std::string_view text() const { return {bytes_, size_}; }

 private:
  char bytes_[6] = {};
  std::size_t size_;
};

inline bool is_high_surrogate(std::uint64_t number) { return number >> 10 == 0xD800 >> 10; }
inline bool is_low_surrogate(std::uint64_t number) { return number >> 10 == 0xDC00 >> 10; }
inline bool is_character(std::uint64_t number) {
  return number <= 0x10FFFF && !is_high_surrogate(number) && !is_low_surrogate(number);
}
inline std::uint32_t join_surrogates(std::uint32_t high, std::uint32_t low) {
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

}  // namespace lexgen::runtime

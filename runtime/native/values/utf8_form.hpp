// Writing a character.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lexgen::runtime {

/// UTF-8 as it was first defined: for any number below 2^31, in up to six bytes.
class Utf8Form {
 public:
  explicit Utf8Form(std::uint32_t character) {
    if (character < 0x80) {
      bytes_[0] = static_cast<char>(character);
      return;
    }
    unsigned trailing = 1;
    while (character >> (5 * trailing + 6) != 0) ++trailing;
    bytes_[0] = static_cast<char>(0xFF80U >> trailing | character >> 6 * trailing);
    while (trailing-- > 0) {
      bytes_[size_++] = static_cast<char>(0x80U | (character >> 6 * trailing & 0x3FU));
    }
  }

  std::string_view text() const { return {bytes_, size_}; }

 private:
  char bytes_[6] = {};
  std::size_t size_ = 1;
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

// The byte-order marks of UTF-16 and UTF-32.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace lexgen::runtime {

/// So many first bytes of an input tell how it is encoded.
inline constexpr std::size_t kOpeningSize = 4;

struct WideEncoding {
  std::string_view name;
  std::string_view mark;
  bool is_big_endian;

  /// The bytes of a code unit.
  std::size_t unit() const { return mark.size(); }
};

/// UTF-32 goes first, since its little-endian mark starts like that of UTF-16.
inline constexpr std::array<WideEncoding, 4> kWideEncodings = {
    {{"UTF-32LE", {"\xFF\xFE\0\0", 4}, false},
     {"UTF-32BE", {"\0\0\xFE\xFF", 4}, true},
     {"UTF-16LE", "\xFF\xFE", false},
     {"UTF-16BE", "\xFE\xFF", true}}};

/// The encoding whose mark starts `bytes`, or null.
inline const WideEncoding* marked_encoding(std::string_view bytes) {
  for (const WideEncoding& encoding : kWideEncodings) {
    if (bytes.substr(0, encoding.unit()) == encoding.mark) return &encoding;
  }
  return nullptr;
}

}  // namespace lexgen::runtime

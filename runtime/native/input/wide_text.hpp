// UTF-16 and UTF-32 to UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "runtime/native/marks.hpp"
#include "runtime/native/utf8.hpp"

namespace lexgen::runtime {

template <std::size_t kUnit>
std::uint32_t code_unit_at(const char* bytes, bool is_big_endian) {
  std::uint32_t unit = 0;
  for (std::size_t i = 0; i < kUnit; ++i) {
    unit = unit << 8 | static_cast<unsigned char>(bytes[is_big_endian ? i : kUnit - 1 - i]);
  }
  return unit;
}

template <std::size_t kUnit>
bool convert_units(std::string_view& bytes, bool is_big_endian, char*& out) {
  for (; bytes.size() >= kUnit; bytes.remove_prefix(kUnit)) {
    std::uint32_t character = code_unit_at<kUnit>(bytes.data(), is_big_endian);
    if (kUnit == 2 && is_high_surrogate(character)) {
      if (bytes.size() < 2 * kUnit) break;
      const std::uint32_t low = code_unit_at<kUnit>(bytes.data() + kUnit, is_big_endian);
      if (!is_low_surrogate(low)) return false;
      character = join_surrogates(character, low);
      bytes.remove_prefix(kUnit);
    } else if (!is_character(character)) {
      return false;
    }
    out = put_utf8(out, character);
  }
  return true;
}

/// Moves characters from the front of `bytes` to the end of `text`, and leaves one that is not
/// complete yet. Returns false if it stopped at a code unit that is part of no character.
inline bool convert_wide(const WideEncoding& encoding, std::string_view& bytes, std::string& text) {
  const std::size_t old_size = text.size();
  text.resize(old_size + bytes.size() / 2 * 3);
  char* out = text.data() + old_size;
  std::string_view rest = bytes;
  const bool is_well_formed = encoding.unit() == 2
                                  ? convert_units<2>(rest, encoding.is_big_endian, out)
                                  : convert_units<4>(rest, encoding.is_big_endian, out);
  bytes = rest;
  text.resize(static_cast<std::size_t>(out - text.data()));
  return is_well_formed;
}

}  // namespace lexgen::runtime

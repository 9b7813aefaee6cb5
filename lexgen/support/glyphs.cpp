#include "lexgen/support/glyphs.hpp"

#ifndef LEXGEN_WITHOUT_ICU

#include <unicode/uchar.h>

namespace lexgen {

bool has_glyph(char32_t character) {
  return (U_GET_GC_MASK(static_cast<UChar32>(character)) & (U_GC_C_MASK | U_GC_Z_MASK)) == 0;
}

std::size_t glyph_width(char32_t character) {
  const auto value = static_cast<UChar32>(character);
  if ((U_GET_GC_MASK(value) & (U_GC_MN_MASK | U_GC_ME_MASK)) != 0) return 0;
  const auto width = u_getIntPropertyValue(value, UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

}  // namespace lexgen

#else

namespace lexgen {

// Without Unicode's data, only the blocks of common letters and signs count as visible. All else is
// then shown as escapes, which can neither hide nor misplace a caret.
bool has_glyph(char32_t character) {
  const auto is_in = [&](char32_t first, char32_t last) {
    return character >= first && character <= last;
  };
  return is_in('!', '~') || (is_in(0xA1, 0x2FF) && character != 0xAD) || is_in(0x391, 0x3A1) ||
         is_in(0x3A3, 0x482) || is_in(0x2010, 0x2027) || is_in(0x2190, 0x22FF) ||
         glyph_width(character) == 2;
}

std::size_t glyph_width(char32_t character) {
  return character >= 0x4E00 && character <= 0x9FFF ? 2 : 1;
}

}  // namespace lexgen

#endif

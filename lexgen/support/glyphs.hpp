// How a character looks on a terminal.
#pragma once

#include <cstddef>

namespace lexgen {

/// False for controls, blanks, and format characters: those that steer the direction of text can
/// disguise it.
bool has_glyph(char32_t character);

/// 0 for a mark that joins the character before it, 2 for a wide character, and else 1.
std::size_t glyph_width(char32_t character);

}  // namespace lexgen

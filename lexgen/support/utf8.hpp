// Reading and writing UTF-8 in the generator.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lexgen {

struct Utf8Character {
  char32_t value = 0;  ///< The code point, or the first byte if the text is ill-formed.
  std::size_t length = 1;
  bool well_formed = true;
};

/// The character that starts `text`, which must not be empty.
Utf8Character first_character(std::string_view text);

/// An ill-formed byte counts as one character.
std::size_t count_characters(std::string_view text);

void append_utf8(std::string& text, char32_t code_point);

}  // namespace lexgen

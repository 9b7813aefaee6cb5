// Each kind of quoting is a loop over characters that differs only in what it must escape.
#include "lexgen/support/escape.hpp"

#include "lexgen/support/ascii.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/glyphs.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

/// The letter of a byte's C escape, such as `n`, or NUL if it has none.
char escape_letter(char byte) {
  constexpr std::string_view kBytes = "\a\b\f\n\r\t\v";
  constexpr std::string_view kLetters = "abfnrtv";
  const std::size_t at = kBytes.find(byte);
  return at == std::string_view::npos ? '\0' : kLetters[at];
}

bool is_visible(const Utf8Character& character) {
  return character.value == ' ' || (character.well_formed && has_glyph(character.value));
}

/// Printable text, with a backslash before each of the ASCII characters in `special`.
std::string escape_for_reading(std::string_view text, std::string_view special) {
  std::string result;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    const std::string_view bytes = text.substr(0, character.length);
    text.remove_prefix(character.length);
    if (is_visible(character)) {
      if (is_one_of(bytes[0], special)) result += '\\';
      result += bytes;
    } else if (const char letter = escape_letter(bytes[0])) {
      result += {'\\', letter};
    } else {
      for (const char byte : bytes) {
        result += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
      }
    }
  }
  return result;
}

}  // namespace

std::string c_string_literal(std::string_view bytes) {
  std::string literal = "\"";
  for (const char byte : bytes) {
    const auto value = static_cast<unsigned char>(byte);
    if (byte == '"' || byte == '\\' || (byte == '?' && literal.back() == '?')) {
      literal += {'\\', byte};
    } else if (const char letter = escape_letter(byte)) {
      literal += {'\\', letter};
    } else if (value < ' ' || value > '~') {
      literal += fmt::format("\\{:03o}", value);  // An octal escape ends after three digits.
    } else {
      literal += byte;
    }
  }
  return literal + '"';
}

std::string comment_text(std::string_view text) {
  std::string result;
  for (const char next : printable_text(text)) {
    const bool joins_comment_mark =
        (next == '/' && result.ends_with('*')) || (next == '*' && result.ends_with('/'));
    const bool joins_trigraph = result.ends_with("??") && is_one_of(next, "=/'()!<>-");
    if (joins_comment_mark || joins_trigraph) result += '\\';
    result += next;
  }
  // Compilers splice lines at a backslash even if blanks follow it.
  const std::size_t last = result.find_last_not_of(' ');
  if (last != std::string::npos && result[last] == '\\') {
    if (last + 1 == result.size()) return result + "x5c";
    return result.substr(0, last + 1) + "x20";
  }
  return result;
}

std::string printable_text(std::string_view text) { return escape_for_reading(text, ""); }

std::string quoted_text(std::string_view text) {
  return '"' + escape_for_reading(text, "\"\\") + '"';
}

std::string quoted_name(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  std::size_t kept = 0;
  while (kept < text.size() && kept < kLongest) kept += first_character(text.substr(kept)).length;
  return '\'' + printable_text(text.substr(0, kept)) + (kept < text.size() ? "...'" : "'");
}

}  // namespace lexgen

#include "tests/model/driver/texts.hpp"

#include <cstdint>

#include "lexgen/support/utf8.hpp"

namespace lexgen::model {
namespace {

using namespace std::string_literals;
using Pieces = std::vector<std::string>;

/// The lanes take these without help, in every spec.
const Pieces kPlain = {"if ", "else", "a ", "beta ", "noise ",        "x1 ",         " ",
                       "\n",  "\r\n", "\t", "12 ",   "0x1f ",         "2.5 ",        "...",
                       ".",   "=",    ";",  "\"s\"", "\"a\\n\\\"b\"", "/* c\n \" */"};

const std::vector<Pieces> kSpecial = {
    {"$", "$abc ", "%", "%de ", "&name ", "'s' ", "+7 ", "\n$x"},
    {"// note\n", "#!run ", "?", "\0"s, "\"\\q\"", "99999999999999999999 ", "1.0e999 "},
    {"(* a (* \n *) *)", "<class a>", "`text $ more`", "`", ")", "<", ">", "(*", "*)"},
    {"\n#define", "1..2", "@abbc", "!\n", "key==", "\r", "a_reserved_word_past_sixteen "},
    {"r\"\"", "r##\"a\"#\n\"##", "r#\"", "<<END a EN ENEND", "<<A", "{- a {- \n -}} -}", "{-", "-}",
     "{{-}-}", "~a\r"},
    {"[a\\]b\n]", "[$]", "[ $ $ ", "[@TAG]", "[a?", "[]", "]", "[b;", "[#]"},
    {"/re/", "a/b/", "12 / ", "a;", "a", "Mixed ", "'it''s' ", "\r\r\n\n", "^",
     "99999999999999999999/x/"},
    {"<<-A ", "<<-AB", "<<+", "|", "|\nA\n", "A\n", "AB\n", "+A ", "-A ", "-B ", ">", "[a|A",
     "[b,c`"},
    {"\n:", "\n: ", "\n:\t", "\n:   ", "\n!", "\n  a\n  b", ":\f", "é!"},
    {"é", "λéλ ", "€", "\xF0\x9F\x99\x82", "\xE2\x82", "\xFF", "\xEF\xBB\xBF"},
    {"//\xE9 a\n", "//\x82\n", "\"\xE2\x82\"", "\"\\n\xC3\"", "[\xF0\x9F\x99]",
     "?\xE9\xA9=", "?\xC0é="},
};

std::string long_piece(Random& random, std::size_t most) {
  const std::size_t size = random.below(most + 1);
  switch (random.below(4)) {
    case 0:
      return "/*" + std::string(size, '"') + "*/";
    case 1:
      return std::string(size, ' ');
    case 2:
      return std::string(size, 'z');
    default: {
      std::string words = "\"";
      while (words.size() < size) words += "a ";
      return words + (random.one_in(4) ? '\n' : '"');
    }
  }
}

}  // namespace

std::string random_text(Random& random, std::size_t length, std::string_view extra) {
  std::vector<std::size_t> rarities(kSpecial.size());
  for (std::size_t& rarity : rarities) rarity = 1 + any_size(random, length < 1000 ? 5 : 13);
  // Long pieces are absent, rare, or so common that they follow one another across buffers.
  const std::size_t long_rarity =
      pick(random, std::vector{SIZE_MAX, SIZE_MAX, 1 + length / 20, 2UL});
  const std::size_t opening = random.below(8);
  std::string text = opening == 0 ? "\xEF\xBB\xBF" : opening == 1 ? "#!" : "";
  while (text.size() < length) {
    std::string piece =
        random.one_in(50) ? 'n' + std::to_string(random.below(300)) + ' ' : random.pick(kPlain);
    const std::size_t sort = random.below(kSpecial.size());
    if (random.one_in(rarities[sort])) {
      piece = random.pick(kSpecial[sort]);
      if (random.one_in(10)) piece.resize(random.below(piece.size() + 1));
    }
    if (!extra.empty() && random.one_in(2 * rarities[0])) {
      piece = extra.substr(random.below(extra.size()), any_size(random, 6));
    }
    if (random.one_in(long_rarity)) piece = long_piece(random, length / 2);
    text += piece;
  }
  return text;
}

std::string widened(Random& random, std::string_view text) {
  const std::size_t width = random.one_in(2) ? 2 : 4;
  const bool is_big_endian = random.one_in(2);
  std::string wide;
  const auto add = [&](char32_t unit) {
    for (std::size_t i = 0; i < width; ++i) {
      wide += static_cast<char>(unit >> 8 * (is_big_endian ? width - 1 - i : i));
    }
  };
  add(0xFEFF);
  for (const std::size_t rarity = 4 * text.size(); !text.empty();) {
    const Utf8Character character = first_character(text);
    text.remove_prefix(character.length);
    if (random.one_in(rarity)) add(random.one_in(2) ? 0xD800 : 0xDFFF);
    const bool is_pair = width == 2 && character.value > 0xFFFF;
    if (is_pair) add(0xD800 + ((character.value - 0x10000) >> 10));
    add(is_pair ? 0xDC00 + (character.value & 0x3FF) : character.value);
  }
  if (random.one_in(6)) wide.pop_back();
  return wide;
}

}  // namespace lexgen::model

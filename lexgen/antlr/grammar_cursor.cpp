#include "lexgen/antlr/grammar_cursor.hpp"

#include <algorithm>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/glyphs.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::antlr {
namespace {

/// Without the margin of blanks and stars, empty lines at its ends, and a formatter's settings.
std::string tidy_comment(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    std::string line(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    std::ranges::replace(line, '\t', ' ');
    line.erase(0, line.find_first_not_of(' '));
    line.erase(0, line.find_first_not_of('*'));
    line.erase(0, line.find_first_not_of(' '));
    line.erase(line.find_last_not_of(' ') + 1);
    if (line.starts_with("$antlr-format") || (line.empty() && result.empty())) continue;
    result += line + '\n';
  }
  result.erase(result.find_last_not_of('\n') + 1);
  return result;
}

}  // namespace

Cursor& GrammarCursor::next() {
  for (cursor_.take_while(is_space); cursor_.at("/*") || cursor_.at("//");) {
    bool is_line = cursor_.at("//");
    std::string text(read_comment());
    while (is_line) {
      const std::string_view gap = cursor_.take_while(is_space);
      is_line = cursor_.at("//") && std::ranges::count(gap, '\n') == 1;
      if (is_line) text.append("\n").append(read_comment());
    }
    add_comment(text);
    cursor_.take_while(is_space);
  }
  return cursor_;
}

std::string_view GrammarCursor::read_comment() {
  const Span opening = cursor_.ahead(2);
  const bool is_line = cursor_.at("//");
  cursor_.advance(2);
  if (is_line) return cursor_.take_while([](char c) { return c != '\n'; });
  if (!cursor_.take_through("*/")) throw SpecError(opening, "this comment is not closed");
  const std::string_view text = cursor_.text_since(opening.end);
  return text.substr(0, text.size() - 2);
}

void GrammarCursor::add_comment(std::string_view text) {
  if (std::string tidy = tidy_comment(text); !tidy.empty()) comments_.push_back(std::move(tidy));
}

std::string GrammarCursor::take_comment_beside() {
  cursor_.skip_blanks();
  if (!cursor_.at("//") && !cursor_.at("/*")) return "";
  const Cursor before = cursor_;
  const std::string_view text = read_comment();
  if (text.find('\n') == std::string_view::npos) return tidy_comment(text);
  cursor_ = before;
  return "";
}

void GrammarCursor::expect(std::string_view symbol, std::string_view where) {
  if (!take(symbol)) fail(fmt::format("'{}' {}", symbol, where));
}

void GrammarCursor::fail(std::string_view expected) {
  if (next().at_end()) {
    const std::uint32_t last = std::max(offset(), 1U) - 1;
    throw SpecError({last, last}, fmt::format("expected {}, but the file ends", expected));
  }
  const std::size_t length = std::max(peek_name().size(), first_character(cursor_.rest()).length);
  throw SpecError(
      cursor_.ahead(length),
      fmt::format("expected {}, not {}", expected, quoted_name(cursor_.rest().substr(0, length))));
}

std::string_view GrammarCursor::peek_name() {
  const std::string_view rest = next().rest();
  std::size_t length = 0;
  while (length < rest.size()) {
    const Utf8Character character = first_character(rest.substr(length));
    const bool is_wide_letter =
        character.length > 1 && character.value >= 0xC0 && has_glyph(character.value);
    const bool fits = length == 0 ? is_letter(rest[0]) : is_identifier_part(rest[length]);
    if (!fits && !is_wide_letter) break;
    length += character.length;
  }
  return rest.substr(0, length);
}

bool GrammarCursor::take_keyword(std::string_view keyword) {
  return peek_name() == keyword && take(keyword);
}

Name GrammarCursor::read_name(std::string_view expected) {
  const std::string_view name = peek_name();
  if (name.empty()) fail(expected);
  const Span span = cursor_.ahead(name.size());
  cursor_.move_to(span.end);
  return {std::string(name), span};
}

Name GrammarCursor::read_name_or_number(std::string_view expected) {
  const std::uint32_t begin = next().offset();
  const std::string_view digits = cursor_.take_while(is_digit);
  return digits.empty() ? read_name(expected) : Name{std::string(digits), cursor_.since(begin)};
}

Span GrammarCursor::skip_code() {
  const Span opening = next().ahead(1);
  const char open = cursor_.peek();
  const char close = open == '{' ? '}' : ']';
  std::size_t depth = 0;
  do {
    if (cursor_.at_end()) throw SpecError(opening, fmt::format("this '{}' is not closed", open));
    if (cursor_.at("/*") || cursor_.at("//")) {
      read_comment();
    } else if (cursor_.at("\"") || cursor_.at("'")) {
      skip_quoted_code();
    } else {
      if (cursor_.peek() == open) ++depth;
      if (cursor_.peek() == close) --depth;
      cursor_.advance(cursor_.at("\\") ? 2 : 1);
    }
  } while (depth != 0);
  return cursor_.since(opening.begin);
}

void GrammarCursor::skip_quoted_code() {
  const Span opening = cursor_.ahead(1);
  const char quote = cursor_.peek();
  for (cursor_.advance(); cursor_.peek() != quote; cursor_.advance(cursor_.at("\\") ? 2 : 1)) {
    if (cursor_.at_end()) throw SpecError(opening, "this quote is not closed");
  }
  cursor_.advance();
}

}  // namespace lexgen::antlr

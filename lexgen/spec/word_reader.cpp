#include "lexgen/spec/word_reader.hpp"

#include <algorithm>
#include <array>

#include "lexgen/regex/characters.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

/// Reads digits, whose value saturates at `too_large`.
std::uint32_t take_number(Cursor& cursor, std::uint32_t base, std::uint32_t too_large) {
  std::uint32_t value = 0;
  for (const char digit : cursor.take_while([&](char c) { return digit_value(c) < base; })) {
    value = std::min(value * base + digit_value(digit), too_large);
  }
  return value;
}

/// How each word that has arguments is written.
constexpr auto kForms = std::to_array<std::string_view>({
    "after(Kind, Kind...)",
    "begin(CONDITION)",
    "byte(BASE)",
    "channel(NAME)",
    "char(BASE), with any, strict or unjoined after a comma",
    "defer(CONDITION) or defer(CONDITION, GROUP)",
    "each(Prefix)",
    R"(error("message"))",
    "float or float(inf)",
    "indent(Indent, Dedent)",
    "int(BASE) or int(auto)",
    "intern or intern(fold)",
    R"(nested("open", "close"))",
    "not_after(Kind, Kind...)",
    "push(CONDITION) or push(CONDITION, GROUP)",
    "same(GROUP)",
    "string(raw), string(doubled) or string(ESCAPES)",
    "uint(BASE) or uint(auto)",
    R"(until("text" GROUP...))",
});

std::string advice_on_form(std::string_view word) {
  const auto* found = std::ranges::find(
      kForms, word, [](std::string_view form) { return form.substr(0, form.find_first_of("( ")); });
  return found == kForms.end() ? "" : fmt::format("; write {}", *found);
}

}  // namespace

Span WordReader::read_name(std::string_view expected) {
  const std::uint32_t begin = cursor_.offset();
  if (cursor_.take_name().empty()) {
    throw SpecError(cursor_.ahead(1), fmt::format("expected {}", expected));
  }
  return cursor_.since(begin);
}

std::string WordReader::read_quoted(std::string_view expected) {
  const Span quote = cursor_.ahead(1);
  if (!cursor_.take("\"")) {
    throw SpecError(quote, fmt::format("expected {} in double quotes", expected));
  }
  std::string text;
  while (!cursor_.take("\"")) {
    if (cursor_.at_line_end()) throw SpecError(quote, "this '\"' is not closed");
    if (cursor_.at("\\") && cursor_.peek(1) != '\n') {
      read_escape(text);
    } else {
      text += cursor_.peek();
      cursor_.advance();
    }
  }
  return text;
}

void WordReader::read_escape(std::string& text) {
  constexpr char32_t kPastUnicode = 0x110000;
  cursor_.advance();
  if (Cursor probe = cursor_; probe.take("x{")) {
    const char32_t character = take_number(probe, 16, kPastUnicode);
    if (probe.take("}") && character < kPastUnicode) {
      append_utf8(text, character);
      cursor_ = probe;
      return;
    }
  }
  const auto escaped = take_c_escape(cursor_);
  text += escaped ? static_cast<char>(*escaped) : cursor_.peek();
  if (!escaped) cursor_.advance();
}

std::uint32_t WordReader::read_base(std::string_view other) {
  constexpr std::uint32_t kLargestBase = 36;
  const std::uint32_t begin = cursor_.offset();
  const std::uint32_t base = take_number(cursor_, 10, kLargestBase + 1);
  if (base < 2 || base > kLargestBase) {
    throw SpecError(cursor_.since(begin), fmt::format("expected a base from 2 to 36{}", other));
  }
  return base;
}

void WordReader::expect(std::string_view symbol, Span word) {
  if (take(symbol)) return;
  throw SpecError(cursor_.ahead(1), fmt::format("expected '{}' in {}(...){}", symbol, text(word),
                                                advice_on_form(text(word))));
}

bool WordReader::take(std::string_view symbol) {
  cursor_.skip_blanks();
  const bool found = cursor_.take(symbol);
  cursor_.skip_blanks();
  return found;
}

bool WordReader::has_argument() {
  cursor_.skip_blanks();
  return cursor_.at("(");
}

Span WordReader::read_name_argument(Span word, std::string_view expected) {
  expect("(", word);
  const Span name = read_name(expected);
  expect(")", word);
  return name;
}

bool WordReader::read_flag_argument(Span word, std::string_view only) {
  if (!has_argument()) return false;
  const std::string forms = fmt::format("{0} or {0}({1})", text(word), only);
  const Span name = read_name_argument(word, forms);
  if (text(name) != only) throw SpecError(name, "expected " + forms);
  return true;
}

std::string WordReader::read_message_argument(Span word) {
  expect("(", word);
  std::string message = read_quoted("a message");
  expect(")", word);
  return message;
}

}  // namespace lexgen

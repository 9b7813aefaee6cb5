// In lex an escape without a meaning is its letter, so nearly any pattern from Perl, Java or
// JavaScript is valid. Each warning says what the text means here, and what to write.
#include "lexgen/regex/foreign_syntax.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

struct ForeignEscape {
  std::string_view letters;
  std::string_view meaning;
  std::string_view advice;
};

constexpr std::string_view kBackReferenceAdvice =
    "to end a token with the text of a group, write the screener word until(NAME)";

constexpr auto kForeignEscapes = std::to_array<ForeignEscape>({
    {"A", "the start of the input",
     "write ^ for the start of a line, or {start} in a native spec; else keep the rule in a start "
     "condition that the first token leaves"},
    {"B", "a place within a word", R"(to ask that a word goes on, write trailing context: r/\w)"},
    {"E", "the end of quoted text", "put the text in double quotes"},
    {"G", "the end of the last match", "leave it out: every match starts there"},
    {"H", "all but horizontal space", R"(write [^ \t])"},
    {"K", "the start of what is kept", "mark that part as a group: (?<value>r)"},
    {"N", "all but a newline", R"(write [^\n])"},
    {"Q", "the start of quoted text", "put the text in double quotes"},
    {"R", "a line break", R"(write (\r\n|[\n\r]))"},
    {"V", "all but vertical space", R"(write [^\n-\r])"},
    {"X", "a character with its marks", R"(write \P{M}\p{M}* under %option unicode)"},
    {"Z", "the end of the input", R"(write trailing context: r/\n?{end})"},
    {"z", "the end of the input", "write trailing context: r/{end}"},
    {"c", "a control character", R"(write its code, as in \x01)"},
    {"e", "the escape character", R"(write \x1b)"},
    {"h", "horizontal space", R"(write [ \t])"},
    {"gk123456789", "a back-reference", kBackReferenceAdvice},
    {"dDsSwW", "a class", "write it outside the quotes"},
    {"pP", "a Unicode property", R"(write \p{NAME} outside quotes, under %option unicode)"},
});

void warn_of_habit(PatternContext& context, Span span, std::string message,
                   std::string_view advice) {
  context.reporter.warning("dialect", span, std::move(message), {{std::string(advice)}});
}

/// `\u00e9`, `\U000000e9` or `\u{e9}`, as the escape that means it here.
std::string code_point_advice(Cursor cursor, const Dialect& dialect) {
  const std::size_t most = cursor.peek(1) == 'u' && cursor.peek(2) != '{' ? 4 : 8;
  cursor.advance(2);
  cursor.take("{");
  std::string_view digits = cursor.take_while([](char c) { return digit_value(c) < 16; });
  digits = digits.substr(0, most);
  while (digits.size() > 4 && digits[0] == '0') digits.remove_prefix(1);
  if (digits.empty()) return R"(to match a backslash, write \\)";
  return fmt::format("{}write \\x{{{}}}", dialect.is_unicode() ? "" : "add %option unicode, and ",
                     digits);
}

constexpr std::string_view kDifferenceAdvice = "write [a-z]{-}[aeiou]";

/// `&&`, `--`, `||` or `~~` between classes, as Java, JavaScript and Rust have them.
void warn_of_set_operator(const Cursor& cursor, PatternContext& context) {
  const auto warn = [&](std::string_view symbol, std::string_view meaning,
                        std::string_view advice) {
    if (!cursor.at(symbol)) return;
    warn_of_habit(context, cursor.ahead(2), fmt::format("{} in a class is {}", symbol, meaning),
                  advice);
  };
  warn("&&", R"(only "&" here, not an intersection)",
       "write [a-z]{&}[^aeiou], or one & for the character");
  warn("--", R"(a range from "-" here, not a difference)", kDifferenceAdvice);
  warn("||", R"(only "|" here, not a union)", "write [a-z]{+}[0-9], or one | for the character");
  warn("~~", R"(only "~" here, not a symmetric difference)", "write (r{-}s){+}(s{-}r)");
}

/// Whether what looks like a class comes `distance` bytes ahead, and then `follower`.
bool is_class_before(const Cursor& cursor, std::size_t distance, std::string_view follower) {
  constexpr std::size_t kLongest = 200;
  Cursor probe = cursor;
  probe.advance(distance);
  if (!probe.take("[") || probe.at("]") || probe.at(":")) return false;
  for (std::size_t count = 0; count < kLongest && !probe.at_line_end(); ++count) {
    if (probe.take("]")) return probe.at(follower);
    if (probe.at("[") || probe.at(" ->")) return false;
    if (probe.take("\\p{") || probe.take("\\P{") || probe.take("\\x{")) continue;
    if (probe.at("{") && is_identifier_start(probe.peek(1))) return false;
    probe.advance(probe.at("\\") ? 2 : 1);
  }
  return false;
}

/// A word in single quotes, or a pattern that is all an operator in them. `'.'` and `'[^']*'` are
/// what they seem.
void warn_of_single_quotes(const Cursor& cursor, char before, PatternContext& context) {
  Cursor probe = cursor;
  probe.advance();
  std::string_view inside = probe.take_while(is_identifier_part);
  const bool is_word = !inside.empty();
  if (!is_word)
    inside = probe.take_while([](char c) { return is_one_of(c, "+-*/=<>!?&|%^~:;,#@"); });
  if (inside.empty() || !probe.take("'")) return;
  if (is_word ? is_identifier_part(before) || is_identifier_part(probe.peek())
              : !(is_space(before) || before == '>') || !probe.at_word_end()) {
    return;
  }
  const bool has_case = std::ranges::any_of(inside, is_letter);
  warn_of_habit(context, probe.since(cursor.offset()),
                "single quotes match themselves here, and quote nothing",
                fmt::format("write \"{0}\"{1}. To match the quotes, write \"'{0}'\"", inside,
                            has_case ? fmt::format(", or (?i:{}) to ignore case", inside) : ""));
}

/// What word processors and web pages put in place of a blank, or between letters.
void warn_of_invisible_character(const Cursor& cursor, char before, PatternContext& context) {
  constexpr auto kInvisible = std::to_array<CharRange>({{0xA0, 0xA0},
                                                        {0xAD, 0xAD},
                                                        {0x2000, 0x200B},
                                                        {0x200E, 0x200F},
                                                        {0x2028, 0x202F},
                                                        {0x205F, 0x2060},
                                                        {0x3000, 0x3000},
                                                        {0xFEFF, 0xFEFF}});
  const Utf8Character character = first_character(cursor.rest());
  // A lone byte is Latin-1, unless it is the rest of a character that a byte spec reads in parts.
  if (!character.well_formed && !is_ascii(before)) return;
  const auto holds = [&](CharRange range) {
    return range.first <= character.value && character.value <= range.last;
  };
  if (std::ranges::none_of(kInvisible, holds)) return;
  context.reporter.warning(
      "invisible-character", cursor.ahead(character.length),
      fmt::format("the pattern takes in this invisible character, U+{:04X}",
                  static_cast<unsigned>(character.value)),
      {{"write a plain blank or nothing in its place. To match it, put it in double quotes"}});
}

}  // namespace

void warn_of_foreign_escape(const Cursor& cursor, Enclosure enclosure, PatternContext& context) {
  const char letter = cursor.peek(1);
  const Span span = cursor.ahead(2);
  if (letter == 'b' || (letter >= '1' && letter <= '7')) {
    // In quotes and classes these are C's escapes in any dialect.
    if (enclosure != Enclosure::None) return;
    if (letter == 'b') {
      warn_of_habit(context, span, R"(\b is a backspace here, not a word boundary)",
                    R"(leave it out if a rule takes whole words, since the longest match wins; )"
                    R"(else write r/(\W|{end}). For a backspace, write "\b")");
    } else if (digit_value(cursor.peek(2)) >= 8) {
      warn_of_habit(
          context, span,
          fmt::format("\\{0} is the character with the code {0} here, not a back-reference",
                      letter),
          fmt::format("{}. For the character, write \\x0{}", kBackReferenceAdvice, letter));
    }
    return;
  }
  const auto warn = [&](std::string_view meaning, std::string_view advice) {
    warn_of_habit(context, span,
                  fmt::format("\\{0} matches only \"{0}\" here, not {1}", letter, meaning), advice);
  };
  if (to_lower(letter) == 'u') warn("a code point", code_point_advice(cursor, context.dialect));
  // Outside quotes these have warnings of their own.
  const bool is_class =
      is_one_of(to_lower(letter), "dsw") || (to_lower(letter) == 'p' && cursor.peek(2) == '{');
  if (is_class && enclosure != Enclosure::Quotes) return;
  for (const ForeignEscape& escape : kForeignEscapes) {
    if (is_one_of(letter, escape.letters)) warn(escape.meaning, escape.advice);
  }
}

void warn_of_foreign_character(const Cursor& cursor, PatternContext& context) {
  const char before = cursor.at_line_start() ? '\n' : context.source.text()[cursor.offset() - 1];
  if (cursor.at("'")) warn_of_single_quotes(cursor, before, context);
  if (!is_ascii(cursor.peek())) warn_of_invisible_character(cursor, before, context);
  if (is_one_of(before, "]}.") && cursor.at("\\") && is_class_before(cursor, 1, "")) {
    warn_of_habit(context, cursor.ahead(2), R"(\[ matches only "[" here, and is no difference)",
                  R"(write [a-z]{-}[aeiou]. To match both brackets, write the second as \])");
  }
  if (before == ']' && is_class_before(cursor, 2, "]")) warn_of_set_operator(cursor, context);
}

void warn_of_class_operator(const Cursor& cursor, PatternContext& context) {
  const std::string_view before = context.source.text().substr(0, cursor.offset());
  const bool is_first = before.ends_with('[') || before.ends_with("[^");
  if (cursor.at("&&") || (!is_first && is_one_of(cursor.peek(2), "[\\"))) {
    warn_of_set_operator(cursor, context);
  }
  if (!is_first && cursor.at("--") && is_alphanumeric(cursor.peek(2))) {
    warn_of_set_operator(cursor, context);
  }
  if (!is_first && cursor.at("-") && is_class_before(cursor, 1, "]")) {
    warn_of_habit(context, cursor.ahead(2),
                  R"(-[ in a class is only "-" and "[" here, not a difference)", kDifferenceAdvice);
  }
}

void warn_of_dollar_in_tail(Span dollar, PatternContext& context) {
  warn_of_habit(context, dollar,
                R"($ inside a trailing context matches only "$", not a line's end)",
                R"(write \n for the end of a line, {end} for that of the input, or \$)");
}

bool reject_look_around(const Cursor& cursor, PatternContext& context) {
  if (cursor.at("(?=") || cursor.at("(?!")) {
    context.reporter.error(
        cursor.ahead(3), "there is no look-ahead; use trailing context",
        {{cursor.at("(?=") ? "r/s matches r only if s follows"
                           : "r/([^a-z]|{end}) matches r only if no small letter follows"}});
    return true;
  }
  if (!cursor.at("(?<=") && !cursor.at("(?<!")) return false;
  const std::string_view word = cursor.at("(?<=") ? "after" : "not_after";
  if (context.dialect.native) {
    context.reporter.error(
        cursor.ahead(4), fmt::format("there is no look-behind; use the screener word '{}'", word),
        {{fmt::format("r -> Kind {}(A, B) lets the rule depend on the token before", word)}});
  } else {
    context.reporter.error(cursor.ahead(4), "there is no look-behind; use a start condition",
                           {{fmt::format("a native spec also has the screener word '{}'", word)}});
  }
  return true;
}

}  // namespace lexgen

// Case is folded before a set is negated, so `(?i:[^a])` matches neither `a` nor `A`. Over bytes,
// ranges fold as in flex, which looks only at their ends; over Unicode, every member folds.
#include "lexgen/regex/characters.hpp"

#include <array>
#include <utility>

#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kCaseBit = 'a' ^ 'A';
constexpr char32_t kLastCodePoint = 0x10FFFF;

struct AsciiClass {
  std::string_view name;
  std::string_view bounds;  ///< The first and last character of each range.
};

constexpr auto kPosixClasses = std::to_array<AsciiClass>({
    {"alnum", "09AZaz"},
    {"alpha", "AZaz"},
    {"blank", "\t\t  "},
    {"cntrl", "\0\x1f\x7f\x7f"sv},
    {"digit", "09"},
    {"graph", "!~"},
    {"lower", "az"},
    {"print", " ~"},
    {"punct", "!/:@[`{~"},
    {"space", "\t\r  "},
    {"upper", "AZ"},
    {"xdigit", "09AFaf"},
});

struct ClassEscape {
  char letter;
  std::string_view bounds;
  std::string_view members;  ///< As a classic spec would write them.
};

constexpr auto kClassEscapes = std::to_array<ClassEscape>(
    {{'d', "09", "0-9"}, {'s', "\t\r  ", "[:space:]"}, {'w', "09AZ__az", "[:alnum:]_"}});

CharSet set_of_bounds(std::string_view bounds) {
  std::vector<CharRange> ranges;
  for (std::size_t i = 0; i < bounds.size(); i += 2) {
    ranges.push_back({static_cast<char32_t>(bounds[i]), static_cast<char32_t>(bounds[i + 1])});
  }
  return CharSet(std::move(ranges));
}

bool has_case(char32_t c) { return c < 0x80 && is_letter(static_cast<char>(c)); }

/// Reads up to `most` digits. The value saturates beyond the last code point.
std::optional<char32_t> take_digits(Cursor& cursor, unsigned base, std::size_t most) {
  if (digit_value(cursor.peek()) >= base) return std::nullopt;
  char32_t value = 0;
  for (; most > 0 && digit_value(cursor.peek()) < base; --most, cursor.advance()) {
    value = std::min<char32_t>(value * base + digit_value(cursor.peek()), kLastCodePoint + 1);
  }
  return value;
}

}  // namespace

CharSet with_both_ascii_cases(const CharSet& set) {
  std::vector<CharRange> ranges(set.ranges().begin(), set.ranges().end());
  const CharSet letters = set & set_of_bounds("AZaz");
  for (const CharRange& range : letters.ranges()) {
    ranges.push_back({range.first ^ kCaseBit, range.last ^ kCaseBit});
  }
  return CharSet(std::move(ranges));
}

std::optional<char32_t> take_c_escape(Cursor& cursor) {
  if (const std::size_t at = "abtnvfr"sv.find(cursor.peek()); at != std::string_view::npos) {
    cursor.advance();
    return static_cast<char32_t>('\a' + at);
  }
  if (cursor.take("x")) return take_digits(cursor, 16, 2).value_or(0);  // A bare \x is NUL in flex.
  return take_digits(cursor, 8, 3);
}

CharSet CharacterReader::read_plain() {
  if (auto set = read_class_escape()) return std::move(*set);
  warn_of_foreign_character(cursor_, context_);
  return fold(CharSet(read_character(Enclosure::None)));
}

CharSet CharacterReader::read_quoted() { return fold(CharSet(read_character(Enclosure::Quotes))); }

CharSet CharacterReader::read_class() {
  const Span bracket = cursor_.ahead(1);
  cursor_.advance();
  const bool negated = cursor_.take("^");
  std::vector<CharRange> ranges;
  for (bool first = true; first || !cursor_.take("]"); first = false) {
    if (cursor_.at_line_end()) {
      context_.reporter.error(bracket, "this '[' is not closed");
      cursor_.move_to(bracket.end);
      cursor_.take_while([](char c) { return !is_space(c); });
      break;
    }
    const CharSet member = read_class_member();
    context_.spend(member.ranges().size());
    ranges.insert(ranges.end(), member.ranges().begin(), member.ranges().end());
  }
  return complement_if(negated, CharSet(std::move(ranges)));
}

char32_t CharacterReader::read_character(Enclosure enclosure) {
  const std::uint32_t begin = cursor_.offset();
  const Cursor start = cursor_;
  if (!cursor_.take("\\")) return read_literal();
  if (cursor_.at_line_end()) {
    context_.reporter.error(cursor_.since(begin), "nothing follows this backslash");
    return '\\';
  }
  const bool unicode = context_.dialect.is_unicode();
  if (cursor_.at("x{")) {
    if (unicode || context_.dialect.native) return read_code_point(begin);
    report_need_of_unicode({begin, begin + 2});
  }
  if (Cursor probe = cursor_; unicode && probe.take("u") && take_digits(probe, 16, 4) &&
                              probe.offset() == cursor_.offset() + 5) {
    context_.reporter.error(probe.since(begin), fmt::format("write this character as \\x{{{}}}",
                                                            probe.text_since(begin + 2)));
  } else {
    warn_of_foreign_escape(start, enclosure, context_);
  }
  if (const auto value = take_c_escape(cursor_)) return unicode ? *value : *value & 0xFF;
  return read_literal();
}

char32_t CharacterReader::read_literal() {
  if (!context_.dialect.is_unicode()) {
    const auto byte = static_cast<unsigned char>(cursor_.peek());
    cursor_.advance();
    return byte;
  }
  const Utf8Character character = first_character(cursor_.rest());
  if (!character.well_formed) {
    context_.reporter.error(
        cursor_.ahead(1),
        fmt::format("byte 0x{:02X} is not UTF-8, which %option unicode needs; the spec seems to be "
                    "saved as Latin-1 or in another code page",
                    static_cast<unsigned>(character.value)),
        {{"save it as UTF-8, or write the character as \\x{H..}"}});
  }
  cursor_.advance(character.length);
  return character.value;
}

char32_t CharacterReader::read_code_point(std::uint32_t begin) {
  cursor_.take("x{");
  const auto value = take_digits(cursor_, 16, cursor_.rest().size());
  const bool closed = cursor_.take("}");
  const Span span = cursor_.since(begin);
  if (!value || !closed) {
    context_.reporter.error(span, "expected hexadecimal digits and '}' after \\x{");
  } else if (!context_.dialect.is_unicode()) {
    report_need_of_unicode(span);
  } else if ((CharSet(*value) & CharSet::all(Encoding::Utf8)).ranges().empty()) {
    context_.reporter.error(span, *value > kLastCodePoint
                                      ? "the last code point is \\x{10FFFF}"
                                      : "a surrogate is no character, and UTF-8 cannot spell it");
  } else {
    return *value;
  }
  return 0;
}

std::optional<CharSet> CharacterReader::read_class_escape() {
  if (cursor_.peek() != '\\') return std::nullopt;
  const std::uint32_t begin = cursor_.offset();
  const char letter = cursor_.peek(1);
  const bool negated = letter != to_lower(letter);
  if (to_lower(letter) == 'p') {
    const bool braces = cursor_.peek(2) == '{';
    if (context_.dialect.is_unicode() || (braces && context_.dialect.native)) {
      return read_property(begin);
    }
    if (braces) report_need_of_unicode(cursor_.ahead(2));
  }
  for (const ClassEscape& escape : kClassEscapes) {
    if (escape.letter != to_lower(letter)) continue;
    if (context_.dialect.has_class_escapes()) {
      cursor_.advance(2);
      return complement_if(negated, set_of_bounds(escape.bounds));
    }
    context_.reporter.warning(
        "class-escape", cursor_.ahead(2),
        fmt::format("in a classic spec, \\{0} matches only the letter \"{0}\"", letter),
        {{fmt::format("for the class, write [{}{}]", negated ? "^" : "", escape.members)}});
  }
  return std::nullopt;
}

CharSet CharacterReader::read_property(std::uint32_t begin) {
  constexpr std::size_t kLookUpCost = 4000;
  bool negated = cursor_.peek(1) == 'P';
  cursor_.advance(2);
  std::string_view name;
  if (cursor_.take("{")) {
    negated ^= cursor_.take("^");
    name = cursor_.take_while([](char c) { return !is_one_of(c, "{}]\\\t\n"); });
    if (!cursor_.take("}")) {
      cursor_.move_to(begin + 3);
      name = {};
    }
  } else if (is_letter(cursor_.peek())) {
    name = cursor_.rest().substr(0, 1);
    cursor_.advance();
  }
  const Span span = cursor_.since(begin);
  if (name.empty()) {
    context_.reporter.error(span, "expected the name of a property in braces, as in \\p{Letter}");
    return {};
  }
  if (!context_.dialect.is_unicode()) {
    report_need_of_unicode(span);
    return {};
  }
  auto known = context_.properties.find(name);
  if (known == context_.properties.end()) {
    context_.spend(kLookUpCost);
    auto set = unicode_property(name);
    if (!set) {
      context_.reporter.error(span, "unknown Unicode property " + quoted_name(name) +
                                        did_you_mean(name, unicode_property_names(name)));
      return {};
    }
    known = context_.properties.emplace(name, std::move(*set)).first;
  }
  if (is_age_beyond_data(name)) {
    context_.reporter.warning(
        "unicode-version", span,
        fmt::format("this lexgen has the data of Unicode {0}, so the class lacks all characters "
                    "that are newer than {0}",
                    unicode_version()),
        {{fmt::format("write \\p{{Age={}}} and list the newer ones, or build lexgen with a later "
                      "ICU",
                      unicode_version())}});
  }
  return complement_if(negated, fold(known->second));
}

std::optional<CharSet> CharacterReader::read_posix_class() {
  Cursor probe = cursor_;
  if (!probe.take("[:")) return std::nullopt;
  const bool negated = probe.take("^");
  std::string name;
  for (const char letter : probe.take_while(is_letter)) name += to_lower(letter);
  if (name.empty() || !probe.take(":]")) return std::nullopt;
  const Span span = probe.since(cursor_.offset());
  cursor_ = probe;

  if (negated && caseless_ && !context_.dialect.is_unicode() &&
      (name == "lower" || name == "upper")) {
    context_.reporter.warning("caseless-range", span,
                              fmt::format("[:^{}:] matches nothing where case is ignored", name));
    return CharSet();
  }
  std::vector<std::string> names;
  for (const AsciiClass& known : kPosixClasses) {
    if (known.name == name) {
      const CharSet set = set_of_bounds(known.bounds);
      return complement_if(negated, caseless_ ? with_both_ascii_cases(set) : set);
    }
    names.emplace_back(known.name);
  }
  context_.reporter.error(
      span, "unknown character class " + quoted_name(name) + did_you_mean(name, names));
  return CharSet();
}

CharSet CharacterReader::read_class_member() {
  if (auto set = read_posix_class()) return std::move(*set);
  if (auto set = read_class_escape()) return std::move(*set);
  const std::uint32_t begin = cursor_.offset();
  warn_of_class_operator(cursor_, context_);
  const char32_t first = read_class_character();
  if (cursor_.peek() != '-' || is_one_of(cursor_.peek(1), "]\n")) return fold(CharSet(first));

  cursor_.advance();
  if (read_posix_class() || read_class_escape()) {
    context_.reporter.error(cursor_.since(begin), "a range cannot end in a class",
                            {{"for the character '-', write \\-"}});
    return {};
  }
  const std::size_t errors = context_.reporter.error_count();
  const CharRange range = {first, read_class_character()};
  if (context_.reporter.error_count() != errors) return {};
  if (range.first > range.last) {
    context_.reporter.error(
        cursor_.since(begin),
        fmt::format("the range {} runs backwards", quoted_name(cursor_.text_since(begin))),
        {{"for the character '-', write \\-"}});
    return {};
  }
  if (!context_.dialect.is_unicode()) return byte_range(range, cursor_.since(begin));
  return fold(CharSet(std::vector{range}) & CharSet::all(Encoding::Utf8));
}

char32_t CharacterReader::read_class_character() {
  const std::size_t length = first_character(cursor_.rest()).length;
  if (length > 1 && !context_.dialect.is_unicode()) {
    context_.reporter.warning(
        "unicode-in-bytes", cursor_.ahead(length),
        fmt::format("without %option unicode, {} is {} separate bytes in a class",
                    quoted_name(cursor_.rest().substr(0, length)), length));
  }
  return read_character(Enclosure::Brackets);
}

CharSet CharacterReader::byte_range(CharRange range, Span span) {
  std::vector ranges = {range};
  const CharRange mirror = {range.first ^ kCaseBit, range.last ^ kCaseBit};
  if (caseless_ && has_case(range.first) && has_case(range.last) && mirror.first <= mirror.last) {
    ranges.push_back(mirror);
  }
  CharSet set(std::move(ranges));
  if (set != fold(set)) {
    context_.reporter.warning(
        "caseless-range", span,
        fmt::format("case is ignored here, but the range {} holds some letters in one case only",
                    quoted_name(context_.source.text(span))));
  }
  return set;
}

/// A classic spec must keep flex's meaning, however unlikely it is to be the one intended.
void CharacterReader::report_need_of_unicode(Span span) {
  const std::string message =
      fmt::format("{}{{..}} needs %option unicode", context_.source.text(span).substr(0, 2));
  if (context_.dialect.native) {
    context_.reporter.error(span, message);
  } else {
    context_.reporter.warning("unicode-in-bytes", span, message);
  }
}

CharSet CharacterReader::fold(CharSet set) const {
  if (!caseless_) return set;
  const Dialect& dialect = context_.dialect;
  if (!dialect.is_unicode() || dialect.folds_only_ascii) return with_both_ascii_cases(set);
  // Folding a wide range visits every character in it that has case.
  constexpr std::size_t kWideFoldCost = 300;
  const auto ranges = set.ranges();
  if (!ranges.empty() && ranges.back().last - ranges.front().first > 0xFF)
    context_.spend(kWideFoldCost);
  return with_all_cases(set);
}

CharSet CharacterReader::complement_if(bool negated, const CharSet& set) const {
  return negated ? CharSet::all(context_.dialect.encoding) - set : set;
}

}  // namespace lexgen

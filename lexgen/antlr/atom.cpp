#include "lexgen/antlr/atom.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::antlr {
namespace {

constexpr char32_t kLastCodePoint = 0x10FFFF;

/// After the `\u`.
std::optional<char32_t> take_code_point(Cursor& cursor) {
  const bool is_braced = cursor.take("{");
  char32_t value = 0;
  std::size_t digits = 0;
  for (; digit_value(cursor.peek()) < 16 && (is_braced || digits < 4); ++digits, cursor.advance()) {
    value = std::min<char32_t>(value * 16 + digit_value(cursor.peek()), kLastCodePoint + 1);
  }
  const bool is_whole = is_braced ? digits > 0 && cursor.take("}") : digits == 4;
  return is_whole && value <= kLastCodePoint ? std::optional(value) : std::nullopt;
}

/// After a backslash, each of `special` stands for itself.
char32_t read_character(Cursor& cursor, std::string_view special, Span opening) {
  constexpr std::string_view kLetters = "bfnrt";
  constexpr std::u32string_view kControls = U"\b\f\n\r\t";
  const std::uint32_t begin = cursor.offset();
  const bool is_escape = cursor.take("\\");
  if (cursor.at_line_end()) throw SpecError(opening, "this is not closed on its line");
  const char letter = cursor.peek();
  const Utf8Character character = first_character(cursor.rest());
  cursor.advance(character.length);
  if (!character.well_formed) throw SpecError(cursor.since(begin), "this is not UTF-8");
  if (!is_escape || is_one_of(letter, special)) return character.value;
  if (is_one_of(letter, kLetters)) return kControls[kLetters.find(letter)];
  if (const auto value = letter == 'u' ? take_code_point(cursor) : std::nullopt) return *value;
  throw SpecError(cursor.since(begin),
                  "ANTLR has no escape " + quoted_name(cursor.text_since(begin)) + " here");
}

CharSet members_of_property(const std::string& name, Span span) {
  if (std::optional<CharSet> members = unicode_property(name)) return std::move(*members);
  throw SpecError(span, "unknown Unicode property " + quoted_name(name) +
                            did_you_mean(name, unicode_property_names(name)));
}

/// The sets that ANTLR makes up itself, and a pattern has no name for.
std::optional<CharSet> emoji_set(std::string_view name, Span span) {
  if (!name.starts_with("emoji")) return std::nullopt;
  const CharSet emoji = members_of_property("Emoji", span);
  const CharSet pictures = members_of_property("Emoji_Presentation", span);
  CharSet flags_and_keys =
      members_of_property("Regional_Indicator", span) |
      CharSet({{'#', '#'}, {'*', '*'}, {'0', '9'}, {0xA9, 0xA9}, {0xAE, 0xAE}}) | CharSet(0x2122) |
      CharSet(0x3030) | CharSet(0x303D);
  if (name == "emojipresentation=emojidefault") return emoji & pictures;
  if (name == "emojipresentation=textdefault") return emoji - pictures;
  if (name == "emojipresentation=text") return CharSet::all(Encoding::Utf8) - emoji;
  if (name == "emojirk") return flags_and_keys;
  if (name == "emojinrk") return emoji - flags_and_keys;
  return std::nullopt;
}

/// The cursor is at the `\p` or `\P`.
Property read_property(Cursor& cursor, Reporter& reporter) {
  const std::uint32_t begin = cursor.offset();
  const char letter = cursor.peek(1);
  cursor.advance(2);
  const bool is_open = cursor.take("{");
  std::string name(cursor.take_while([](char c) { return !is_one_of(c, "}]\n"); }));
  if (!is_open || !cursor.take("}")) {
    throw SpecError(cursor.since(begin), "expected a name in braces, as in \\p{Letter}");
  }
  const Span span = cursor.since(begin);
  const auto signed_set = [&](const CharSet& set) {
    return letter == 'p' ? set : CharSet::all(Encoding::Utf8) - set;
  };
  std::string key = name;
  std::ranges::transform(key, key.begin(), [](char c) { return c == '-' ? '_' : to_lower(c); });
  if (const std::optional<CharSet> set = emoji_set(key, span)) return {"", signed_set(*set)};
  if (key == "control") name = "C";
  if (key == "ep" || key == "extended_pictographic") {
    name = "Extended_Pictographic";
    reporter.warning("antlr-difference", span,
                     "ANTLR's own list for this property leaves out most emoji; the spec has "
                     "Unicode's");
  }
  if (key.starts_with("in") && !unicode_property(name)) name = "Block=" + name.substr(2);
  return {fmt::format("\\{}{{{}}}", letter, name), signed_set(members_of_property(name, span))};
}

}  // namespace

void Atom::add(const Atom& other) {
  if (!text.empty()) ranges = {{text[0], text[0]}};
  text.clear();
  if (!other.text.empty()) ranges.push_back({other.text[0], other.text[0]});
  ranges.insert(ranges.end(), other.ranges.begin(), other.ranges.end());
  properties.insert(properties.end(), other.properties.begin(), other.properties.end());
}

/// ANTLR looks only at the two ends, and leaves the range alone unless they change case alike.
std::vector<CharRange> Atom::cases_of(CharRange range) const {
  if (!ignores_case) return {range};
  const auto [small_first, capital_first] = small_and_capital(range.first);
  const auto [small_last, capital_last] = small_and_capital(range.last);
  const CharRange small = {small_first, small_last};
  const CharRange capital = {capital_first, capital_last};
  if (small == capital || (small.first == range.first) != (small.last == range.last) ||
      small.last - small.first != capital.last - capital.first) {
    return {range};
  }
  if (small.first > small.last) return {};
  return {small, capital};
}

CharSet Atom::members(std::size_t place) const {
  if (!text.empty()) {
    return CharSet(cases_of({text[place], text[place]})) & CharSet::all(Encoding::Utf8);
  }
  std::vector<CharRange> all;
  for (const CharRange range : ranges) std::ranges::copy(cases_of(range), std::back_inserter(all));
  for (const Property& property : properties) {
    std::ranges::copy(property.members.ranges(), std::back_inserter(all));
  }
  const CharSet set(std::move(all));
  return is_negated ? CharSet::all(Encoding::Utf8) - set : CharSet::all(Encoding::Utf8) & set;
}

std::string Atom::utf8_text() const {
  std::string bytes;
  for (const char32_t character : text) append_utf8(bytes, character);
  return bytes;
}

Atom read_literal(Cursor& cursor) {
  const Span quote = cursor.ahead(1);
  cursor.advance();
  std::u32string text;
  while (!cursor.take("'")) {
    const char32_t unit = read_character(cursor, "\\'", quote);
    const bool ends_pair = unit >> 10U == 0x37 && !text.empty() && text.back() >> 10U == 0x36;
    if (ends_pair) {
      text.back() = 0x10000 + ((text.back() - 0xD800) << 10U) + (unit - 0xDC00);
    } else {
      text += unit;
    }
  }
  if (text.empty()) throw SpecError(cursor.since(quote.begin), "a literal must not be empty");
  return {.text = std::move(text)};
}

Atom read_set(Cursor& cursor, Reporter& reporter, const std::function<void(std::size_t)>& spend) {
  constexpr std::size_t kCostOfProperty = 1000;
  constexpr std::string_view kSpecial = "\\]-";
  const auto at_property = [&] { return cursor.at("\\p") || cursor.at("\\P"); };
  const auto take_dash = [&] { return cursor.peek(1) != ']' && cursor.take("-"); };
  const Span bracket = cursor.ahead(1);
  cursor.advance();
  if (cursor.take("]")) throw SpecError(cursor.since(bracket.begin), "a set must not be empty");
  Atom set;
  while (!cursor.take("]")) {
    const std::uint32_t begin = cursor.offset();
    if (at_property()) {
      Property property = read_property(cursor, reporter);
      if (take_dash()) throw SpecError(cursor.since(begin), "a range cannot start at a property");
      spend(property.members.ranges().size() + kCostOfProperty);
      set.properties.push_back(std::move(property));
      continue;
    }
    const char32_t first = read_character(cursor, kSpecial, bracket);
    const char32_t last = take_dash() ? read_character(cursor, kSpecial, bracket) : first;
    if (last < first) throw SpecError(cursor.since(begin), "this range runs backwards");
    set.ranges.push_back({first, last});
  }
  return set;
}

}  // namespace lexgen::antlr

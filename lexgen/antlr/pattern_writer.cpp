// Each literal and set carries the flag for case that it needs, since a definition is read under
// the flags of the place where it is used. Flags ignore only the case of ASCII letters, where ANTLR
// and lexgen agree. The other cases are written out.
#include "lexgen/antlr/pattern_writer.hpp"

#include <algorithm>
#include <variant>

#include "lexgen/regex/characters.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/glyphs.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::antlr {
namespace {

constexpr std::string_view kSpecialInSet = "\\[]^-";

std::string written_character(char32_t character, std::string_view special) {
  std::string text;
  append_utf8(text, character);
  if (character >= ' ' && character <= '~') return is_one_of(text[0], special) ? '\\' + text : text;
  if (is_one_of(text[0], "\t\n\r\f")) return printable_text(text);
  // Letters of the alphabets that are written from left to right can stay as they are.
  constexpr char32_t kEndOfCyrillic = 0x530;
  const bool is_legible =
      character < kEndOfCyrillic && has_glyph(character) && glyph_width(character) == 1;
  return is_legible ? text : fmt::format("\\x{{{:X}}}", std::uint32_t{character});
}

/// Without the surrogates at its ends, which a pattern cannot name.
std::string written_range(CharRange range) {
  const CharSet set = CharSet(std::vector{range}) & CharSet::all(Encoding::Utf8);
  if (set.ranges().empty()) return "";
  const char32_t first = set.ranges().front().first;
  const char32_t last = set.ranges().back().last;
  return written_character(first, kSpecialInSet) +
         (first == last ? "" : '-' + written_character(last, kSpecialInSet));
}

bool depends_on_case(const CharSet& set) { return with_both_ascii_cases(set) != set; }

/// A range from one case of ASCII into something else draws a warning where case is ignored.
bool is_clear_without_case(CharRange range) {
  const auto lies_in = [&](char32_t first, char32_t last) {
    return first <= range.first && range.last <= last;
  };
  return lies_in('a', 'z') || lies_in('A', 'Z') || !depends_on_case(CharSet(std::vector{range}));
}

bool folds_as_ascii(const Atom& atom, char32_t character) {
  return !atom.ignores_case || CharSet(atom.cases_of({character, character})) ==
                                   with_both_ascii_cases(CharSet(character));
}

class AtomWriter {
 public:
  explicit AtomWriter(bool is_caseless) : is_caseless_(is_caseless) {}

  std::string set(const Atom& atom) const {
    std::vector<CharRange> exact;
    std::vector<CharRange> brief;
    for (const CharRange range : atom.ranges) {
      for (const CharRange cased : atom.cases_of(range)) {
        exact.push_back(cased);
        if (cased == range || cased.last > '~') brief.push_back(cased);
      }
    }
    const bool can_fold = is_caseless_ && atom.properties.empty() &&
                          std::ranges::all_of(brief, is_clear_without_case) &&
                          with_both_ascii_cases(CharSet(brief)) == CharSet(exact);
    std::string members;
    for (const CharRange range : can_fold ? brief : exact) members += written_range(range);
    for (const auto& [pattern, set] : atom.properties) {
      members += pattern;
      if (!pattern.empty()) continue;
      for (const CharRange range : set.ranges()) members += written_range(range);
    }
    if (members.empty()) return "(?s:.)";
    const std::string text = (atom.is_negated ? "[^" : "[") + members + ']';
    return is_caseless_ && !can_fold ? "(?-i:" + text + ')' : text;
  }

  std::string literal(const Atom& atom) const {
    std::string text;
    for (auto next = atom.text.begin(); next != atom.text.end();) {
      const auto odd = std::find_if_not(next, atom.text.end(),
                                        [&](char32_t each) { return folds_as_ascii(atom, each); });
      if (odd != next) {
        text += plain_run({next, odd}, atom.ignores_case);
        next = odd;
      } else {
        text += set({.ranges = {{*next, *next}}, .ignores_case = true});
        ++next;
      }
    }
    return text;
  }

 private:
  std::string plain_run(std::u32string_view run, bool ignores_case) const {
    std::string text = quoted_literal(run);
    const bool is_one_escape = run.size() == 1 && text[1] == '\\';
    if (is_one_escape) return text.substr(1, text.size() - 2);
    const auto has_case = [](char32_t each) { return depends_on_case(CharSet(each)); };
    if (ignores_case == is_caseless_ || std::ranges::none_of(run, has_case)) return text;
    return (ignores_case ? "(?i:" : "(?-i:") + text + ')';
  }

  bool is_caseless_;
};

/// How tightly a form binds.
enum class Binding : std::uint8_t { Choice, Sequence, Repeat, Leaf };

Binding binding_of(const Terms& terms, TermId id) {
  switch (terms[id].shape) {
    case Shape::Choice:
      return Binding::Choice;
    case Shape::Sequence:
      return Binding::Sequence;
    case Shape::Repeat:
      return Binding::Repeat;
    case Shape::Atom:
      return terms.atom_of(id).length() == 1 || is_written_whole(terms.atom_of(id))
                 ? Binding::Leaf
                 : Binding::Sequence;
    default:
      return Binding::Leaf;
  }
}

}  // namespace

std::string pattern_of(const Terms& terms, TermId root, bool is_caseless) {
  const AtomWriter atoms(is_caseless);
  std::string text;
  std::vector<std::variant<TermId, char>> stack = {root};
  const auto push = [&](TermId operand, Binding least) {
    const bool is_loose = binding_of(terms, operand) < least;
    if (is_loose) stack.emplace_back(')');
    stack.emplace_back(operand);
    if (is_loose) stack.emplace_back('(');
  };
  while (!stack.empty()) {
    const std::variant<TermId, char> item = stack.back();
    stack.pop_back();
    if (std::holds_alternative<char>(item)) {
      text += std::get<char>(item);
      continue;
    }
    const TermId id = std::get<TermId>(item);
    const Term& term = terms[id];
    if (term.shape == Shape::Atom) {
      const Atom& atom = terms.atom_of(id);
      text += atom.text.empty() ? atoms.set(atom) : atoms.literal(atom);
    } else if (term.shape == Shape::Definition) {
      text += '{' + terms.name_of(id) + '}';
    } else if (term.shape == Shape::Repeat) {
      if (term.is_lazy) stack.emplace_back('?');
      stack.emplace_back(term.symbol);
      push(term.left, Binding::Leaf);
    } else if (term.shape == Shape::Sequence) {
      push(term.right, Binding::Sequence);
      push(term.left, Binding::Sequence);
    } else if (term.shape == Shape::Choice) {
      stack.insert(stack.end(), {term.right, '|', term.left});
    } else {
      text += term.shape == Shape::InputEnd ? "{end}" : "\"\"";
    }
  }
  return text;
}

bool is_written_whole(const Atom& literal) {
  return std::ranges::all_of(literal.text,
                             [&](char32_t each) { return folds_as_ascii(literal, each); });
}

std::string quoted_literal(std::u32string_view text) {
  std::string result = "\"";
  for (const char32_t character : text) result += written_character(character, "\\\"");
  return result + '"';
}

}  // namespace lexgen::antlr

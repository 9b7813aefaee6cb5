// The parts of a pattern that stand for one character: literals, escapes and bracket classes.
#pragma once

#include "lexgen/regex/char_set.hpp"
#include "lexgen/regex/context.hpp"
#include "lexgen/regex/foreign_syntax.hpp"
#include "lexgen/support/cursor.hpp"

namespace lexgen {

/// `set`, and the other case of each ASCII letter in it.
CharSet with_both_ascii_cases(const CharSet& set);

/// Reads what follows a backslash if it is a C escape such as `n`, `101` or `x41`.
std::optional<char32_t> take_c_escape(Cursor& cursor);

/// Each function reads one part at the cursor. After a fault it still gives some set.
class CharacterReader {
 public:
  CharacterReader(Cursor& cursor, PatternContext& context, bool caseless)
      : cursor_(cursor), context_(context), caseless_(caseless) {}

  /// A literal or any escape.
  CharSet read_plain();

  /// A character between double quotes, where no escape stands for a class.
  CharSet read_quoted();

  /// `[...]`
  CharSet read_class();

 private:
  char32_t read_character(Enclosure enclosure);
  char32_t read_literal();
  char32_t read_code_point(std::uint32_t begin);
  std::optional<CharSet> read_class_escape();
  CharSet read_property(std::uint32_t begin);
  std::optional<CharSet> read_posix_class();
  CharSet read_class_member();
  char32_t read_class_character();
  CharSet byte_range(CharRange range, Span span);
  void report_need_of_unicode(Span span);
  CharSet fold(CharSet set) const;
  CharSet complement_if(bool negated, const CharSet& set) const;

  Cursor& cursor_;
  PatternContext& context_;
  bool caseless_;
};

}  // namespace lexgen

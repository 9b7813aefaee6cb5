// The words of a grammar file. Between them it passes over comments, and keeps their text.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/antlr/grammar.hpp"
#include "lexgen/support/cursor.hpp"

namespace lexgen::antlr {

/// Each function throws SpecError if the text is not what it needs.
class GrammarCursor {
 public:
  GrammarCursor(const Source& source, Span text) : cursor_(source, text) {}

  /// Goes to the next word.
  Cursor& next();
  bool at(std::string_view symbol) { return next().at(symbol); }
  bool take(std::string_view symbol) { return next().take(symbol); }
  void expect(std::string_view symbol, std::string_view where);
  [[noreturn]] void fail(std::string_view expected);

  /// Empty if the next word is no name.
  std::string_view peek_name();
  bool take_keyword(std::string_view keyword);
  Name read_name(std::string_view expected);
  Name read_name_or_number(std::string_view expected);

  /// Passes over code in the target language, from a `{` or `[` to its partner.
  Span skip_code();

  /// Where the last word ended, as long as nothing has asked for the next.
  std::uint32_t offset() const { return cursor_.offset(); }

  /// The comment on the rest of this line, if it ends there.
  std::string take_comment_beside();

  /// Those since the last call. `//` lines in a row are one comment.
  std::vector<std::string> take_comments() { return std::exchange(comments_, {}); }
  void add_comment(std::string_view text);

 private:
  std::string_view read_comment();
  void skip_quoted_code();

  Cursor cursor_;
  std::vector<std::string> comments_;
};

}  // namespace lexgen::antlr

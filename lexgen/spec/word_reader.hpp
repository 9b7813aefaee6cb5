// What the words after `->` are made of: names, texts and arguments in parentheses.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "lexgen/spec/parse_state.hpp"

namespace lexgen {

/// Each function throws SpecError if what it reads is not there.
class WordReader {
 public:
  explicit WordReader(ParseState& state) : source_(state.spec.source), cursor_(state.cursor) {}

  std::string_view text(Span span) const { return source_.text(span); }

  Span read_name(std::string_view expected);

  /// A text in double quotes, with C's escapes and `\x{H..}` decoded.
  std::string read_quoted(std::string_view expected);

  /// A number from 2 to 36. `other` tells what else could stand here.
  std::uint32_t read_base(std::string_view other = "");

  /// Reads a symbol of the arguments of `word`, and the blanks around it.
  void expect(std::string_view symbol, Span word);

  /// The same for a symbol that may be missing.
  bool take(std::string_view symbol);

  bool has_argument();

  /// `(NAME)`
  Span read_name_argument(Span word, std::string_view expected);

  /// `(only)`, or nothing. Returns whether it is there.
  bool read_flag_argument(Span word, std::string_view only);

  /// `("...")`
  std::string read_message_argument(Span word);

 private:
  void read_escape(std::string& text);

  const Source& source_;
  Cursor& cursor_;
};

}  // namespace lexgen

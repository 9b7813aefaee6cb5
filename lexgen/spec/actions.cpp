// Where user code ends. Braces count only where a C++ compiler would see them.
#include <algorithm>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

enum class CodeEnd : bool { Newline, ClosingBrace };

/// Reports an opening that is never closed, and goes on before the next line that may be a rule.
void abandon_code(ParseState& state, Span opening, std::string_view what) {
  state.reporter.error(opening, "this " + std::string(what) + " is not closed");
  Cursor& cursor = state.cursor;
  constexpr std::size_t kBytesPerNode = 16;  // What was searched in vain will be read again.
  state.patterns.spend((cursor.offset() - opening.begin) / kBytesPerNode);
  cursor.move_to(opening.end);
  cursor.skip_to_line_end();
  while (!cursor.at_end() && is_one_of(cursor.peek(1), " \t\n#}")) {
    cursor.advance();
    cursor.skip_to_line_end();
  }
}

std::optional<Span> read_code(ParseState& state, CodeEnd end) {
  Cursor& cursor = state.cursor;
  const std::uint32_t begin = cursor.offset();
  Span outermost_brace;
  std::ptrdiff_t depth = 0;
  while (depth > 0 || !cursor.at_line_end()) {
    if (cursor.at_end() || cursor.at("\n%%")) {
      abandon_code(state, outermost_brace, "'{'");
      return std::nullopt;
    }
    const std::string_view piece = cursor.rest().substr(0, code_piece_length(cursor.rest()));
    if (piece.starts_with("/*") && !piece.substr(2).ends_with("*/")) {
      abandon_code(state, cursor.ahead(2), "comment");
      return std::nullopt;
    }
    if (piece.size() == cursor.rest().size() && piece.ends_with('\n') && piece.size() > 1) {
      abandon_code(state, cursor.ahead(1), "literal");
      return std::nullopt;
    }
    if (piece == "{" && ++depth == 1) outermost_brace = cursor.ahead(1);
    cursor.advance(piece.size());
    if (piece == "}" && --depth == 0 && end == CodeEnd::ClosingBrace) break;
  }
  return cursor.since(begin);
}

/// A native rule without code can take the fastest paths.
std::optional<Span> unless_idle(const Source& source, std::optional<Span> code) {
  return code && does_nothing(source.text(*code)) ? std::nullopt : code;
}

void read_arrow_action(ParseState& state, Action& action) {
  Cursor& cursor = state.cursor;
  if (!state.spec.is_native()) {
    state.reporter.error(cursor.ahead(2),
                         "'->' needs a native spec: add a line such as %lexer Lexer to section 1");
    read_code_line(state);
    return;
  }
  cursor.advance(2);
  action.words = read_screener_words(state);
  if (cursor.at("{")) action.code = read_braced_code(state);
  state.skip_comments();
  if (!cursor.at_line_end()) {
    state.reporter.error(read_code_line(state), "nothing can follow the code of an action");
  }
}

/// These would be read as C++, or as a part of the pattern, and fail much later or not at all.
void report_slipped_arrow(ParseState& state, const Action& action) {
  std::string_view text = state.spec.source.text({0, action.span.end});
  text = text.substr(0, text.find_last_not_of(" \t") + 1);
  if (action.code) {
    text.remove_prefix(std::min<std::size_t>(action.span.begin, text.size()));
    if (is_identifier(text) || text.starts_with("=>")) {
      state.reporter.error(action.span, "expected '->' before a token kind, or braces around C++");
    }
    return;
  }
  const std::size_t line = text.rfind('\n') + 1;
  const std::size_t arrow = text.substr(line).rfind("->");
  if (arrow != std::string_view::npos && is_identifier(text.substr(line + arrow + 2))) {
    const auto begin = static_cast<std::uint32_t>(line + arrow);
    state.reporter.error({begin, begin + 2}, "expected a blank before '->', or quotes to match it");
  }
}

}  // namespace

Span read_code_line(ParseState& state) {
  const Span nothing = state.cursor.ahead(0);
  return read_code(state, CodeEnd::Newline).value_or(nothing);
}

std::optional<Span> read_braced_code(ParseState& state) {
  return read_code(state, CodeEnd::ClosingBrace);
}

Span read_percent_block(ParseState& state) {
  Cursor& cursor = state.cursor;
  const Span opening = cursor.ahead(2);
  cursor.advance(2);
  while (!cursor.at_end() && !cursor.at("%}")) {
    // As in flex, the block may end in the middle of a `//` comment.
    const std::string_view piece = cursor.rest().substr(0, code_piece_length(cursor.rest()));
    cursor.advance(piece.starts_with("//") ? std::min(piece.find("%}"), piece.size())
                                           : piece.size());
  }
  if (cursor.at_end()) {
    abandon_code(state, opening, "'%{'");
    return {opening.end, opening.end};
  }
  const Span inside = cursor.since(opening.end);
  cursor.skip_to_line_end();
  return inside;
}

Action read_action(ParseState& state) {
  Cursor& cursor = state.cursor;
  const std::uint32_t begin = cursor.offset();
  Action action;
  const bool has_arrow = cursor.at("->");
  if (has_arrow) {
    read_arrow_action(state, action);
  } else if (cursor.at("%{")) {
    action.code = read_percent_block(state);
  } else if (!cursor.at_line_end()) {
    action.code = read_code_line(state);
  }
  action.span = cursor.since(begin);
  if (state.spec.is_native()) {
    if (!has_arrow) report_slipped_arrow(state, action);
    action.code = unless_idle(state.spec.source, action.code);
  }
  return action;
}

}  // namespace lexgen

// Where user code ends. Braces count only where a C++ compiler would see them.
#include <algorithm>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

enum class CodeEnd : bool { Newline, ClosingBrace };

/// Reports an opening that is never closed, and goes on before the next line that may be a rule.
void abandon_code(ParseState& state, Span opening, std::string_view what,
                  std::vector<Note> notes = {}) {
  state.reporter.error(opening, "this " + std::string(what) + " is not closed", std::move(notes));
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

/// The `%}` in a comment that could end a block: one at the start of a line, or else the first.
std::optional<Span> closer_in_comment(const Cursor& cursor, std::string_view piece) {
  if (!piece.starts_with("//") && !piece.starts_with("/*")) return std::nullopt;
  const std::size_t line = piece.find("\n%}");
  const std::size_t at = line == std::string_view::npos ? piece.find("%}") : line + 1;
  if (at == std::string_view::npos) return std::nullopt;
  return Span{cursor.ahead(at).end, cursor.ahead(at + 2).end};
}

/// Goes to the `%}` that ends a block, or to the end of the spec. Gives the first one that it
/// passed in a comment.
///
/// Among the rules flex sees through `//` comments, but not through `/* */`. Before the rules it
/// knows no comments, and takes a `%}` only at the start of a line. So there one in a comment ends
/// the block if no later line can.
std::optional<Span> go_to_block_end(Cursor& cursor, BlockPlace place) {
  std::optional<Span> passed;
  std::uint32_t later_closer = 0;
  while (!cursor.at_end() && !cursor.at("%}")) {
    const std::string_view piece = cursor.rest().substr(0, code_piece_length(cursor.rest()));
    const std::optional<Span> closer = closer_in_comment(cursor, piece);
    cursor.advance(piece.size());
    if (!closer) continue;
    bool ends = piece.starts_with("//");
    if (place == BlockPlace::BeforeRules) {
      if (later_closer < cursor.offset()) later_closer = find_block_closer(cursor).value_or(0);
      ends = later_closer == 0 && (ends || piece.find("\n%}") != std::string_view::npos);
    }
    if (ends) cursor.move_to(closer->begin);
    if (!passed) passed = closer;
  }
  return passed;
}

/// The cursor is at a `%}` in a comment. If the next one would close nothing, that one was meant.
void skip_to_meant_closer(ParseState& state) {
  Cursor& cursor = state.cursor;
  const std::string_view rest = cursor.rest().substr(2);
  const std::size_t closer = rest.find("%}");
  if (closer == std::string_view::npos) return;
  const std::string_view between = rest.substr(0, closer);
  const auto holds = [&](std::string_view text) {
    return between.find(text) != std::string_view::npos;
  };
  if (!between.ends_with('\n') || holds("%{") || holds("\n%%")) return;
  report_early_closer(state.reporter, cursor.ahead(2));
  cursor.advance(2 + closer);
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
  read_screener_words(state, action);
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

std::optional<std::uint32_t> find_block_closer(Cursor cursor) {
  while (cursor.take_through("\n%")) {
    if (cursor.at("}")) return cursor.offset() - 1;
    if (cursor.at("{") || cursor.at("%")) break;
  }
  return std::nullopt;
}

void report_early_closer(Reporter& reporter, Span closer) {
  reporter.error(closer, "this '%}' ends the block, although it stands in a comment",
                 {{"write it as '% }' there"}});
}

Span read_percent_block(ParseState& state, BlockPlace place) {
  Cursor& cursor = state.cursor;
  const Span opening = cursor.ahead(2);
  cursor.advance(2);
  const std::optional<Span> in_comment = go_to_block_end(cursor, place);
  if (cursor.at_end()) {
    std::vector<Note> notes;
    if (in_comment)
      notes.push_back({"this '%}' stands in a comment, and ends nothing", in_comment});
    abandon_code(state, opening, "'%{'", std::move(notes));
    return {opening.end, opening.end};
  }
  const Span inside = cursor.since(opening.end);
  if (in_comment && in_comment->begin == inside.end) skip_to_meant_closer(state);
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
    action.code = read_percent_block(state, BlockPlace::AmongRules);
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

// `%variable TYPE NAME [= VALUE]`. The type and the value are C++, and stay as they are written.
#include <algorithm>
#include <optional>
#include <span>

#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// The pieces of code on the rest of the line, without blanks, comments and a last `;`.
std::vector<Span> read_code_pieces(ParseState& state) {
  Cursor& cursor = state.cursor;
  std::vector<Span> pieces;
  for (state.skip_comments(); !cursor.at_line_end(); state.skip_comments()) {
    pieces.push_back(cursor.ahead(code_piece_length(cursor.rest())));
    cursor.move_to(pieces.back().end);
  }
  cursor.skip_line();
  if (!pieces.empty() && state.spec.source.text(pieces.back()) == ";") pieces.pop_back();
  return pieces;
}

/// Those that stand in no brackets. A `<` that only compares hides what follows it.
std::vector<Span> outermost_pieces(const Source& source, std::span<const Span> pieces) {
  std::vector<Span> outermost;
  int brackets = 0;
  int angles = 0;
  for (const Span piece : pieces) {
    const std::string_view text = source.text(piece);
    if (text == "(" || text == "[" || text == "{") ++brackets;
    if (brackets == 0 && text == "<") ++angles;
    if (brackets == 0 && angles == 0) outermost.push_back(piece);
    if (text == ")" || text == "]" || text == "}") --brackets;
    if (brackets == 0 && text == ">" && angles > 0) --angles;
  }
  return outermost;
}

/// The piece of a type that keeps a checkpoint from having a copy of its own, and assigning it.
std::optional<Span> find_obstacle_to_copies(const Source& source, std::span<const Span> type) {
  std::optional<Span> constant;
  for (const Span piece : outermost_pieces(source, type)) {
    const std::string_view text = source.text(piece);
    if (text == "&" || text == "static" || text == "thread_local" || text == "constexpr") {
      return piece;
    }
    if (text == "const") constant = piece;
    if (text == "*") constant = std::nullopt;
  }
  return constant;
}

void check_type(ParseState& state, std::span<const Span> type) {
  const Source& source = state.spec.source;
  const auto deduced =
      std::ranges::find(type, "auto", [&](Span span) { return source.text(span); });
  if (const auto obstacle = find_obstacle_to_copies(source, type)) {
    state.reporter.error(*obstacle,
                         fmt::format("a checkpoint saves and restores a variable; leave out {}, or "
                                     "declare this in %members",
                                     quoted_name(source.text(*obstacle))));
  } else if (deduced != type.end()) {
    state.reporter.error(*deduced, "a variable is a member; write its type in place of 'auto'");
  }
}

void check_name(ParseState& state, Span span) {
  const std::string_view name = state.spec.source.text(span);
  if (const auto reason = why_not_a_member_name(name)) {
    state.refuse_name(name, span, "a variable", *reason);
  } else if (hides_a_lexer_member(name)) {
    state.reporter.warning(
        "hidden-member", span,
        fmt::format("the variable {} hides the lexer's member of that name", quoted_name(name)));
  }
}

}  // namespace

void declare_variable(ParseState& state, Span directive) {
  const auto text = [&](Span span) { return state.spec.source.text(span); };
  const std::vector<Span> pieces = read_code_pieces(state);
  for (const Span piece : outermost_pieces(state.spec.source, pieces)) {
    if (text(piece) != "," && text(piece) != ";") continue;
    state.reporter.error(piece, "write a %variable line for each variable");
    return;
  }
  const auto equals = std::ranges::find(pieces, "=", text);
  if (equals - pieces.begin() < 2 || !is_identifier(text(equals[-1]))) {
    state.reporter.error(equals == pieces.begin() ? directive : equals[-1],
                         "expected a type and then a name, as in %variable int depth = 1");
    return;
  }
  const Span name = equals[-1];
  if (equals != pieces.end() && equals + 1 == pieces.end()) {
    state.reporter.error(*equals, "expected the variable's first value after '='");
  }
  if (!state.variables.emplace(text(name), name).second) {
    state.reporter.error(name,
                         fmt::format("the variable {} is declared twice", quoted_name(text(name))));
  }
  check_type(state, {pieces.begin(), equals - 1});
  check_name(state, name);
  state.spec.variables.push_back(
      {{pieces.front().begin, pieces.back().end}, name, equals != pieces.end()});
}

}  // namespace lexgen

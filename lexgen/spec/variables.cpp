// `%variable TYPE NAME [= VALUE]`. The type and the value are C++, and stay as they are written.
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

}  // namespace

void declare_variable(ParseState& state, Span directive) {
  const auto text = [&](Span span) { return state.spec.source.text(span); };
  const std::vector<Span> pieces = read_code_pieces(state);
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
  if (std::ranges::count(state.spec.variables, text(name),
                         [&](const Variable& other) { return text(other.name); }) != 0) {
    state.reporter.error(name,
                         fmt::format("the variable {} is declared twice", quoted_name(text(name))));
  }
  state.check_cpp_name(name, "a variable");
  state.spec.variables.push_back(
      {{pieces.front().begin, pieces.back().end}, name, equals != pieces.end()});
}

}  // namespace lexgen

#include "lexgen/inspect/scan/steering_code.hpp"

#include <algorithm>
#include <vector>

#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

using Names = std::set<std::string_view>;

Names steering_calls(const Spec& spec) {
  if (spec.is_native()) {
    return {"begin", "push",    "pop",        "less",      "queue",
            "reset", "restore", "push_input", "pop_input", "this"};
  }
  return {"BEGIN",
          "REJECT",
          "YY_FLUSH_BUFFER",
          "YY_NEW_FILE",
          "input",
          "unput",
          "yy_flush_buffer",
          "yy_pop_state",
          "yy_push_state",
          "yy_scan_buffer",
          "yy_scan_bytes",
          "yy_scan_string",
          "yy_set_bol",
          "yy_switch_to_buffer",
          "yyinput",
          "yyless",
          "yymore",
          "yypop_buffer_state",
          "yypush_buffer_state",
          "yyrestart",
          "yyterminate",
          "yyunput"};
}

/// The pieces of `code`, without spaces and comments, and without the members of other objects.
/// A line break stays if no backslash continues the line.
std::vector<std::string_view> own_pieces(std::string_view code) {
  std::vector<std::string_view> pieces;
  while (!code.empty()) {
    const std::string_view piece = code.substr(0, code_piece_length(code));
    code.remove_prefix(piece.size());
    if (is_space(piece[0]) && is_one_of('\n', piece) && !pieces.empty() && pieces.back() != "\\") {
      pieces.emplace_back("\n");
    }
    if (is_space(piece[0]) || piece.starts_with("//") || piece.starts_with("/*")) continue;
    const std::size_t size = pieces.size();
    const bool is_member =
        is_identifier_start(piece[0]) && size >= 2 &&
        (pieces.back() == "." || (pieces.back() == ">" && pieces[size - 2] == "-"));
    if (!is_member) pieces.push_back(piece);
  }
  return pieces;
}

bool has_any(const std::vector<std::string_view>& pieces, const Names& names) {
  return std::ranges::any_of(pieces, [&](std::string_view piece) { return names.contains(piece); });
}

/// Adds each macro, and each function of the outermost level, whose body has one of `names`.
void add_helpers(const std::vector<std::string_view>& pieces, Names& names) {
  std::string_view macro;
  std::string_view function;
  std::size_t depth = 0;
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    const std::string_view piece = pieces[i];
    const std::string_view before = pieces[i - 1];
    if (before == "define") macro = piece;
    if (piece == "\n") macro = {};
    const std::string_view owner = macro.empty() ? function : macro;
    if (!owner.empty() && names.contains(piece)) names.insert(owner);
    if (!macro.empty()) continue;
    if (piece == "(" && function.empty() && is_identifier(before)) function = before;
    if (piece == "{") ++depth;
    if (piece == "}" && depth > 0) --depth;
    if (depth == 0 && (piece == "}" || piece == ";")) function = {};
  }
}

}  // namespace

SteeringCode::SteeringCode(const Spec& spec) : spec_(spec), names_(steering_calls(spec)) {
  std::vector<std::string_view> helpers = {";"};
  std::vector<Span> spans = spec.is_native() ? spec.code.members : spec.code.prologue;
  if (spec.code.epilogue) spans.push_back(*spec.code.epilogue);
  for (const Span span : spans) {
    const std::vector<std::string_view> pieces = own_pieces(spec.source.text(span));
    helpers.insert(helpers.end(), pieces.begin(), pieces.end());
    helpers.emplace_back("\n");
  }
  constexpr int kDeepestCall = 8;
  for (int calls = 0; calls < kDeepestCall; ++calls) add_helpers(helpers, names_);
  // To --scan every match of a classic spec is a token, whatever is returned.
  if (spec.is_native()) names_.insert("return");
}

bool SteeringCode::is_in(const Action& action) const {
  return action.code && has_any(own_pieces(spec_.source.text(*action.code)), names_);
}

}  // namespace lexgen

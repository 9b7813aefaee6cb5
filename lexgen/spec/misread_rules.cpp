// A pattern ends at the first blank, and all that follows is C++. So nearly any line is a rule,
// also `else if -> ElseIf` and `# numbers`, and only the compiler would complain. These lines are
// told from C++ by what a statement cannot do without: a semicolon, or braces after a keyword or a
// `)`.
#include <algorithm>
#include <array>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

std::string_view without_last_blanks(std::string_view text) {
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

/// Takes one part of a line that may be C++ or a pattern, so that a quote or a parenthesis in a
/// class or after a backslash opens nothing.
std::string_view take_part(std::string_view& line) {
  std::size_t length = code_piece_length(line);
  if (line[0] == '\\') {
    length = std::min<std::size_t>(2, line.size());
  } else if (line[0] == '[') {
    length = std::min(line.find(']', 1), line.size() - 1) + 1;
  } else if (is_one_of(line[0], "'\"") && (length == 1 || line[length - 1] != line[0])) {
    length = 1;
  } else if (line[0] == '{') {
    const auto in_reference = [](char c) { return is_identifier_part(c) || is_one_of(c, "-+&,"); };
    const auto* end = std::find_if_not(line.begin() + 1, line.end(), in_reference);
    const auto inside = static_cast<std::size_t>(end - line.begin() - 1);
    if (inside != 0 && end != line.end() && *end == '}') length = inside + 2;
  }
  const std::string_view part = line.substr(0, length);
  line.remove_prefix(length);
  return part;
}

/// What stands outside all parentheses and braces in the first line of an action.
struct Outline {
  /// The first `->`, or else the first `{`, `return` or last `|` that a blank precedes.
  std::optional<std::size_t> action;
  bool has_arrow = false;
  bool is_statement = false;  ///< Whether `;` or `=` follows that, or a `(` that stays open.
};

Outline outline_of(std::string_view line) {
  Outline outline;
  std::ptrdiff_t depth = 0;
  std::string_view outermost;
  for (std::string_view rest = line; !rest.empty();) {
    const std::size_t at = line.size() - rest.size();
    const bool is_arrow = depth == 0 && !outline.has_arrow && rest.starts_with("->");
    const std::string_view part = take_part(rest);
    const bool starts_code = part == "{" || part == "return" || (part == "|" && rest.empty());
    if (is_arrow) {
      outline = {at, true};
    } else if (depth == 0 && starts_code && !outline.action &&
               (at == 0 || is_blank(line[at - 1]))) {
      outline = {at};
      if (part == "return") return outline;
    }
    outline.is_statement |= depth == 0 && (part == ";" || part == "=");
    if (depth == 0) outermost = part;
    depth += (part == "(" || part == "{" ? 1 : 0) - (part == ")" || part == "}" ? 1 : 0);
  }
  outline.is_statement |= depth > 0 && outermost == "(";
  return outline;
}

bool starts_like_pattern(std::string_view text) {
  for (const std::string_view of_cxx : {"[[", "[]", "[&]", "[=]", "[this]"}) {
    if (text.starts_with(of_cxx) && !text.starts_with("[[:")) return false;
  }
  return is_one_of(text[0], "[\"'\\.") || (text[0] == '|' && !does_nothing(text.substr(1)));
}

/// Whether no statement can have `text` before a block or a `return`. A macro has capitals.
bool is_pattern_before_code(std::string_view text) {
  if (starts_like_pattern(text) || text[0] == '{') return true;
  return is_identifier(text) && text[0] == to_lower(text[0]) && text != "do" && text != "try";
}

/// The part of an action's line that was meant for the pattern, if there seems to be one.
std::string_view rest_of_pattern(std::string_view line) {
  const Outline outline = outline_of(line);
  const std::string_view text =
      without_last_blanks(line.substr(0, outline.action.value_or(line.size())));
  if (outline.is_statement || text.empty() || text.starts_with("%{") || text.ends_with(';'))
    return {};
  if (!outline.action) return starts_like_pattern(text) ? text : "";
  if (!outline.has_arrow) return is_pattern_before_code(text) ? text : "";
  // The lambda of `auto f = [&]() -> int {` has its semicolon some lines further down.
  const bool is_lambda = text.find("](") != std::string_view::npos && line.ends_with('{');
  return is_lambda ? "" : text;
}

void warn_of_split_pattern(ParseState& state, Span pattern, Span rest) {
  const std::string_view whole = state.spec.source.text({pattern.begin, rest.end});
  const bool is_words =
      std::ranges::all_of(whole, [](char c) { return is_identifier_part(c) || is_blank(c); });
  const std::string_view lost = state.spec.source.text(rest);
  state.reporter.warning(
      "split-pattern", rest,
      fmt::format("a blank ends the pattern, so {} is {}", quoted_name(lost),
                  lost.starts_with('|') ? "read as the action '|'" : "read as C++"),
      {{is_words ? fmt::format("write \"{}\", in double quotes", printable_text(whole))
                 : fmt::format("leave the blanks out, or write (?x:{}). To match a blank, "
                               "write \" \"",
                               printable_text(whole))}});
}

bool looks_like_comment(std::string_view pattern, std::string_view action) {
  constexpr auto kOtherMarks = std::to_array<std::string_view>({"--", ";", ";;", "%"});
  const auto is_plain = [](char c) { return is_identifier_part(c) || is_one_of(c, "#-=:,!"); };
  const bool has_hash = pattern.starts_with('#') && std::ranges::all_of(pattern, is_plain);
  if (action.empty()) return has_hash;
  if (!has_hash && std::ranges::count(kOtherMarks, pattern) == 0) return false;
  if (action.starts_with("->") || is_one_of(action[0], "{|%/")) return false;
  std::string_view last;
  for (std::string_view rest = action; !rest.empty();) {
    const std::string_view part = take_part(rest);
    if (!is_blank(part[0]) && !part.starts_with("//") && !part.starts_with("/*")) last = part;
  }
  return last != ";" && last != "{" && last != "}";
}

}  // namespace

void warn_of_misread_rule(ParseState& state, Span pattern) {
  Cursor cursor = state.cursor;
  cursor.skip_blanks();
  const std::string_view line = cursor.rest_of_line();
  const std::string_view written = state.spec.source.text(pattern);
  const std::string_view rest = rest_of_pattern(line);
  const bool has_prefix = state.spec.source.text()[pattern.begin - 1] == '>';
  if (!has_prefix && looks_like_comment(written, line)) {
    state.reporter.warning(
        "comment-as-rule", {pattern.begin, cursor.ahead(line.size()).end},
        fmt::format("this is no comment, but a rule that matches {}", quoted_text(written)),
        {{fmt::format("write a comment after // or in /* */, and the rule as \"{}\"", written)}});
  } else if (!rest.empty()) {
    warn_of_split_pattern(state, pattern, cursor.ahead(rest.size()));
  }
}

}  // namespace lexgen

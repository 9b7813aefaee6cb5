// The preprocessing tokens of C++ that can hide a brace or a name. Numbers matter because of their
// digit separators, which are no quotes, and identifiers because one may open a raw string.
#include "lexgen/spec/user_code.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <string>
#include <utility>

#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

bool continues_word(char byte) {
  return is_identifier_part(byte) || byte == '$' || !is_ascii(byte);
}

std::size_t length_through(std::string_view code, std::size_t from, std::string_view closer) {
  const std::size_t at = code.find(closer, from);
  return at == std::string_view::npos ? code.size() : at + closer.size();
}

std::size_t line_comment_length(std::string_view code) {
  std::size_t end = code.find('\n');
  while (end != std::string_view::npos && code[end - 1] == '\\') end = code.find('\n', end + 1);
  return std::min(end, code.size());
}

std::size_t quoted_length(std::string_view code) {
  std::size_t at = 1;
  while (at < code.size() && code[at] != '\n') {
    if (code[at] == code[0]) return at + 1;
    at += code[at] == '\\' ? 2U : 1U;
  }
  return std::min(at, code.size());
}

std::size_t number_length(std::string_view code) {
  const auto continues = [&](std::size_t at) {
    const bool separates =
        code[at] == '\'' && at + 1 < code.size() && is_alphanumeric(code[at + 1]);
    return separates || code[at] == '.' || continues_word(code[at]);
  };
  std::size_t at = 1;
  while (at < code.size() && continues(at)) ++at;
  return at;
}

std::size_t word_or_raw_string_length(std::string_view code) {
  constexpr std::size_t kLongestDelimiter = 16;
  std::size_t length = 1;
  while (length < code.size() && continues_word(code[length])) ++length;
  const std::string_view word = code.substr(0, length);
  const bool is_prefix =
      word == "R" || word == "LR" || word == "uR" || word == "UR" || word == "u8R";
  if (!is_prefix || !code.substr(length).starts_with('"')) return length;

  const std::string_view opening = code.substr(length + 1, kLongestDelimiter + 1);
  const std::size_t delimiter = opening.find_first_of("() \t\n\\");
  if (delimiter == std::string_view::npos || opening[delimiter] != '(') return length;
  const std::string closer = ')' + std::string(opening.substr(0, delimiter)) + '"';
  return length_through(code, length + delimiter + 2, closer);
}

/// The first `name` in some code that does not follow `::`, `.` or `->`.
std::optional<Span> find_unqualified(const Spec& spec, Span span, std::string_view name) {
  std::string before;
  for (std::string_view code = spec.source.text(span); !code.empty();) {
    const std::string_view piece = code.substr(0, code_piece_length(code));
    code.remove_prefix(piece.size());
    if (is_space(piece[0]) || piece.starts_with("/*") || piece.starts_with("//")) continue;
    const bool is_qualified = before.ends_with("::") || before.ends_with('.') ||
                              (before.ends_with("->") && !before.ends_with("-->"));
    if (piece == name && !is_qualified) {
      const auto end = static_cast<std::uint32_t>(span.end - code.size());
      return Span{static_cast<std::uint32_t>(end - name.size()), end};
    }
    before += piece.size() == 1 ? piece[0] : '_';
  }
  return std::nullopt;
}

/// Those of C++ have neither an extension nor a folder.
bool is_system_header(std::string_view name) {
  constexpr auto kOfC = std::to_array<std::string_view>(
      {"assert.h", "ctype.h",  "errno.h", "fcntl.h",  "float.h",  "inttypes.h",
       "limits.h", "locale.h", "math.h",  "signal.h", "stdarg.h", "stdbool.h",
       "stddef.h", "stdint.h", "stdio.h", "stdlib.h", "string.h", "strings.h",
       "time.h",   "unistd.h", "wchar.h", "wctype.h"});
  return name.find_first_of("./") == std::string_view::npos || name.starts_with("sys/") ||
         std::ranges::count(kOfC, name) != 0;
}

bool includes_own_header(std::string_view code) {
  constexpr std::string_view kWord = "include";
  for (std::size_t at = 0; (at = code.find(kWord, at)) != std::string_view::npos;) {
    at = std::min(code.find_first_not_of(" \t", at + kWord.size()), code.size());
    const std::string_view rest = code.substr(at);
    if (rest.starts_with('"')) return true;
    if (rest.starts_with('<') && !is_system_header(rest.substr(1, rest.find('>') - 1))) return true;
  }
  return false;
}

}  // namespace

std::size_t code_piece_length(std::string_view code) {
  if (code[0] == ' ') return std::min(code.find_first_not_of(' '), code.size());
  if (code.starts_with("/*")) return length_through(code, 2, "*/");
  if (code.starts_with("//")) return line_comment_length(code);
  if (code[0] == '"' || code[0] == '\'') return quoted_length(code);
  if (is_digit(code[0])) return number_length(code);
  if (continues_word(code[0])) return word_or_raw_string_length(code);
  return 1;
}

bool uses_identifier(std::string_view code, std::string_view name) {
  if (code.find(name) == std::string_view::npos) return false;
  while (!code.empty()) {
    const std::size_t length = code_piece_length(code);
    if (code.substr(0, length) == name) return true;
    code.remove_prefix(length);
  }
  return false;
}

std::optional<std::size_t> find_directive(std::string_view code, std::string_view directive,
                                          std::string_view macro) {
  const auto take_last = [](std::string_view& text, std::string_view word) {
    text = text.substr(0, text.find_last_not_of(" \t") + 1);
    if (!text.ends_with(word)) return false;
    text.remove_suffix(word.size());
    return true;
  };
  for (std::size_t at = 0; (at = code.find(macro, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + macro.size();
    if (end < code.size() && continues_word(code[end])) continue;
    std::string_view before = code.substr(0, at);
    if (take_last(before, directive) && take_last(before, "#")) return at;
  }
  return std::nullopt;
}

bool declares_function(std::string_view code, std::string_view name) {
  std::ptrdiff_t depth = 0;
  std::string_view last;
  std::string_view before_last;
  for (; !code.empty(); code.remove_prefix(code_piece_length(code))) {
    const std::string_view piece = code.substr(0, code_piece_length(code));
    if (is_space(piece[0])) continue;
    if (depth == 0 && before_last == "int" && last == name && piece == "(") return true;
    if (piece == "{" || (last == "#" && piece.starts_with("if"))) ++depth;
    if (piece == "}" || (last == "#" && piece == "endif")) --depth;
    before_last = std::exchange(last, piece);
  }
  return false;
}

bool ends_in_comment(std::string_view code) {
  while (!code.empty() && code_piece_length(code) < code.size()) {
    code.remove_prefix(code_piece_length(code));
  }
  return code.starts_with("/*") && !code.substr(2).ends_with("*/");
}

bool does_nothing(std::string_view code) {
  for (; !code.empty(); code.remove_prefix(code_piece_length(code))) {
    const bool is_comment = code.starts_with("/*") || code.starts_with("//");
    if (!is_comment && !is_space(code[0]) && !is_one_of(code[0], "{};")) return false;
  }
  return true;
}

std::vector<Span> code_of_rules(const Spec& spec) {
  std::vector<Span> code = spec.code.locals;
  code.insert(code.end(), spec.code.between_rules.begin(), spec.code.between_rules.end());
  const auto add = [&](const Action& action) {
    if (action.code && (code.empty() || code.back().begin != action.code->begin)) {
      code.push_back(*action.code);
    }
  };
  for (const Rule& rule : spec.rules) add(rule.action);
  for (const EndRule& rule : spec.end_rules) add(rule.action);
  return code;
}

std::optional<OuterUse> find_outer_use(const Spec& spec, std::string_view name) {
  const auto is_above = [&](auto holds) {
    const auto holds_of = [&](Span span) { return holds(spec.source.text(span)); };
    return std::ranges::any_of(spec.code.top, holds_of) ||
           std::ranges::any_of(spec.code.prologue, holds_of);
  };
  const auto has_name = [&](std::string_view code) { return uses_identifier(code, name); };
  const bool is_sure = is_above(has_name) || has_name(spec.lexer_name);
  if (!is_sure && !is_above(includes_own_header)) return std::nullopt;

  std::vector<Span> inside = spec.code.members;
  std::ranges::copy(code_of_rules(spec), std::back_inserter(inside));
  if (spec.code.epilogue) inside.push_back(*spec.code.epilogue);
  for (const Span code : inside) {
    if (const auto use = find_unqualified(spec, code, name)) return OuterUse{*use, is_sure};
  }
  return std::nullopt;
}

}  // namespace lexgen

#include "lexgen/analysis/flex_warnings.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <set>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/cursor.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// flex's scanner runs through these, so that a spec could change it by redefining one.
constexpr auto kMacrosOfFlexAlone = std::to_array<std::string_view>(
    {"EOB_ACT_CONTINUE_SCAN", "EOB_ACT_END_OF_FILE", "EOB_ACT_LAST_MATCH", "YY_AT_BOL",
     "YY_CURRENT_BUFFER", "YY_CURRENT_BUFFER_LVALUE", "YY_DO_BEFORE_ACTION",
     "YY_END_OF_BUFFER_CHAR", "YY_LINENO_REWIND_TO", "YY_MORE_ADJ", "YY_RESTORE_YY_MORE_OFFSET",
     "YY_SC_TO_UI", "YY_START", "YY_STATE_BUF_SIZE"});

void find_redefinitions(const Spec& spec, Span span, Diagnostics& found) {
  const std::string_view code = spec.source.text(span);
  for (const std::string_view name : kMacrosOfFlexAlone) {
    const std::optional<std::size_t> at = find_directive(code, "define", name);
    // A guarded definition is for older versions of flex.
    if (!at || find_directive(code, "ifndef", name)) continue;
    const auto begin = static_cast<std::uint32_t>(span.begin + *at);
    found.push_back(
        {Severity::Warning,
         {begin, begin + static_cast<std::uint32_t>(name.size())},
         fmt::format("unlike flex's, this scanner does not use {} itself, so the definition "
                     "changes only the spec's own code",
                     name),
         "ignored-request"});
  }
}

struct FlexName {
  std::string_view name;
  std::string_view advice;
};

constexpr auto kFlexNames = std::to_array<FlexName>({
    {"BEGIN", "write the screener word begin(NAME), or call begin(Condition::NAME)"},
    {"ECHO", "write text() to a stream of your own"},
    {"REJECT", "let the pattern leave such text out, with r{-}s, or give some back with less(n)"},
    {"YYSTATE", "write condition()"},
    {"YY_START", "write condition()"},
    {"unput", "give text back with less(n), or scan other text with push_input(...)"},
    {"yy_pop_state", "write the screener word pop, or call pop()"},
    {"yy_push_state", "write the screener word push(NAME), or call push(Condition::NAME)"},
    {"yycolumn", "write location().column"},
    {"yyextra", "keep that state in %members{ }"},
    {"yyinput", "let the pattern take that text, as in \"/*\"{until}\"*/\""},
    {"yyleng", "write text().size()"},
    {"yyless", "write less(n)"},
    {"yylineno", "write location().line"},
    {"yymore", "write -> continue"},
    {"yypop_buffer_state", "write pop_input()"},
    {"yypush_buffer_state", "write push_input(...)"},
    {"yyterminate", "return a kind at which the parser stops"},
    {"yytext", "write text(), which is a std::string_view"},
});

/// A name of flex's in the spec's code, with the pieces of code around it.
struct Mention {
  const FlexName* entry = nullptr;
  Span span;
  std::string_view before;
  std::string_view before_that;
  std::string_view after;

  bool is_member() const {
    return before == "." || (before == ":" && before_that == ":") ||
           (before == ">" && before_that == "-");
  }

  /// After a type or `#define`, or in an enumeration.
  bool declares() const {
    const bool is_capital = !entry->name.starts_with("yy");
    if (is_capital && (after == "," || (before == "," && after == "}"))) return true;
    if (before == "*" || before == "&") {
      return before_that == "char" || before_that == "auto" || before_that == "const";
    }
    return is_identifier(before) && before != "return" && before != "else" && before != "do";
  }
};

void add_flex_names(const Source& source, Span code, std::vector<Mention>& mentions) {
  Mention next;
  bool follows_mention = false;
  for (Cursor cursor(source, code); !cursor.at_end();) {
    const Span span = cursor.ahead(code_piece_length(cursor.rest()));
    const std::string_view piece = source.text(span);
    cursor.move_to(span.end);
    if (is_space(piece[0]) || piece.starts_with("//") || piece.starts_with("/*")) continue;
    if (follows_mention) mentions.back().after = piece;
    next.entry = std::ranges::find(kFlexNames, piece, &FlexName::name);
    next.span = span;
    follows_mention = next.entry != kFlexNames.end();
    if (follows_mention) mentions.push_back(next);
    next.before_that = std::exchange(next.before, piece);
  }
}

}  // namespace

Diagnostics find_flex_names(const Spec& spec) {
  if (!spec.is_native()) return {};
  const UserCode& code = spec.code;
  std::vector<Mention> mentions;
  for (const auto* pieces : {&code.top, &code.prologue}) {
    for (const Span piece : *pieces) add_flex_names(spec.source, piece, mentions);
  }
  const std::size_t outside_class = mentions.size();
  for (const Span piece : code.members) add_flex_names(spec.source, piece, mentions);
  for (const Span piece : code_of_rules(spec)) add_flex_names(spec.source, piece, mentions);

  std::set<const FlexName*> declared;
  for (const Mention& mention : mentions) {
    if (mention.declares()) declared.insert(mention.entry);
  }
  Diagnostics found;
  for (const Mention& mention : std::span(mentions).subspan(outside_class)) {
    if (mention.is_member() || declared.contains(mention.entry)) continue;
    found.push_back(
        {Severity::Warning,
         mention.span,
         fmt::format("{} is flex's, and a native spec does not have it", mention.entry->name),
         "flex-name",
         {{std::string(mention.entry->advice)}}});
  }
  return found;
}

Diagnostics find_requests_without_effect(const Spec& spec) {
  Diagnostics found;
  if (spec.is_native()) return found;
  const UserCode& code = spec.code;
  for (const auto* pieces : {&code.top, &code.prologue, &code.locals, &code.between_rules}) {
    for (const Span piece : *pieces) find_redefinitions(spec, piece, found);
  }
  if (spec.options.classic.cplusplus && spec.options.classic.text_array) {
    found.push_back({Severity::Warning,
                     {},
                     "in a yyFlexLexer yytext is a pointer, whatever %array says",
                     "ignored-request"});
  }
  return found;
}

}  // namespace lexgen

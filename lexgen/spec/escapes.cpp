// `%escapes NAME { rules }`. The block is read twice: first only to find its end, because what its
// patterns mean depends on options and definitions that may follow it.
#include <utility>

#include "lexgen/regex/parser.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/word_reader.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// Goes past the line that closes the block, and gives the lines before it.
std::optional<Span> skip_escape_rules(ParseState& state) {
  Cursor& cursor = state.cursor;
  const std::uint32_t begin = cursor.offset();
  while (!cursor.at_end() && !cursor.at("%%")) {
    const Span before = cursor.since(begin);
    state.skip_comments();
    if (cursor.take("}") && cursor.at_word_end()) {
      state.finish_line("the '}'");
      return before;
    }
    if (!read_include(state)) cursor.skip_line();
  }
  return std::nullopt;
}

/// Reads `-> WHAT` into a rule without a pattern.
EscapeRule read_replacement(ParseState& state) {
  using Gives = EscapeRule::Gives;
  constexpr std::string_view kChoices =
      R"(a quoted text, value, byte(BASE), char(BASE) or error("..."))";
  WordReader reader(state);
  if (!reader.take("->")) {
    throw SpecError(state.cursor.ahead(1), fmt::format("expected '->' and then {}", kChoices));
  }
  if (state.cursor.at("\"")) return {{}, {}, Gives::Text, reader.read_quoted("a text")};
  const Span span = reader.read_name(kChoices);
  const std::string_view word = reader.text(span);
  if (word == "value") return {{}, {}, Gives::Value};
  if (word == "error") return {{}, {}, Gives::Error, reader.read_message_argument(span)};
  if (word != "byte" && word != "char") {
    throw SpecError(span, fmt::format("expected {}, not {}", kChoices, quoted_name(word)));
  }
  reader.expect("(", span);
  EscapeRule rule = {{}, {}, word == "byte" ? Gives::Byte : Gives::Character};
  rule.base = reader.read_base();
  if (word == "char" && reader.take(",")) {
    constexpr std::string_view kForms = "any, strict or unjoined";
    const Span form = reader.read_name(kForms);
    const std::string_view name = reader.text(form);
    if (name != "any" && name != "strict" && name != "unjoined")
      throw SpecError(form, fmt::format("expected {}", kForms));
    rule.gives = name == "any"      ? Gives::AnyCharacter
                 : name == "strict" ? Gives::StrictCharacter
                                    : Gives::UnjoinedCharacter;
  }
  reader.expect(")", span);
  return rule;
}

/// Gives the replacement at the cursor to all of `rules`.
void complete_escapes(ParseState& state, std::span<EscapeRule> rules) {
  try {
    const EscapeRule replacement = read_replacement(state);
    state.finish_line("an escape's replacement");
    for (EscapeRule& rule : rules) {
      rule.gives = replacement.gives;
      rule.text = replacement.text;
      rule.base = replacement.base;
      if (rule.reads_value() && rule.pattern.head.find_group(kValueGroup) == nullptr) {
        state.reporter.error(rule.span, "mark the part to read as a group: (?<value>...)");
      }
    }
  } catch (const SpecError& error) {
    state.reporter.error(error.diagnostic().span, error.diagnostic().message);
    state.cursor.skip_line();
  }
}

void read_escape_block(ParseState& state, std::vector<EscapeRule>& rules) {
  Cursor& cursor = state.cursor;
  std::size_t complete = 0;
  while (!cursor.at_end()) {
    state.skip_comments();
    if (cursor.take("\n") || take_include(cursor) || cursor.at_end()) continue;
    const std::uint32_t begin = cursor.offset();
    if (auto pattern = parse_pattern(cursor, state.patterns)) {
      if (pattern->input_start) {
        state.reporter.error(cursor.since(begin),
                             "{start} cannot stand in %escapes; write ^, which holds at the start "
                             "of the string and of each line");
      }
      rules.push_back({cursor.since(begin), std::move(*pattern)});
    }
    cursor.skip_blanks();
    if (cursor.take("|")) {
      state.finish_line("the '|'");
    } else {
      complete_escapes(state, std::span(rules).subspan(std::exchange(complete, rules.size())));
    }
  }
  if (complete == rules.size()) return;
  state.reporter.error(rules.back().span, "no rule follows whose replacement this one could share");
}

}  // namespace

void declare_escapes(ParseState& state) {
  Cursor& cursor = state.cursor;
  cursor.skip_blanks();
  const std::uint32_t begin = cursor.offset();
  const std::string name(cursor.take_name());
  const Span span = cursor.since(begin);
  cursor.skip_blanks();
  const Span brace = cursor.ahead(1);
  if (!cursor.take("{") || name.empty()) {
    state.reporter.error(brace, "expected a name and a '{', as in %escapes simple {");
    cursor.skip_line();
    skip_escape_rules(state);
    return;
  }
  state.finish_line("the '{'; each rule takes a line of its own");
  const std::optional<Span> body = skip_escape_rules(state);
  if (!body) {
    state.reporter.error(brace, "this '{' is not closed", {{"the '}' takes a line of its own"}});
  }
  std::vector<Escapes>& all = state.spec.escapes;
  if (name == "raw" || name == "doubled") {
    state.reporter.error(span, fmt::format("string({}) is built in; choose another name", name));
  } else if (!state.escapes.emplace(name, static_cast<std::uint32_t>(all.size())).second) {
    state.reporter.error(span, fmt::format("the escapes {} are defined twice", quoted_name(name)));
  } else {
    all.push_back({name, span});
    state.escape_bodies.push_back(body.value_or(Span()));
  }
}

void read_escape_rules(ParseState& state) {
  const Cursor outside = state.cursor;
  const bool caseless = std::exchange(state.patterns.dialect.caseless, false);
  for (std::size_t i = 0; i < state.escape_bodies.size(); ++i) {
    state.cursor = Cursor(state.spec.source, state.escape_bodies[i]);
    read_escape_block(state, state.spec.escapes[i].rules);
  }
  state.patterns.dialect.caseless = caseless;
  state.cursor = outside;
}

}  // namespace lexgen

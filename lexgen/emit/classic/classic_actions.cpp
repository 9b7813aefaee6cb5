#include "lexgen/emit/classic/classic_actions.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lexgen/emit/classic/terminal_echo.hpp"
#include "lexgen/spec/user_code.hpp"

namespace lexgen {
namespace {

/// The rules that `|` joins to one action, or else a piece of code between rules.
struct ClassicCase {
  std::vector<std::string> labels;
  std::optional<Span> code;
  std::uint32_t last_rule = 0;  ///< Offsets in the spec, or 0.
  std::uint32_t last_end_rule = 0;
  bool may_match_newline = false;
};

bool may_match_newline(const Ast& pattern) {
  const auto holds_newline = [](CharRange range) {
    return range.first <= '\n' && '\n' <= range.last;
  };
  return std::ranges::any_of(pattern.nodes, [&](const Node& node) {
    return node.op == Op::Until ||
           (node.op == Op::Set && std::ranges::any_of(pattern.set(node), holds_newline));
  });
}

/// By place in the spec, since code between rules may define macros for the actions after it.
std::map<std::uint32_t, ClassicCase> classic_cases(const Spec& spec) {
  std::map<std::uint32_t, ClassicCase> cases;
  std::size_t rule_number = 0;
  for (const Rule& rule : spec.rules) {
    ClassicCase& entry = cases[rule.action.span.begin];
    entry.labels.push_back(
        fmt::format("case {}: /* {} */", ++rule_number, pattern_comment(spec, rule.span)));
    entry.code = rule.action.code;
    entry.last_rule = rule.span.begin;
    entry.may_match_newline |= may_match_newline(rule.pattern.head);
  }
  for (const EndRule& rule : spec.end_rules) {
    ClassicCase& entry = cases[rule.action.span.begin];
    for (const ConditionId condition : rule.conditions) {
      entry.labels.push_back(fmt::format("case YY_STATE_EOF({}): /* <{}><<EOF>> */",
                                         number(condition),
                                         spec.conditions[number(condition)].name));
    }
    if (!entry.labels.empty()) entry.code = rule.action.code;
    entry.last_end_rule = rule.span.begin;
  }
  for (const Span code : spec.code.between_rules) cases[code.begin].code = code;
  return cases;
}

}  // namespace

void write_classic_actions(CodeWriter& out, const Spec& spec) {
  const ClassicOptions& options = spec.options.classic;
  const std::string_view guts = options.reentrant || options.cplusplus ? "YY_GUTS" : "";
  for (const auto& [place, entry] : classic_cases(spec)) {
    for (const std::string& label : entry.labels) out.line("        {}", label);
    if (entry.last_rule != 0 && spec.uses_reject && entry.code &&
        uses_identifier(spec.source.text(*entry.code), "REJECT")) {
      out.line("          yy_list_matches({});", guts);
    }
    if (options.count_lines && entry.may_match_newline) {
      out.line("          yy_count_lines({});", guts);
    }
    // As in flex, the rule that carries the action decides whether it is an <<EOF>> action.
    if (entry.last_rule > entry.last_end_rule) out.line("          YY_RULE_SETUP");
    if (entry.code) write_code_in_yylex(out, spec, *entry.code);
    if (!entry.labels.empty()) out.line("          YY_BREAK");
  }
}

}  // namespace lexgen

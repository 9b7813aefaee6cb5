// Any bytes as a spec: the parsers give located errors, or a Spec that keeps its promises.
#include "lexgen/spec/parser.hpp"

#include <algorithm>
#include <functional>

#include "lexgen/support/decode.hpp"
#include "lexgen/support/render.hpp"
#include "tests/fuzz/target.hpp"

namespace lexgen::testing {
namespace {

void check_span(const Source& source, Span span) {
  require(span.begin <= span.end && span.end <= source.text().size(), "a span lies in the source");
}

void check_set(const Ast& ast, const Node& node) {
  require(node.low <= node.high && node.high <= ast.ranges.size(), "a set lies in the ranges");
  const bool is_unicode = ast.encoding == Encoding::Utf8;
  char32_t next_free = 0;
  for (const CharRange range : ast.set(node)) {
    require(next_free <= range.first && range.first <= range.last, "ranges are sorted and apart");
    require(range.last <= (is_unicode ? 0x10FFFFU : 0xFFU), "a range holds only characters");
    require(range.last < 0xD800 || range.first > 0xDFFF, "a range holds no surrogate");
    next_free = range.last + 2;
  }
}

void check_tree(const Ast& ast) {
  std::size_t operands = 0;
  for (const Node& node : ast.nodes) {
    if (node.op == Op::Set) check_set(ast, node);
    if (node.op == Op::Repeat) require(node.low <= node.high, "the counts of a repeat ascend");
    if (operand_count(node.op) == 0) {
      ++operands;
    } else if (operand_count(node.op) == 2) {
      --operands;
    }
    require(operands > 0, "an operator has its operands");
  }
  require(operands == 1, "a tree has one root");
  require(std::ranges::is_sorted(ast.groups, {}, &GroupMark::node) &&
              (ast.groups.empty() || ast.groups.back().node < ast.nodes.size()),
          "groups mark nodes in ascending order");
}

void check_conditions(const Spec& spec, const std::vector<ConditionId>& conditions) {
  require(std::adjacent_find(conditions.begin(), conditions.end(), std::greater_equal()) ==
              conditions.end(),
          "conditions ascend");
  require(conditions.empty() || number(conditions.back()) < spec.conditions.size(),
          "a condition is declared");
}

void check_words(const Spec& spec, const ScreenerWords& words) {
  require(!words.kind || number(*words.kind) < spec.kinds.size(), "a kind is listed");
  require(!words.channel || *words.channel < spec.channels.size(), "a channel is listed");
  for (const ConditionChange change : words.changes) check_conditions(spec, {change.target});
  require(words.kept.size() == words.changes.size(), "each change has a place for a group");
  if (words.defer) check_conditions(spec, {words.defer->target});
  require(words.decoding != Decoding::Escapes || words.escapes < spec.escapes.size(),
          "escapes are listed");
  require(!words.after || words.after->kinds.empty() ||
              number(words.after->kinds.back()) < spec.kinds.size(),
          "the kinds before are listed");
}

void check_action(const Spec& spec, const Action& action) {
  check_span(spec.source, action.span);
  if (action.code) check_span(spec.source, *action.code);
  for (const ScreenerWords& words : action.lists()) check_words(spec, words);
}

void check_spec(const Spec& spec) {
  for (const Rule& rule : spec.rules) {
    check_span(spec.source, rule.span);
    check_tree(rule.pattern.head);
    if (rule.pattern.tail) check_tree(*rule.pattern.tail);
    check_conditions(spec, rule.conditions);
    check_action(spec, rule.action);
  }
  for (const EndRule& rule : spec.end_rules) {
    check_span(spec.source, rule.span);
    check_conditions(spec, rule.conditions);
    check_action(spec, rule.action);
  }
  for (const Escapes& block : spec.escapes) {
    for (const EscapeRule& rule : block.rules) check_tree(rule.pattern.head);
  }
  const UserCode& code = spec.code;
  for (const auto* spans :
       {&code.top, &code.prologue, &code.members, &code.locals, &code.between_rules}) {
    for (const Span span : *spans) check_span(spec.source, span);
  }
  if (code.epilogue) check_span(spec.source, *code.epilogue);
}

}  // namespace

void fuzz(std::string_view data) {
  Diagnostics diagnostics;
  const Spec spec = parse_spec(decode_source("fuzz.l", data), {}, fuzzing_limits(), diagnostics);
  for (const Diagnostic& diagnostic : diagnostics) {
    check_span(spec.source, diagnostic.span);
    require(!diagnostic.message.empty(), "a diagnostic has a message");
    require(render_text(diagnostic, spec.source).find('\x1B') == std::string::npos,
            "a diagnostic cannot drive the terminal");
    require(render_json(diagnostic, spec.source).starts_with('{'), "a diagnostic is an object");
  }
  if (!has_errors(diagnostics)) check_spec(spec);
}

}  // namespace lexgen::testing

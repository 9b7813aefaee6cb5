// The page has one way to find groups, the search, so it gets every pattern as a program.
#include "lexgen/inspect/explorer/screener_model.hpp"

#include <array>

#include "lexgen/inspect/scan/steering_code.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

Json program_json(const Ast& ast, Span span, GroupBudget& budget) {
  if (ast.groups.empty()) return {};
  GroupNumbers numbers;
  Json names = Json::array();
  for (const GroupMark& group : ast.groups) {
    if (numbers.emplace(group.name, numbers.size()).second) names.add(group.name);
  }
  const GroupProgram program = group_program(ast, span, numbers, budget);
  Json steps = Json::array();
  for (const auto& [op, low, high, next, other] : program.steps) {
    const bool marks = op == runtime::GroupStep::kMark;
    steps.add(Json::array({number(op), low, high, next, marks ? program.places[other] : other}));
  }
  return Json::object({{"names", names}, {"steps", steps}});
}

Json value_word_json(const ScreenerWords& words) {
  constexpr std::array<std::string_view, 5> kConversions = {"", "int", "float", "string", "intern"};
  constexpr std::array<std::string_view, 5> kDecodings = {"", "c", "raw", "doubled", "escapes"};
  return Json::object({{"conversion", kConversions[number(words.conversion)]},
                       {"base", words.base},
                       {"is_unsigned", words.is_unsigned},
                       {"allows_infinity", words.allows_infinity},
                       {"folds", words.folds},
                       {"decoding", kDecodings[number(words.decoding)]},
                       {"escapes", words.escapes}});
}

Json memory_words_json(const Spec& spec, const ScreenerWords& words) {
  Json defer;
  if (words.defer)
    defer =
        Json::object({{"target", number(words.defer->target)}, {"kept", words.defer->kept.name}});
  Json indent;
  if (words.indent) {
    indent = Json::object({{"open", spec.kinds[number(words.indent->open)]},
                           {"close", spec.kinds[number(words.indent->close)]},
                           {"tab", spec.options.native.indent_tab}});
  }
  return Json::object({{"rescans", words.rescans},
                       {"same", words.same ? words.same->name : ""},
                       {"defer", defer},
                       {"resumes", words.resumes},
                       {"indent", indent}});
}

std::string place_of(const Spec& spec, Span span) {
  const auto [file, line] = spec.source.origin(span.begin);
  return fmt::format("{}:{}", file, line);
}

Json last_kind_test_json(const Spec& spec, const LastKindTest& test) {
  Json kinds = Json::array();
  for (const KindId kind : test.kinds) kinds.add(spec.kinds[number(kind)]);
  Json written = Json::array();
  for (const KindList& list : test.written) {
    Json names = Json::array();
    for (const Span name : list.names) names.add(spec.source.text(name));
    written.add(Json::object({{"names", names}, {"negated", list.negated}}));
  }
  return Json::object({{"kinds", kinds}, {"negated", test.negated}, {"written", written}});
}

Json words_json(const Spec& spec, const ScreenerWords& words) {
  constexpr std::array<std::string_view, 3> kVerbs = {"begin", "push", "pop"};
  Json changes = Json::array();
  auto kept = words.kept.begin();
  for (const auto [verb, target] : words.changes) {
    changes.add(Json::object(
        {{"verb", kVerbs[number(verb)]}, {"target", number(target)}, {"kept", (kept++)->name}}));
  }
  Json closer = Json::array();
  for (const DelimiterPiece& piece : words.until) {
    closer.add(piece.is_group ? Json(piece.text) : Json::bytes(piece.text));
  }
  if (words.nested) closer.add(Json::bytes(words.nested->close));
  const Json after = words.after ? last_kind_test_json(spec, *words.after) : Json();
  Json json = Json::object({{"kind", words.kind ? spec.kinds[number(*words.kind)] : ""},
                            {"message", words.message},
                            {"channel", words.channel ? spec.channels[*words.channel] : ""},
                            {"changes", changes},
                            {"is_piece", words.continues},
                            {"opener", Json::bytes(words.nested ? words.nested->open : "")},
                            {"closer", closer},
                            {"after", after}});
  json.merge(value_word_json(words));
  json.merge(memory_words_json(spec, words));
  return json;
}

Json code_json(const Spec& spec, const SteeringCode& steering, const Action& action) {
  if (!action.code) return {};
  return Json::object({{"text", spec.source.text(*action.code)},
                       {"place", place_of(spec, *action.code)},
                       {"steers", steering.is_in(action)}});
}

/// What a Rule and an EndRule have in common.
template <class AnyRule>
Json rule_json(const Spec& spec, const SteeringCode& steering, const AnyRule& rule, RuleId id) {
  Json conditions = Json::array();
  for (const ConditionId condition : rule.conditions) conditions.add(number(condition));
  Json json = Json::object({{"number", id},
                            {"order", rule.span.begin},
                            {"place", place_of(spec, rule.span)},
                            {"pattern", spec.source.text(rule.span)},
                            {"conditions", conditions},
                            {"code", code_json(spec, steering, rule.action)}});
  json.merge(words_json(spec, rule.action.words));
  Json otherwise = Json::array();
  for (const ScreenerWords& words : rule.action.otherwise) otherwise.add(words_json(spec, words));
  json.add("otherwise", otherwise);
  return json;
}

Json escapes_json(const Subject& subject, GroupBudget& budget) {
  constexpr std::array<std::string_view, 8> kGives = {"text", "value", "byte",   "char",
                                                      "any",  "error", "strict", "unjoined"};
  if (!subject.scanner.escapes) return {};
  Json names = Json::array();
  Json rules = Json::lines();
  for (const Escapes& block : subject.spec.escapes) {
    names.add(block.name);
    for (const EscapeRule& rule : block.rules) {
      rules.add(Json::object({{"pattern", subject.spec.source.text(rule.span)},
                              {"place", place_of(subject.spec, rule.span)},
                              {"gives", kGives[number(rule.gives)]},
                              {"text", Json::bytes(rule.text)},
                              {"base", rule.base},
                              {"groups", program_json(rule.pattern.head, rule.span, budget)}}));
    }
  }
  Scanner scanner;
  scanner.tables = subject.scanner.escapes->tables;
  return Json::object(
      {{"tables", tables_json({spec_of_escapes(subject.spec), scanner, subject.limits})},
       {"names", names},
       {"rules", rules}});
}

}  // namespace

Json screener_json(const Subject& subject) {
  const Spec& spec = subject.spec;
  const Modes modes(spec);
  GroupBudget budget = {subject.limits};
  const SteeringCode steering(spec);
  Json rules = Json::lines();
  for (const RuleId id : all_rules(spec)) {
    const Rule& rule = spec.rule(id);
    Json json = rule_json(spec, steering, rule, id);
    json.add("id", id);
    json.add("starts_line", rule.pattern.line_start);
    json.add("starts_input", rule.pattern.input_start);
    json.add("groups", program_json(rule.pattern.head, rule.span, budget));
    rules.add(json);
  }
  Json end_rules = Json::lines();
  std::size_t last_id = spec.rules.size();
  for (const EndRule& rule : spec.end_rules) {
    Json json = rule_json(spec, steering, rule, RuleId::None);
    json.add("id", ++last_id);
    json.add("completes", rule.names_conditions);
    end_rules.add(json);
  }
  Json contexts = Json::array();
  for (std::size_t kind = 0; kind < spec.kinds.size(); ++kind) {
    contexts.add(Json::array({spec.kinds[kind], modes.contexts()[kind]}));
  }
  Json foldings = Json::array();
  for (const auto& [first, last, stride, folded] : subject.scanner.actions.foldings) {
    foldings.add(Json::array({first, last, stride, folded}));
  }
  return Json::object({{"rules", rules},
                       {"end_rules", end_rules},
                       {"contexts", contexts},
                       {"foldings", foldings},
                       {"escapes", escapes_json(subject, budget)}});
}

}  // namespace lexgen

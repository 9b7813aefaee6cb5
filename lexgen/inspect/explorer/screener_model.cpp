// The page has one way to find groups, the search, so it gets every pattern as a program.
#include "lexgen/inspect/explorer/screener_model.hpp"

#include <array>

#include "lexgen/spec/modes.hpp"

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

Json action_json(const Spec& spec, const Action& action, const Json& groups) {
  constexpr std::array<std::string_view, 3> kVerbs = {"begin", "push", "pop"};
  const ScreenerWords& words = action.words;
  Json changes = Json::array();
  for (const auto [verb, target] : words.changes) {
    changes.add(Json::object({{"verb", kVerbs[number(verb)]}, {"target", number(target)}}));
  }
  Json closer = Json::array();
  for (const DelimiterPiece& piece : words.until) {
    closer.add(piece.is_group ? Json(piece.text) : Json::bytes(piece.text));
  }
  if (words.nested) closer.add(Json::bytes(words.nested->close));
  Json json = Json::object({{"kind", words.kind ? spec.kinds[number(*words.kind)] : ""},
                            {"message", words.message},
                            {"channel", words.channel ? spec.channels[*words.channel] : ""},
                            {"changes", changes},
                            {"is_piece", words.continues},
                            {"opener", Json::bytes(words.nested ? words.nested->open : "")},
                            {"closer", closer},
                            {"groups", groups},
                            {"has_code", action.code.has_value()}});
  json.merge(value_word_json(words));
  return json;
}

Json escapes_json(const Subject& subject, GroupBudget& budget) {
  constexpr std::array<std::string_view, 6> kGives = {"text", "value", "byte",
                                                      "char", "any",   "error"};
  if (!subject.scanner.escapes) return {};
  Json rules = Json::lines();
  for (const Escapes& block : subject.spec.escapes) {
    for (const EscapeRule& rule : block.rules) {
      rules.add(Json::object({{"gives", kGives[number(rule.gives)]},
                              {"text", Json::bytes(rule.text)},
                              {"base", rule.base},
                              {"groups", program_json(rule.pattern.head, rule.span, budget)}}));
    }
  }
  Scanner scanner;
  scanner.tables = subject.scanner.escapes->tables;
  return Json::object(
      {{"tables", tables_json({spec_of_escapes(subject.spec), scanner, subject.limits})},
       {"rules", rules}});
}

}  // namespace

Json screener_json(const Subject& subject) {
  const Spec& spec = subject.spec;
  const Modes modes(spec);
  GroupBudget budget = {subject.limits};
  Json actions = Json::lines();
  for (const Rule& rule : spec.rules) {
    actions.add(action_json(spec, rule.action, program_json(rule.pattern.head, rule.span, budget)));
  }
  Json end_rules = Json::lines();
  for (const EndRule& rule : spec.end_rules) {
    end_rules.add(Json::object({{"modes", Json::array_of(modes.of_rule(rule))},
                                {"completes", rule.names_conditions},
                                {"action", action_json(spec, rule.action, {})}}));
  }
  Json contexts = Json::array();
  for (std::size_t kind = 0; kind < spec.kinds.size(); ++kind) {
    contexts.add(Json::array({spec.kinds[kind], modes.contexts()[kind]}));
  }
  Json foldings = Json::array();
  for (const auto& [first, last, stride, folded] : subject.scanner.actions.foldings) {
    foldings.add(Json::array({first, last, stride, folded}));
  }
  return Json::object({{"actions", actions},
                       {"end_rules", end_rules},
                       {"contexts", contexts},
                       {"any_newline", spec.options.native.any_newline},
                       {"foldings", foldings},
                       {"escapes", escapes_json(subject, budget)}});
}

}  // namespace lexgen

// Checks a request, and hands each of its stages to the writer for the format.
#include "lexgen/inspect/dump/dump.hpp"

#include <algorithm>
#include <array>
#include <ostream>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/inspect/dump/stages.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

struct StageWriters {
  std::string_view name;
  void (*write)(std::ostream&, const Subject&) = nullptr;
  Json (*json)(const Subject&) = nullptr;
  void (*draw)(std::ostream&, const Subject&) = nullptr;
};

/// By Stage.
constexpr auto kStageWriters = std::to_array<StageWriters>({
    {"ast", write_ast, ast_json, draw_ast},
    {"classes", write_classes, classes_json},
    {"nfa", write_nfa, nfa_json, draw_nfa},
    {"dfa", write_dfa, dfa_json, draw_dfa},
    {"min", write_min, min_json, draw_min},
    {"grammar", write_grammar, grammar_json},
    {"tables", write_tables, tables_json},
    {"stats", write_stats, stats_json},
});

std::vector<StageWriters> writers_for(const DumpRequest& request) {
  std::vector<Stage> stages = request.stages;
  if (stages.empty() && request.format == Format::Dot) stages = {Stage::Min};
  if (stages.empty()) stages = {Stage::Classes, Stage::Min, Stage::Tables, Stage::Stats};
  std::vector<StageWriters> writers;
  for (const Stage stage : stages) {
    writers.push_back(kStageWriters[number(stage)]);
    if (request.format == Format::Dot && writers.back().draw == nullptr) {
      throw RequestError(fmt::format("'{}' is no graph; --format=dot draws ast, nfa, dfa and min",
                                     writers.back().name));
    }
  }
  return writers;
}

Json dump_json(const Subject& subject, std::span<const StageWriters> writers) {
  Json dump = Json::object({{"version", kJsonVersion}, {"file", subject.spec.source.name()}});
  if (writers.size() == 1) {
    dump.merge(writers[0].json(subject));
  } else {
    for (const StageWriters& stage : writers) dump.add(stage.name, stage.json(subject));
  }
  return dump;
}

}  // namespace

std::vector<Stage> stages_named(std::string_view list) {
  std::vector<std::string> names;
  names.reserve(kStageWriters.size());
  for (const StageWriters& stage : kStageWriters) names.emplace_back(stage.name);
  std::vector<Stage> stages;
  for (std::size_t begin = 0; begin <= list.size();) {
    const std::size_t end = std::min(list.find(',', begin), list.size());
    const auto stage =
        make_id<Stage>(index_of_name("stage", list.substr(begin, end - begin), names));
    if (std::find(stages.begin(), stages.end(), stage) == stages.end()) stages.push_back(stage);
    begin = end + 1;
  }
  return stages;
}

std::vector<ConditionId> shown_conditions(const Subject& subject) {
  if (subject.only_condition) return {*subject.only_condition};
  return all_conditions(subject.spec);
}

std::vector<RuleId> shown_rules(const Subject& subject) {
  std::vector<RuleId> rules = all_rules(subject.spec);
  std::erase_if(rules, [&](RuleId rule) {
    const std::vector<ConditionId>& active = subject.spec.rule(rule).conditions;
    return rule != subject.only_rule.value_or(rule) ||
           (subject.only_condition &&
            !std::binary_search(active.begin(), active.end(), *subject.only_condition));
  });
  return rules;
}

Json rules_json(const Spec& spec) {
  Json rules = Json::lines();
  for (const Rule& rule : spec.rules) {
    const auto [file, line] = spec.source.origin(rule.span.begin);
    Json entry = Json::object({{"line", line}, {"pattern", spec.source.text(rule.span)}});
    if (file != spec.source.name()) entry.add("file", file);
    if (const auto& kind = rule.action.words.kind) entry.add("kind", spec.kinds[number(*kind)]);
    Json other_kinds = Json::array();
    for (const ScreenerWords& words : rule.action.otherwise)
      other_kinds.add(words.kind ? Json(spec.kinds[number(*words.kind)]) : Json());
    if (!rule.action.otherwise.empty()) entry.add("else", other_kinds);
    rules.add(entry);
  }
  return rules;
}

Json ranges_json(const ByteSet& bytes) {
  Json ranges = Json::array();
  for (const auto [first, last] : ranges_of(bytes)) ranges.add(Json::array({first, last}));
  return ranges;
}

void write_dump(std::ostream& out, const Spec& spec, const Scanner& scanner, const Limits& limits,
                const DumpRequest& request) {
  Subject subject{.spec = spec, .scanner = scanner, .limits = limits, .trace = request.trace};
  if (request.start) subject.only_condition = condition_named(spec, *request.start);
  if (request.rule) {
    if (*request.rule == 0 || *request.rule > spec.rules.size()) {
      throw RequestError(fmt::format("there is no rule {}: the spec has {}", *request.rule,
                                     counted(spec.rules.size(), "rule")));
    }
    subject.only_rule = make_id<RuleId>(*request.rule);
  }

  const std::vector<StageWriters> writers = writers_for(request);
  if (request.format == Format::Html) {
    write_explorer(out, subject, request.layout);
  } else if (request.format == Format::Json) {
    out << dump_json(subject, writers).text() << '\n';
  } else {
    for (const StageWriters& stage : writers) {
      if (&stage != writers.data()) out << '\n';
      (request.format == Format::Dot ? stage.draw : stage.write)(out, subject);
    }
  }
}

}  // namespace lexgen

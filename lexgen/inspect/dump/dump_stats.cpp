// --dump=stats: the size of each stage, and what follows from it for the scanner.
#include <algorithm>
#include <ostream>

#include "lexgen/analysis/back_up.hpp"
#include "lexgen/analysis/character_view.hpp"
#include "lexgen/inspect/dump/stages.hpp"
#include "lexgen/inspect/layout.hpp"

namespace lexgen {
namespace {

struct Figure {
  std::string_view key;
  std::string name;
  std::size_t value = 0;
};

std::vector<Figure> figures_of(const Spec& spec, const Scanner& scanner) {
  const std::vector<KeywordSlot>& slots = scanner.keywords.slots;
  const auto words = std::count_if(slots.begin(), slots.end(), [](const KeywordSlot& slot) {
    return slot.rule != RuleId::None;
  });
  return {{"rules", "rules", spec.rules.size()},
          {"start_conditions", "start conditions", spec.conditions.size()},
          {"keywords", "words in the screener", static_cast<std::size_t>(words)},
          {"nfa_states", "NFA states", scanner.nfa_states},
          {"dfa_states", "DFA states", scanner.dfa_states},
          {"min_states", "minimal states", scanner.minimal.size() - 1},
          {"classes", "byte classes", scanner.tables.classes.count},
          {"table_bytes", "table bytes", table_bytes(scanner)}};
}

std::string lanes_text(const LanePlan& lanes) {
  if (!lanes.registers) return "10";
  return std::string("64 with AVX-512 VBMI2") +
         (lanes.registers->is_ascii_only ? " on ASCII text" : "") + ", else 10";
}

}  // namespace

void write_stats(std::ostream& out, const Subject& subject) {
  std::vector<std::vector<std::string>> rows;
  for (const Figure& figure : figures_of(subject.spec, subject.scanner)) {
    rows.push_back({figure.name, std::to_string(figure.value)});
  }
  const auto back_up = longest_back_up(subject.scanner.minimal, encoding_of(subject.spec));
  rows.push_back({"longest back-up", back_up ? counted(*back_up, "byte") : "no bound"});
  const EngineChoice& choice = subject.scanner.choice;
  rows.push_back({"engine", std::string(engine_name(choice.engine)) + ": " + choice.reason});
  if (const auto& lanes = subject.scanner.lanes) rows.push_back({"lanes", lanes_text(*lanes)});
  out << "Statistics\n\n";
  write_table(out, "<<", rows);
  if (!subject.scanner.setbacks.empty()) out << "\nWhat slows the lanes\n";
  for (const auto& [rule, cause] : subject.scanner.setbacks) {
    write_wrapped(out, "  ",
                  rule == RuleId::None ? cause : rule_name(subject.spec, rule) + ' ' + cause);
  }
}

Json stats_json(const Subject& subject) {
  Json stats = Json::object();
  for (const Figure& figure : figures_of(subject.spec, subject.scanner)) {
    stats.add(figure.key, figure.value);
  }
  const auto back_up = longest_back_up(subject.scanner.minimal, encoding_of(subject.spec));
  stats.add("longest_back_up", back_up ? Json(*back_up) : Json());
  stats.add("engine", engine_name(subject.scanner.choice.engine));
  stats.add("engine_reason", subject.scanner.choice.reason);
  stats.add("fits_registers", subject.scanner.lanes && subject.scanner.lanes->registers);
  Json setbacks = Json::lines();
  for (const auto& [rule, cause] : subject.scanner.setbacks) {
    setbacks.add(
        Json::object({{"rule", rule == RuleId::None ? Json() : Json(rule)}, {"cause", cause}}));
  }
  stats.add("setbacks", setbacks);
  return stats;
}

}  // namespace lexgen

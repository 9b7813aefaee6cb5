// --dump=grammar: the minimal automaton as a right-linear grammar. A state is a nonterminal, an
// edge is a production `S -> bytes T`, and a state that accepts also derives the empty string.

#include <ostream>

#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {

void write_grammar(std::ostream& out, const Subject& subject) {
  const DfaView view(subject, subject.scanner.minimal);
  const std::size_t width = std::to_string(view.dfa().size()).size() + 1;
  out << "Right-linear grammar: " << counted(view.dfa().size() - 1, "nonterminal") << "\n\n";
  for (const StateId state : view.states()) {
    if (view.start_names(state).empty()) continue;
    write_wrapped(out, fmt::format("S{} is the start of ", shown_number(state)),
                  view.start_names(state));
  }
  out << '\n';
  for (const StateId state : view.states()) {
    std::string lead = padded(fmt::format("S{}", shown_number(state)), width) + " -> ";
    const auto write_production = [&](const std::string& text) {
      write_wrapped(out, lead, text);
      lead = padded("", width) + "  | ";
    };
    for (const auto& [target, bytes] : view.edges(state)) {
      write_production(fmt::format("{} S{}", view.label(bytes), shown_number(target)));
    }
    for (const RuleId rule : view.dfa().rules(state)) {
      write_production("ε   # " + rule_name(subject.spec, rule));
    }
  }
  write_lifted_keywords(out, subject);
}

Json grammar_json(const Subject& subject) {
  const DfaView view(subject, subject.scanner.minimal);
  Json productions = Json::lines();
  for (const StateId state : view.states()) {
    for (const auto& [target, bytes] : view.edges(state)) {
      productions.add(Json::object({{"left", shown_number(state)},
                                    {"bytes", ranges_json(bytes)},
                                    {"right", shown_number(target)}}));
    }
    for (const RuleId rule : view.dfa().rules(state)) {
      productions.add(Json::object({{"left", shown_number(state)}, {"rule", rule}}));
    }
  }
  return Json::object({{"rules", rules_json(subject.spec)},
                       {"starts", starts_json(subject, view.dfa())},
                       {"productions", productions},
                       {"keywords", keywords_json(subject)}});
}

}  // namespace lexgen

#include "lexgen/compile.hpp"

#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/tables/keywords/lifting.hpp"
#include "lexgen/tables/packed/table_bytes.hpp"

namespace lexgen {

Scanner compile(const Spec& spec, const Limits& limits) {
  Scanner scanner;
  scanner.keywords = hash_keywords(find_keywords(spec, limits));
  const Nfa nfa = thompson(spec, rules_without(spec, scanner.keywords), limits);
  const Dfa dfa = determinize(nfa, accepts_of(spec), limits);
  scanner.minimal = minimize(dfa);
  scanner.tables = pack_tables(spec, scanner.minimal, limits);
  if (spec.is_native()) {
    if (!spec.escapes.empty()) scanner.escapes = tabulate_escapes(spec, limits);
    scanner.actions = tabulate_actions(spec, scanner.keywords, ActionsFor::Fewest, limits);
  }
  if (wants_lanes(spec)) {
    scanner.lanes = plan_lanes(
        spec, scanner.minimal, scanner.keywords, scanner.actions,
        [&] { return minimal_automaton(spec, all_rules(spec), limits); }, scanner.setbacks);
  }
  scanner.choice = choose_engine(spec, scanner.lanes.has_value());
  if (scanner.choice.engine != Engine::Table) scanner.direct = plan_direct(scanner.minimal);
  scanner.keeps_all_rules = spec.uses_reject;
  scanner.nfa_states = nfa.size();
  scanner.dfa_states = dfa.size() - 1;
  return scanner;
}

Dfa minimal_automaton(const Spec& spec, std::span<const RuleId> rules, const Limits& limits) {
  return minimize(determinize(thompson(spec, rules, limits), accepts_of(spec), limits));
}

std::size_t table_bytes(const Scanner& scanner) {
  return table_bytes(scanner.tables, scanner.keywords) +
         (scanner.keeps_all_rules ? rule_list_bytes(scanner.minimal) : 0);
}

}  // namespace lexgen

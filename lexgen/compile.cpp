#include "lexgen/compile.hpp"

#include "lexgen/analysis/keywords.hpp"
#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/tables/table_bytes.hpp"

namespace lexgen {
namespace {

/// The lanes take a keyword faster in their table than from a hash, so they keep them if they can.
std::optional<LaneTable> lane_table(const Spec& spec, const Scanner& scanner,
                                    const Limits& limits) {
  const KeywordTable& keywords = scanner.keywords;
  const ActionTable actions = tabulate_actions(spec, keywords, ActionsFor::Fewest);
  if (keywords.slots.empty()) return fold_restarts(spec, scanner.minimal, {}, actions);
  const bool can_look_up = !keywords_change_conditions(spec, keywords);
  if (!can_look_up || spec.options.keywords != KeywordPlacement::Screener) {
    auto whole = fold_restarts(spec, minimal_automaton(spec, all_rules(spec), limits), {}, actions);
    if (!can_look_up || (whole && whole->has_every_event)) return whole;
  }
  return fold_restarts(spec, scanner.minimal, keywords.hosts, actions);
}

}  // namespace

Scanner compile(const Spec& spec, const Limits& limits) {
  Scanner scanner;
  scanner.keywords = hash_keywords(find_keywords(spec, limits));
  const Nfa nfa = thompson(spec, rules_without(spec, scanner.keywords), limits);
  const Dfa dfa = determinize(nfa, accepts_of(spec), limits);
  scanner.minimal = minimize(dfa);
  scanner.tables = pack_tables(spec, scanner.minimal, limits);
  if (wants_lanes(spec)) scanner.lanes = lane_table(spec, scanner, limits);
  scanner.choice = choose_engine(spec, scanner.minimal, scanner.lanes);
  scanner.keeps_all_rules = spec.uses_reject;
  scanner.nfa_states = nfa.size();
  scanner.dfa_states = dfa.size() - 1;
  return scanner;
}

Dfa minimal_automaton(const Spec& spec, std::span<const RuleId> rules, const Limits& limits) {
  return minimize(determinize(thompson(spec, rules, limits), accepts_of(spec), limits));
}

std::size_t table_bytes(const Scanner& scanner) {
  return table_bytes(scanner.tables) + table_bytes(scanner.keywords) +
         (scanner.keeps_all_rules ? rule_list_bytes(scanner.minimal) : 0);
}

}  // namespace lexgen

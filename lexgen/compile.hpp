// The whole pipeline: a Spec goes in, and all that a scanner is made of comes out.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"
#include "lexgen/tables/actions/action_table.hpp"
#include "lexgen/tables/direct/direct_plan.hpp"
#include "lexgen/tables/engine_choice.hpp"
#include "lexgen/tables/escapes/escape_tables.hpp"
#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/lanes/lane_plan.hpp"
#include "lexgen/tables/packed/packed_tables.hpp"

namespace lexgen {

struct Scanner {
  std::size_t nfa_states = 0;
  std::size_t dfa_states = 0;  ///< Before minimising, without the dead state.
  Dfa minimal;                 ///< Without the rules in `keywords`.
  PackedTables tables;
  KeywordTable keywords;
  bool keeps_all_rules = false;  ///< Whether the tables include the lists that REJECT walks.
  ActionTable actions;           ///< Of a native spec, which must outlive them.
  std::optional<EscapeTables> escapes;
  std::optional<LanePlan> lanes;
  std::vector<Setback> setbacks;
  EngineChoice choice;
  DirectPlan direct;
};

/// Throws SpecError if the spec passes one of the limits.
Scanner compile(const Spec& spec, const Limits& limits);

/// The minimal automaton of some of a spec's rules, such as all_rules(spec).
Dfa minimal_automaton(const Spec& spec, std::span<const RuleId> rules, const Limits& limits);

/// What the states of a spec's automaton keep: all rules if it uses REJECT.
inline Accepts accepts_of(const Spec& spec) {
  return spec.uses_reject ? Accepts::All : Accepts::Winner;
}

/// The size of all arrays of the table engine, each in its narrowest type.
std::size_t table_bytes(const Scanner& scanner);

}  // namespace lexgen

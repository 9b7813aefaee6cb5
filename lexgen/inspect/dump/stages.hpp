// The writers behind --dump: for each stage one of text, one of JSON and, for a graph, one of DOT.
#pragma once

#include <iosfwd>
#include <optional>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/inspect/dump/dump.hpp"
#include "lexgen/inspect/json.hpp"

namespace lexgen {

/// What is dumped, and how much of it.
struct Subject {
  const Spec& spec;
  const Scanner& scanner;
  const Limits& limits;
  std::optional<ConditionId> only_condition = {};
  std::optional<RuleId> only_rule = {};
  bool trace = false;
};

std::vector<ConditionId> shown_conditions(const Subject& subject);
std::vector<RuleId> shown_rules(const Subject& subject);

/// The line and pattern of every rule, whatever the filter, so that rule numbers index it.
Json rules_json(const Spec& spec);

/// A set of bytes as an array of `[first, last]`.
Json ranges_json(const ByteSet& bytes);

void write_ast(std::ostream& out, const Subject& subject);
void write_classes(std::ostream& out, const Subject& subject);
void write_nfa(std::ostream& out, const Subject& subject);
void write_dfa(std::ostream& out, const Subject& subject);
void write_min(std::ostream& out, const Subject& subject);
void write_grammar(std::ostream& out, const Subject& subject);
void write_tables(std::ostream& out, const Subject& subject);
void write_stats(std::ostream& out, const Subject& subject);

Json ast_json(const Subject& subject);
Json classes_json(const Subject& subject);
Json nfa_json(const Subject& subject);
Json dfa_json(const Subject& subject);
Json min_json(const Subject& subject);
Json grammar_json(const Subject& subject);
Json tables_json(const Subject& subject);
Json stats_json(const Subject& subject);

void draw_ast(std::ostream& out, const Subject& subject);
void draw_nfa(std::ostream& out, const Subject& subject);
void draw_dfa(std::ostream& out, const Subject& subject);
void draw_min(std::ostream& out, const Subject& subject);

void write_explorer(std::ostream& out, const Subject& subject, const GraphLayout& layout);

}  // namespace lexgen

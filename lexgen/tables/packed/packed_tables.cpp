// Adds what cuts the trailing contexts to an automaton, and packs the two as one.
#include "lexgen/tables/packed/packed_tables.hpp"

#include <utility>

#include "lexgen/automata/determinize.hpp"
#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/tables/packed/row_displacement.hpp"

namespace lexgen {
namespace {

/// The start states of a search are left open.
TrailingContext plan_cut(const Ast& head, const Ast& tail) {
  const std::uint32_t head_length = measure_subtrees(head).back().length;
  if (head_length != kVariableLength) return {.cut = Cut::FixedHead, .head = head_length};
  const std::uint32_t tail_length = measure_subtrees(tail).back().length;
  if (tail_length != kVariableLength) return {.cut = Cut::FixedTail, .tail = tail_length};
  return {.cut = Cut::Search};
}

/// Adds the live states of `part` to `whole`, whose classes are at least as fine.
void append_states(Dfa& whole, const Dfa& part) {
  const std::size_t shift = whole.size() - 1;
  std::vector<std::uint8_t> columns = class_representatives(whole.classes);
  if (whole.classes.has_end) columns.pop_back();
  for (std::uint8_t& column : columns) column = part.classes.of[column];
  std::size_t cell = whole.transitions.size();
  whole.transitions.resize(cell + (part.size() - 1) * whole.classes.count);
  const auto add_move = [&](StateId target) {
    whole.transitions[cell++] =
        make_id<StateId>(number(target) + (target == StateId::Dead ? 0 : shift));
  };
  for (std::size_t index = 1; index < part.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const std::span<const StateId> row = part.row(state);
    for (const std::uint8_t column : columns) add_move(row[column]);
    if (whole.classes.has_end) add_move(part.step_at_end(state));
    for (const RuleId rule : part.rules(state)) whole.accepted.push_back(rule);
    whole.accept_begin.push_back(static_cast<std::uint32_t>(whole.accepted.size()));
  }
}

/// The states of `first` with their numbers and starts, and then those of `second`.
Dfa side_by_side(const Dfa& first, const Dfa& second) {
  std::vector<ByteSet> sets = class_members(first.classes);
  for (const ByteSet& set : class_members(second.classes)) sets.push_back(set);
  Dfa both;
  both.classes = partition_alphabet(sets);
  if (first.classes.has_end) both.classes.add_end();
  both.starts = first.starts;
  both.input_starts = first.input_starts;
  both.transitions.reserve((first.size() + second.size()) * both.classes.count);
  both.transitions.resize(both.classes.count);
  both.accept_begin = {0, 0};
  append_states(both, first);
  append_states(both, second);
  return both;
}

}  // namespace

PackedTables pack_tables(const Spec& spec, const Dfa& dfa, const Limits& limits) {
  std::vector<TrailingContext> trailing;
  std::vector<RuleId> searching;
  for (const RuleId id : all_rules(spec)) {
    const Pattern& pattern = spec.rule(id).pattern;
    if (!pattern.tail) continue;
    trailing.resize(spec.rules.size() + 1);
    trailing[number(id)] = plan_cut(pattern.head, *pattern.tail);
    if (trailing[number(id)].cut == Cut::Search) searching.push_back(id);
  }

  PackedTables tables;
  if (searching.empty()) {
    tables = displace_rows(dfa);
  } else {
    const Dfa halves =
        minimize(determinize(thompson_of_halves(spec, searching, limits), Accepts::Winner, limits));
    tables = displace_rows(side_by_side(dfa, halves));
    const auto shift = static_cast<std::uint32_t>(dfa.size() - 1);
    auto start = halves.starts.begin();
    for (const RuleId id : searching) {
      trailing[number(id)].head = shift + number(start++->elsewhere);
      trailing[number(id)].tail = shift + number(start++->elsewhere);
    }
  }
  tables.trailing = std::move(trailing);
  return tables;
}

}  // namespace lexgen

#include "lexgen/automata/quotient.hpp"

#include <algorithm>

#include "lexgen/automata/runs.hpp"

namespace lexgen {
namespace {

/// By class: the first class whose column is equal to its own.
std::vector<std::uint32_t> first_equal_columns(const Dfa& dfa) {
  std::vector<std::uint32_t> first(dfa.classes.count, 0);
  std::vector<std::uint32_t> followers;  // The classes that are not their own first.
  for (std::uint32_t column = 1; column < first.size(); ++column) followers.push_back(column);
  if (dfa.classes.has_end) {
    first.back() = followers.back();
    followers.pop_back();
  }
  for (std::size_t state = 1; state < dfa.size() && !followers.empty(); ++state) {
    const std::span<const StateId> row = dfa.row(make_id<StateId>(state));
    const auto agrees = [&](std::uint32_t column) { return row[column] == row[first[column]]; };
    if (std::all_of(followers.begin(), followers.end(), agrees)) continue;
    const std::vector<std::uint32_t> before = first;
    for (const std::uint32_t column : followers) {
      std::uint32_t& leader = first[column];
      while (before[leader] != before[column] || row[leader] != row[column]) ++leader;
    }
    std::erase_if(followers, [&](std::uint32_t column) { return first[column] == column; });
  }
  return first;
}

void merge_classes(Dfa& dfa) {
  const std::vector<std::uint32_t> first = first_equal_columns(dfa);
  std::vector<std::uint32_t> kept;
  std::vector<std::uint8_t> renamed(first.size());
  for (std::uint32_t column = 0; column < first.size(); ++column) {
    renamed[column] = static_cast<std::uint8_t>(kept.size());
    if (first[column] == column) kept.push_back(column);
  }
  if (kept.size() == first.size()) return;
  std::size_t size = 0;
  for (std::size_t row = 0; row < dfa.transitions.size(); row += first.size()) {
    for (const std::uint32_t column : kept) dfa.transitions[size++] = dfa.transitions[row + column];
  }
  dfa.transitions.resize(size);
  for (std::uint8_t& column : dfa.classes.of) column = renamed[first[column]];
  dfa.classes.count = static_cast<std::uint32_t>(kept.size());
}

}  // namespace

Dfa quotient(const Dfa& dfa, const Partition& partition, std::vector<StateId>& merged_into) {
  std::vector<StateId> state_of(partition.block_count(), StateId::Dead);
  std::vector<StateId> representatives = {StateId::Dead};
  // Only a start enters block 0: those that can match nothing share a state without moves.
  const auto enter = [&](StateId old) {
    StateId& state = state_of[partition.block_of(number(old))];
    if (state == StateId::Dead) {
      state = make_id<StateId>(representatives.size());
      representatives.push_back(old);
    }
    return state;
  };

  Dfa result;
  result.classes = dfa.classes;
  for (const StartStates start : dfa.starts) {
    result.starts.push_back({enter(start.elsewhere), enter(start.line_start)});
  }
  for (const StateId start : dfa.input_starts) result.input_starts.push_back(enter(start));
  result.transitions.reserve((partition.block_count() + std::size_t{1}) * dfa.classes.count);
  result.accept_begin = {0};
  for (std::size_t next = 0; next < representatives.size();) {
    const StateId old = representatives[next++];
    const std::size_t row = result.transitions.size();
    result.transitions.resize(row + dfa.classes.count);
    for_each_run(dfa.row(old), [&](StateId target, std::size_t first, std::size_t count) {
      if (partition.block_of(number(target)) == 0) return;
      std::fill_n(&result.transitions[row + first], count, enter(target));
    });
    for (const RuleId rule : dfa.rules(old)) result.accepted.push_back(rule);
    result.accept_begin.push_back(static_cast<std::uint32_t>(result.accepted.size()));
  }
  merge_classes(result);

  state_of[0] = StateId::Dead;
  merged_into.resize(dfa.size());
  for (std::uint32_t old = 0; old < merged_into.size(); ++old) {
    merged_into[old] = state_of[partition.block_of(old)];
  }
  for (std::size_t i = 0; i < dfa.starts.size(); ++i) {
    merged_into[number(dfa.starts[i].elsewhere)] = result.starts[i].elsewhere;
    merged_into[number(dfa.starts[i].line_start)] = result.starts[i].line_start;
  }
  for (std::size_t i = 0; i < dfa.input_starts.size(); ++i)
    merged_into[number(dfa.input_starts[i])] = result.input_starts[i];
  return result;
}

}  // namespace lexgen

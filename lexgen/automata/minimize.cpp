// Hopcroft's algorithm. States start in one block if they accept the same rules. A block then
// takes its turn as the splitter: for each class, the states that enter it part from those that
// do not. Of the two halves only the smaller needs a turn of its own, which gives O(m log n).
//
// Most transitions of a scanner lead to the dead state, and m should not count them. So block 0,
// which holds the dead state, never takes a turn: whatever parts from it does, large or small.
// That happens once to a state. What is left in block 0 can never accept, and is trimmed for free.
#include "lexgen/automata/minimize.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "lexgen/automata/partition.hpp"
#include "lexgen/automata/quotient.hpp"

namespace lexgen {
namespace {

/// The transitions that enter each state but the dead one.
struct Incoming {
  std::vector<std::size_t> begin;
  std::vector<std::uint32_t> source;
  std::vector<std::uint8_t> column;
};

Incoming invert(const Dfa& dfa) {
  Incoming incoming;
  incoming.begin.resize(dfa.size() + 1);
  for (const StateId target : dfa.transitions) {
    if (target != StateId::Dead) ++incoming.begin[number(target)];
  }
  std::partial_sum(incoming.begin.begin(), incoming.begin.end(), incoming.begin.begin());
  incoming.source.resize(incoming.begin.back());
  incoming.column.resize(incoming.begin.back());
  for (std::uint32_t state = 1; state < dfa.size(); ++state) {
    const std::span<const StateId> row = dfa.row(make_id<StateId>(state));
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (row[column] == StateId::Dead) continue;
      const std::size_t index = --incoming.begin[number(row[column])];
      incoming.source[index] = state;
      incoming.column[index] = static_cast<std::uint8_t>(column);
    }
  }
  return incoming;
}

Partition partition_by_rules(const Dfa& dfa) {
  // A list of rules is a path in a trie, whose nodes are the blocks.
  std::map<std::pair<std::uint32_t, RuleId>, std::uint32_t> longer;
  std::map<std::uint32_t, std::uint32_t> blocks;
  std::vector<std::uint32_t> block_of(dfa.size());
  for (std::size_t state = 1; state < block_of.size(); ++state) {
    std::uint32_t node = 0;
    for (const RuleId rule : dfa.rules(make_id<StateId>(state))) {
      node = longer.try_emplace({node, rule}, longer.size() + 1).first->second;
    }
    if (node != 0) block_of[state] = blocks.try_emplace(node, blocks.size() + 1).first->second;
  }
  return {block_of, blocks.size() + 1};
}

template <class OnSplit>
void refine(const Dfa& dfa, Partition& partition, OnSplit on_split) {
  const Incoming incoming = invert(dfa);
  std::vector<std::uint32_t> waiting(partition.block_count() - 1);
  std::iota(waiting.rbegin(), waiting.rend(), 1U);
  std::vector<std::vector<std::uint32_t>> sources(dfa.classes.count);
  std::vector<std::uint8_t> columns;
  while (!waiting.empty()) {
    const std::uint32_t splitter = waiting.back();
    waiting.pop_back();
    for (const std::uint32_t state : partition.states(splitter)) {
      for (std::size_t i = incoming.begin[state]; i < incoming.begin[state + 1]; ++i) {
        if (sources[incoming.column[i]].empty()) columns.push_back(incoming.column[i]);
        sources[incoming.column[i]].push_back(incoming.source[i]);
      }
    }
    for (const std::uint8_t column : columns) {
      for (const std::uint32_t source : sources[column]) partition.mark(source);
      sources[column].clear();
      partition.split_marked([&](std::uint32_t block, std::uint32_t new_block) {
        waiting.push_back(new_block);
        on_split(block, splitter, column, new_block);
      });
    }
    columns.clear();
  }
}

}  // namespace

Dfa minimize(const Dfa& dfa, Refinement* refinement) {
  Partition partition = partition_by_rules(dfa);
  std::vector<ByteSet> members;
  if (refinement != nullptr) {
    *refinement = {};
    members = class_members(dfa.classes);
    for (std::uint32_t state = 0; state < dfa.size(); ++state) {
      refinement->first_block.push_back(partition.block_of(state));
    }
  }
  refine(dfa, partition,
         [&](std::uint32_t block, std::uint32_t splitter, std::uint8_t column, std::uint32_t half) {
           if (refinement == nullptr) return;
           std::vector<StateId> moved;
           for (const std::uint32_t state : partition.states(half)) {
             moved.push_back(make_id<StateId>(state));
           }
           std::sort(moved.begin(), moved.end());
           refinement->splits.push_back({block, splitter, members[column], half, std::move(moved)});
         });
  std::vector<StateId> merged_into;
  return quotient(dfa, partition, refinement != nullptr ? refinement->merged_into : merged_into);
}

}  // namespace lexgen

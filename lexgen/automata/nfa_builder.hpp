// Collects the states and edges of an Nfa in any order, and holds them to their limit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "lexgen/automata/nfa.hpp"
#include "lexgen/automata/piece.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// Counts the states of an NFA with those of its sub-automata. It may have two edges for each
/// state that the limit allows.
class NfaBudget {
 public:
  explicit NfaBudget(const Limits& limits) : limits_(limits) {}

  /// What is spent from here on is on this rule's account.
  void begin_rule(Span span);

  /// Throws SpecError past the limit, at the rule that has spent the most.
  void spend(std::size_t states, std::size_t edges);

 private:
  struct Account {
    Span span;
    std::size_t spent = 0;
  };

  const Limits& limits_;
  std::size_t states_ = 0;
  std::size_t edges_ = 0;
  Account current_;
  Account largest_;
};

class NfaBuilder {
 public:
  explicit NfaBuilder(NfaBudget& budget) : budget_(budget) {}

  /// Adds states with consecutive numbers, and returns the first.
  std::uint32_t add_states(std::uint32_t count);
  NfaState& state(std::uint32_t index) { return nfa_.states[index]; }
  void add_start(NfaStart start) { nfa_.starts.push_back(start); }
  void add_input_start(std::uint32_t state) { nfa_.input_starts.push_back(state); }

  /// Begins a rule with two new states: its entry, which is returned, and the one that accepts it.
  std::uint32_t add_rule(RuleId id, Span span);

  void add_epsilon(std::uint32_t source, std::uint32_t target);
  void add_edge(std::uint32_t source, const ByteSet& bytes, std::uint32_t target);
  void add_end_edge(std::uint32_t source, std::uint32_t target);
  void add_piece(std::uint32_t source, const Piece& piece, std::uint32_t target, bool backwards);

  Nfa finish() &&;

 private:
  struct LooseEdge {
    std::uint32_t source = 0;
    NfaEdge edge;
  };

  NfaBudget& budget_;
  Nfa nfa_;
  std::vector<LooseEdge> edges_;
  std::unordered_map<ByteSet, std::uint32_t> labels_;
};

}  // namespace lexgen

// The states that an NFA can reach without reading.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lexgen/automata/nfa.hpp"

namespace lexgen {

/// Computes one closure after another, each in time proportional to its size.
///
/// Of the states between the optional copies of a counted repeat it keeps only the earliest,
/// which accepts all that the others do. Otherwise `x{1,200}x{1,800}` would need a subset for
/// every way to share a run between the two.
class EpsilonClosure {
 public:
  explicit EpsilonClosure(const Nfa& nfa);

  /// Returns the kernel of the closure of `seeds`: its states that read or accept, in any order.
  /// Closures with the same kernel behave alike.
  std::span<const std::uint32_t> close(std::span<const std::uint32_t> seeds);

  /// These three are about the last closure.
  bool contains(std::uint32_t state) const { return visited_in_[state] == round_; }
  std::vector<std::uint32_t> sorted_states() const;
  std::size_t edges_followed() const { return edges_followed_; }

  /// A hint that a closure will soon come to this state or its neighbours.
  void prefetch(std::uint32_t state) const {
    __builtin_prefetch(&visited_in_[state]);
    __builtin_prefetch(&nfa_.states[state]);
    __builtin_prefetch(&nfa_.edge_begin[state]);
  }

 private:
  void visit(std::uint32_t state);

  const Nfa& nfa_;
  std::uint32_t round_ = 0;
  std::size_t edges_followed_ = 0;
  std::vector<std::uint32_t> visited_in_;  ///< By state: the last round that reached it.
  std::vector<std::uint32_t> earliest_;    ///< By repeat; stale unless that state is contained.
  std::vector<std::uint32_t> reached_;
  std::vector<std::uint32_t> kernel_;
};

}  // namespace lexgen

// The sets of NFA states that the subset construction has met, numbered as its DFA states.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lexgen/automata/epsilon_closure.hpp"
#include "lexgen/automata/nfa.hpp"
#include "lexgen/support/ids.hpp"

namespace lexgen {

/// A hash set of kernels. They are never sorted: the hash does not depend on their order, and
/// the closure that made one can say what is in it.
class SubsetTable {
 public:
  /// The number of subsets, with the dead state's.
  std::size_t size() const { return begin_.size() - 1; }
  std::size_t bytes() const;

  std::span<const std::uint32_t> subset(StateId state) const {
    const std::size_t begin = begin_[number(state)];
    return std::span(members_).subspan(begin, begin_[number(state) + 1] - begin);
  }

  /// A member of some subset, and all that follow it in that subset and the later ones.
  std::span<const std::uint32_t> members_from(const std::uint32_t& member) const {
    return {&member, members_.data() + members_.size()};
  }

  /// The number of the kernel that `closure` has just returned. A new one gets the next number.
  StateId intern(std::span<const std::uint32_t> kernel, const EpsilonClosure& closure);

  /// The rule that varies the most among the latest subsets, and so multiplies their number.
  Span guilty_rule(const Nfa& nfa) const;

 private:
  struct Slot {
    std::uint32_t hash = 0;
    StateId state = StateId::Dead;  ///< Dead in a free slot.
  };

  void grow();

  std::vector<std::uint32_t> members_;
  std::vector<std::size_t> begin_ = {0, 0};
  std::vector<Slot> slots_ = std::vector<Slot>(64);  ///< A power of two, at most half full.
};

}  // namespace lexgen

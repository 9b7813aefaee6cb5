// Dfa -> minimal Dfa, by partition refinement.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/automata/dfa.hpp"

namespace lexgen {

/// One step of the refinement. The states of `block` that enter the block `splitter` on just
/// `bytes` part from the others, and one of the two halves becomes `new_block`.
struct Split {
  std::uint32_t block = 0;
  std::uint32_t splitter = 0;  ///< With the states that it had when its turn began.
  ByteSet bytes;
  std::uint32_t new_block = 0;
  std::vector<StateId> moved;  ///< The states of `new_block`, ascending.
};

/// How an automaton was minimised, in the numbers of its states before.
struct Refinement {
  /// By state. States start in one block if they accept the same rules; block 0 accepts none.
  std::vector<std::uint32_t> first_block;
  std::vector<Split> splits;
  /// By state: its number in the minimal automaton. Dead if it can never accept, unless a start.
  std::vector<StateId> merged_into;
};

/// The automaton with the fewest states and classes that accepts the same rules on every input.
/// Its numbering depends on nothing else. Fills `refinement` if given.
Dfa minimize(const Dfa& dfa, Refinement* refinement = nullptr);

}  // namespace lexgen

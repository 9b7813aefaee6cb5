// Builds the automaton whose states are the blocks of a partition, in its canonical form.
#pragma once

#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/automata/partition.hpp"

namespace lexgen {

/// Block 0 becomes the dead state. The rest are numbered breadth-first, and classes that no state
/// tells apart are merged. `merged_into` gets the new number of each state.
Dfa quotient(const Dfa& dfa, const Partition& partition, std::vector<StateId>& merged_into);

}  // namespace lexgen

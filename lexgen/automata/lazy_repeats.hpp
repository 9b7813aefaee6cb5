// A pattern with lazy repeats -> Dfa, by a subset construction that keeps the order of its paths.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/automata/nfa.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// One rule, entered from one start. A state prefers reading to its epsilon edges, and these in
/// their order; no two of its edges read the same byte.
struct OrderedNfa {
  Nfa nfa;
  std::vector<std::uint32_t> lazy_choices;  ///< The states at which a lazy repeat may stop.
};

/// Adds to `steps`, and throws SpecError past a limit.
Dfa determinize_in_order(const OrderedNfa& ordered, const Limits& limits, std::size_t& steps);

}  // namespace lexgen

// Nfa -> Dfa, by the subset construction.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/automata/nfa.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// Which of the rules that match in a state it keeps.
enum class Accepts : std::uint8_t { Winner, All };

/// By DFA state: the NFA states that it stands for, ascending.
using Subsets = std::vector<std::vector<std::uint32_t>>;

/// Throws SpecError past a limit, at the rule that is most to blame. Fills `subsets` if given.
Dfa determinize(const Nfa& nfa, Accepts accepts, const Limits& limits, Subsets* subsets = nullptr);

/// The same, for one of several constructions that share Limits::max_steps: adds to `steps`.
Dfa determinize_part(const Nfa& nfa, Accepts accepts, const Limits& limits, std::size_t& steps);

}  // namespace lexgen

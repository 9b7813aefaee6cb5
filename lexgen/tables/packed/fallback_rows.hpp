// Chooses for each state a similar one, so that its row need hold only the differences.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/automata/dfa.hpp"

namespace lexgen {

/// The most fallbacks that one step follows.
inline constexpr std::uint32_t kLongestFallbackChain = 2;

/// By state: its fallback, or 0 if its row stands alone.
std::vector<std::uint32_t> choose_fallbacks(const Dfa& dfa);

}  // namespace lexgen

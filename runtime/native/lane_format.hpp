// The table that the lanes walk, on which the generator and the lexer agree.
//
// It is the automaton with the restart folded in. Where a state has no move on a byte, its entry
// holds the start state's move on that byte, and an event that tells which token just ended. An
// entry is the index of the next state's row, above a byte for the event.
#pragma once

#include <cstdint>

namespace lexgen::runtime {

inline constexpr unsigned kEventBits = 8;
inline constexpr std::uint8_t kNoEvent = 0;
/// The lanes cannot tell what ended here, and what they do next is a guess.
inline constexpr std::uint8_t kTrouble = 1;

}  // namespace lexgen::runtime

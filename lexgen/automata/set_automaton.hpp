// A set of characters as an automaton over the bytes that spell them.
#pragma once

#include <cstdint>
#include <span>

#include "lexgen/automata/piece.hpp"
#include "lexgen/regex/ast.hpp"

namespace lexgen {

constexpr std::uint32_t utf8_length(char32_t character) {
  if (character < 0x80) return 1;
  if (character < 0x800) return 2;
  return character < 0x10000 ? 3 : 4;
}

/// For a set in which every character is one byte.
ByteSet bytes_of(std::span<const CharRange> set);

/// The minimal deterministic automaton for the UTF-8 forms of a set without surrogates.
Piece utf8_piece(std::span<const CharRange> set);

}  // namespace lexgen

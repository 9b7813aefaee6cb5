// What can be told about each part of a pattern without building its automaton.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "lexgen/regex/ast.hpp"

namespace lexgen {

inline constexpr std::uint32_t kVariableLength = kUnbounded;

inline std::uint32_t saturated_length(std::uint64_t length) {
  return static_cast<std::uint32_t>(std::min<std::uint64_t>(length, kVariableLength));
}

struct Subtree {
  std::uint32_t first_node = 0;
  std::uint32_t length = 0;  ///< The bytes of every match, or kVariableLength if not known.
  bool nullable = false;     ///< Whether it matches the empty string. This is exact.
  bool is_lazy = false;      ///< Whether it has a lazy repeat that no set operator encloses.
};

/// By node: the subtree of which it is the root.
std::vector<Subtree> measure_subtrees(const Ast& ast);

/// Whether a lazy repeat of the head or the tail decides where the rule's match ends.
bool is_lazy(const Pattern& pattern);

/// The tree with every path: only the repeats inside its set operators stay lazy.
Ast made_greedy(Ast ast);

/// The characters of every match, or kVariableLength if not known.
std::uint32_t length_in_characters(Ast ast);

/// The root of a binary operator's first operand. That of its second is the node before it.
inline std::uint32_t left_operand(std::span<const Subtree> subtrees, std::uint32_t node) {
  return subtrees[node - 1].first_node - 1;
}

}  // namespace lexgen

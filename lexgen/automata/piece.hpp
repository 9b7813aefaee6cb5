// A ready-made part of an NFA, which can be copied in between any two states.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lexgen/automata/byte_classes.hpp"

namespace lexgen {

/// No edge enters its entry, and none leaves its exit.
struct Piece {
  static constexpr std::uint32_t kEntry = 0;
  static constexpr std::uint32_t kExit = 1;

  struct Edge {
    std::uint32_t source = kEntry;
    std::optional<ByteSet> bytes;  ///< Unset for an epsilon edge.
    std::uint32_t target = kExit;
    bool reads_end = false;  ///< It is that of `{end}`, and has no bytes.
  };

  std::uint32_t states = 2;
  std::vector<Edge> edges;

  /// Adds bytes to the edge between two states. Those of one source must be added together.
  void connect(std::uint32_t source, const ByteSet& bytes, std::uint32_t target) {
    for (auto edge = edges.rbegin(); edge != edges.rend() && edge->source == source; ++edge) {
      if (edge->target == target && edge->bytes) {
        *edge->bytes |= bytes;
        return;
      }
    }
    edges.push_back({source, bytes, target});
  }
};

}  // namespace lexgen

// How the direct engine codes each state: what it skips in bulk, tests one by one, or leaves to the
// tables.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "lexgen/automata/dfa.hpp"

namespace lexgen {

struct ByteRange {
  std::uint8_t first = 0;
  std::uint8_t last = 0;
};

/// Bytes that keep a state where it is: those inside the ranges, or those outside all of them.
struct Skip {
  static constexpr std::size_t kMaxRanges = 4;

  std::vector<ByteRange> ranges;
  bool inside = true;
  /// It waits until a second byte has stayed in the state. Most white space is a single blank,
  /// which one test passes sooner than a vector does.
  bool is_deferred = false;
};

struct Branch {
  StateId target = StateId::Dead;  ///< Dead: the move is left to the tables.
  std::vector<std::uint8_t> bytes;
};

struct DirectState {
  std::optional<Skip> skip;
  /// The bytes to test for. All others end the token, or are left to `otherwise`.
  std::vector<Branch> branches;
  /// A state that accepts the same rule, and has the same move on every byte not tested for.
  StateId otherwise = StateId::Dead;
  bool may_be_backed_up_to = false;
};

/// Whether a state has code. Moves to the others are left to the tables.
using IsCoded = std::function<bool(StateId)>;

/// A token's first step, which never skips or accepts.
DirectState code_start(const Dfa& dfa, StateId state, const IsCoded& is_coded);

DirectState code_state(const Dfa& dfa, StateId state, const IsCoded& is_coded);

}  // namespace lexgen

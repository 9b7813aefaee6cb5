// How the direct engine codes each state: what it skips in bulk, tests one by one, or gives up.
#pragma once

#include <cstdint>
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
};

struct Branch {
  StateId target = StateId::Dead;
  std::vector<std::uint8_t> bytes;
};

struct DirectState {
  std::optional<Skip> skip;
  /// The bytes to test for. All others end the token, or are left to `otherwise`.
  std::vector<Branch> branches;
  /// A state that accepts the same rule, and has the same move on every byte not tested for.
  StateId otherwise = StateId::Dead;
  bool gives_up_past_ascii = false;
  bool may_be_backed_up_to = false;
};

/// The code for a state in which a token starts, which never skips and never accepts.
DirectState plan_direct_start(const Dfa& dfa, StateId state);

/// The code for a state that is reached after at least one byte.
DirectState plan_direct_state(const Dfa& dfa, StateId state);

}  // namespace lexgen

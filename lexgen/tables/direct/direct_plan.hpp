// How the direct engine codes each state: what it skips in bulk, tests one by one, or gives up.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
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

/// Only the states that the code can reach.
struct DirectPlan {
  std::map<StateId, DirectState> starts;  ///< A token's first step, which never skips or accepts.
  std::map<StateId, DirectState> states;
  std::set<StateId> entered;  ///< By a move.
  std::set<StateId> joined;   ///< As some state's `otherwise`.
};

/// Gives nothing if there would be more than `max_states`.
std::optional<DirectPlan> plan_direct(const Dfa& dfa, std::size_t max_states);

}  // namespace lexgen

// Dfa -> the automaton that a lane walks, which never stops: the restart is folded in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lexgen/tables/lanes/cuts.hpp"
#include "lexgen/tables/lanes/endings.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// With more, a table would not stay in a processor's cache.
inline constexpr std::size_t kMostLaneMoves = 400'000;

struct LaneMachine {
  /// A move's event is kNoEvent, kTrouble, or this much more than the index of an ending.
  static constexpr std::uint32_t kFirstEnding = runtime::kTrouble + 1;

  struct Move {
    std::uint32_t target = 0;
    std::uint32_t event = runtime::kNoEvent;
    bool is_guess = false;  ///< Of trouble: the target is no real restart.
  };

  ByteClasses classes;
  std::vector<Move> moves;            ///< A row of `classes.count` per state.
  std::vector<std::uint32_t> starts;  ///< Two states per mode: elsewhere, and at a line's start.
  std::vector<Ending> endings;
  std::vector<RuleId> rules;  ///< By state: one that is under way there, or None.
  /// The rules that lose a match in some modes, because their relatives end it earlier.
  std::vector<RuleId> outvoted;
  bool has_tentative_events = false;
};

/// `hosts` are the rules to which the automaton of `cuts` leaves its keywords, ascending. Gives
/// nothing past kMostLaneMoves.
std::optional<LaneMachine> fold_restarts(const Cuts& cuts, const Endings& endings,
                                         std::span<const RuleId> hosts);

}  // namespace lexgen

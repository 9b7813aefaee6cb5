// Dfa -> the automaton that a lane walks, which never stops: the restart is folded in.
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "lexgen/tables/lanes/cuts.hpp"
#include "lexgen/tables/lanes/endings.hpp"
#include "lexgen/tables/lanes/state_facts.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// With more, a table would not stay in a processor's cache.
inline constexpr std::size_t kMostLaneMoves = 400'000;
/// A table that lacks some bytes anyway is not worth so much.
inline constexpr std::size_t kMostTwoByteMoves = kMostLaneMoves / 8;

/// The bytes that a machine follows are those below this one. The others are one class, which is
/// trouble. UTF-8's sequences of two bytes have the letters of Latin, Greek, Cyrillic and Arabic.
enum class Coverage : std::uint16_t {
  Ascii = kAsciiBytes,
  TwoByteCharacters = 0xE0,
  AllBytes = kByteValues
};

struct LaneState {
  std::uint32_t family = 0;
  unsigned char line_break = 0;  ///< The last byte, if it is LF or CR and that matters.
  bool is_empty = false;         ///< No byte of the token has been read, so it cannot end.
  /// One for each start that the family's modes have. Dead where this is no match.
  std::vector<StateId> members = {};

  bool is_alive() const { return std::ranges::max(members) != StateId::Dead; }

  friend auto operator<=>(const LaneState&, const LaneState&) = default;
};

struct LaneMachine {
  /// A move's event is kNoEvent, kTrouble, or this much more than the index of an ending.
  static constexpr std::uint32_t kFirstEnding = runtime::kTrouble + 1;
  static constexpr std::uint32_t kNoTarget = std::numeric_limits<std::uint32_t>::max();

  struct Move {
    std::uint32_t target;
    std::uint32_t event;
  };
  /// Trouble after which the automaton cannot tell how to go on.
  static constexpr Move kLost = {kNoTarget, runtime::kTrouble};

  ByteClasses classes;
  std::vector<LaneState> states;
  std::vector<Move> moves;            ///< A row of `classes.count` per state.
  std::vector<std::uint32_t> starts;  ///< Two states per mode: elsewhere, and at a line's start.
  std::vector<Ending> endings;
  std::vector<RuleId> rules;  ///< By state: one that is under way there, or None.
  /// The rules that lose a match in some modes, because their relatives end it earlier.
  std::vector<RuleId> outvoted;
  Coverage coverage = Coverage::AllBytes;

  Move& move(std::uint32_t state, unsigned char byte) {
    return moves[std::size_t{state} * classes.count + classes.of[byte]];
  }

  /// Where a lane gets if it leaves `from`, and begins a token of `mode` with the byte.
  std::uint32_t restart(std::uint32_t mode, const LaneState& from, unsigned char byte) {
    const bool starts_line = from.line_break == '\n' || (from.line_break == '\r' && byte != '\n');
    return move(starts[2 * mode + (starts_line ? 1 : 0)], byte).target;
  }
};

/// The same classes, but LF and CR each have one of their own.
ByteClasses with_line_breaks_apart(const ByteClasses& classes);

/// `hosts` are the rules to which the automaton of `cuts` leaves its keywords, ascending. The moves
/// that are kLost are left to add_guesses(). Gives nothing if it has too many moves, or if the
/// families have so many starts that it would take long.
std::optional<LaneMachine> fold_restarts(const Cuts& cuts, const StateFacts& facts,
                                         const Endings& endings, std::span<const RuleId> hosts,
                                         Coverage coverage);

}  // namespace lexgen

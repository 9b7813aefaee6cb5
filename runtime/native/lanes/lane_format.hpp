// The tables that the lanes walk, on which the generator and the lexer agree.
//
// Each is the automaton with the restart folded in. Where a state has no move on a byte, the table
// gives the start state's move on that byte, and an event that tells which token just ended.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/narrow_numbers.hpp"

namespace lexgen::runtime {

inline constexpr unsigned kEventBits = 8;
inline constexpr std::uint8_t kNoEvent = 0;
/// The lanes cannot tell what ended here, and what they do next is a guess.
inline constexpr std::uint8_t kTrouble = 1;
/// Matches may share an event if their lengths differ. All from the last on count as one.
inline constexpr std::uint32_t kEventLengths = 32;

/// A row per state. An entry is the index of the next state's row, above a byte for the event.
struct PlainTable {
  const std::uint32_t* entries;
  const std::uint8_t* classes;
  std::size_t rows;
  std::size_t width;
};

/// Small enough for vector registers. State s moves on class c by the first line that applies:
///
///     checks[s + c] == c                    to targets[s + c], with listed_events[s + c]
///     state_sets[s] & class_sets[c] != 0    to defaults[s]
///     otherwise, with events[s]             to restarts[restart_offsets[s] + c]
///
/// So a state's number is also the displacement of its row. Sums wrap around at `size`.
struct RegisterTable {
  static constexpr std::size_t kSmall = 128;
  static constexpr std::size_t kLarge = 256;
  using Bytes = std::array<std::uint8_t, kLarge>;

  alignas(64) Bytes classes;
  Bytes class_sets;
  Bytes checks;
  Bytes targets;
  Bytes listed_events;
  Bytes state_sets;
  Bytes defaults;
  Bytes events;
  Bytes restart_offsets;
  Bytes restarts;
  Bytes starts;  ///< Two states per mode: elsewhere, and at a line's start.
  std::size_t size;
  bool has_listed_events;  ///< Most tables have none, and are spared that work.
  bool is_ascii_only;      ///< Every other byte is trouble.
};

/// The reserved words that a RegisterTable leaves out, in a perfect hash that vectors can search.
///
/// A name is the codes of its first `width` bytes, with 0 past its end. Adding them one by one to
/// its event gives a sum, and a sum of the sums on the way. Its slot is the latter plus the
/// displacement of the former, all modulo kSlots.
struct KeywordColumns {
  static constexpr std::size_t kSlots = 128;
  using Bytes = std::array<std::uint8_t, kSlots>;

  /// By event: for that of a host, the one for a name that is no keyword. For others, the same.
  alignas(64) RegisterTable::Bytes plain_events;
  Bytes codes;  ///< By byte. Those past ASCII count as DEL, which no word here has.
  Bytes displacements;
  Bytes host_events;
  Bytes events;
  std::array<Bytes, 16> columns;
  std::size_t width;  ///< One more than the longest word's length, or 0 if there is none.
};

/// What a token is in one mode, for lanes that know only the mode's family.
struct alignas(8) ModeStep {
  enum Trust : std::uint8_t {
    kUnknown,  ///< This mode cuts otherwise, or has no such token.
    kSure,
    kUnsure  ///< It uses the stack, or leads to another family than the lane went on in.
  };

  std::uint8_t trust;
  std::uint8_t next_mode;
  std::uint8_t mode;     ///< After the match, but before its action.
  std::uint8_t restart;  ///< The family in which the lane went on.
  std::uint32_t tag;
};

/// All that the lanes know of a spec.
struct LaneTables {
  /// Of the PlainTable, whose entries Routines::lane_entries gives.
  const std::uint8_t* classes;
  std::uint32_t rows;
  std::uint32_t width;
  const std::uint32_t* starts;     ///< Two rows per mode: elsewhere, and at a line's start.
  bool lacks_keywords;             ///< The plain table leaves them to their hosts.
  const RegisterTable* registers;  ///< Null if there is none.
  bool registers_lack_keywords;
  const KeywordColumns* register_keywords;  ///< Null unless they do, and the words fit.

  /// For each of the 256 events: the tag of the token that ended, the mode before its action, the
  /// family in which the lane went on, and the rule if the token may yet be a keyword.
  NumberTable event_tags;
  NumberTable event_modes;
  NumberTable event_restarts;
  const std::uint32_t* event_hosts;
  std::uint8_t first_host_event;
  std::uint8_t first_aside_event;  ///< From here on, a match is dropped if no channel is wanted.
  std::uint8_t first_skip_event;
  bool events_are_tags;  ///< Holds for those before the first host.

  /// The steps are null if the lanes know the mode, and each mode is its own family. Otherwise the
  /// steps take the place of the events' tags and modes.
  const std::uint32_t* families;  ///< By mode. A family has the number of its first mode.
  /// A row of one for each mode: for each event before the first skip, and then, if keywords are
  /// looked up one by one, for each rule. Shared events find their rows in `by_length`.
  const ModeStep* steps;

  /// Null unless events are shared. A row of kEventLengths for each of the 256: the tag of such a
  /// match, or else its row of steps.
  const std::uint16_t* by_length;
};

}  // namespace lexgen::runtime

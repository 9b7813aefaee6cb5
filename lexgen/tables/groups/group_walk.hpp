// A way to find groups that never has two things to try: it looks at a byte, sets marks, and jumps.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lexgen/automata/byte_classes.hpp"
#include "lexgen/tables/groups/group_program.hpp"

namespace lexgen {

struct MarkWrite {
  enum class From : std::uint8_t { Here, End, Nowhere };
  std::uint32_t mark = 0;
  From from = From::Here;
  std::uint32_t distance = 0;  ///< Forwards from here, or backwards from the end.

  friend bool operator==(const MarkWrite&, const MarkWrite&) = default;
};

struct WalkMove {
  static constexpr std::uint32_t kDone = kUnbounded;
  std::vector<MarkWrite> writes;  ///< At most one for a mark.
  std::uint32_t advance = 0;
  std::uint32_t target = kDone;

  friend bool operator==(const WalkMove&, const WalkMove&) = default;
};

struct WalkBranch {
  ByteSet bytes;
  WalkMove move;

  friend bool operator==(const WalkBranch&, const WalkBranch&) = default;
};

/// The text is known to match, so what has no move here cannot happen.
struct WalkState {
  std::vector<WalkBranch> branches;  ///< No two have the same move.
  std::optional<WalkMove> at_end;

  void add_branch(const ByteSet& bytes, WalkMove move);

  friend bool operator==(const WalkState&, const WalkState&) = default;
};

struct GroupWalk {
  WalkMove first;
  std::vector<WalkState> states;

  friend bool operator==(const GroupWalk&, const GroupWalk&) = default;
};

/// A walk that stops at every byte. None if the program needs more than one variable for a mark, or
/// too many states. Throws SpecError if it meets more threads than a search has memory for.
std::optional<GroupWalk> determinize_groups(const GroupProgram& program, GroupBudget& budget);

/// An equal walk that stops only where there is something to decide.
GroupWalk shorten_walk(GroupWalk walk);

}  // namespace lexgen

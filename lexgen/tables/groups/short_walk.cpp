// A walk need not check its text, so it can jump over a state that has one way on, and be done in
// a state from which all ways end alike. Of `\d{4}-\d\d` nothing is left but offsets, and of a
// Unicode class only a look at the first byte of each character.
#include <algorithm>
#include <utility>

#include "lexgen/tables/groups/group_walk.hpp"

namespace lexgen {
namespace {

/// `move`, and then the one move of its target.
WalkMove join_moves(WalkMove move, const WalkMove& rest) {
  for (MarkWrite write : rest.writes) {
    if (write.from == MarkWrite::From::Here) write.distance += move.advance;
    std::erase_if(move.writes, [&](const MarkWrite& old) { return old.mark == write.mark; });
    move.writes.push_back(write);
  }
  const bool is_done = rest.target == WalkMove::kDone;
  return {std::move(move.writes), is_done ? 0 : move.advance + rest.advance, rest.target};
}

class WalkShortener {
 public:
  explicit WalkShortener(GroupWalk walk)
      : walk_(std::move(walk)), sources_(walk_.states.size()), shortcuts_(walk_.states.size()) {
    for (std::uint32_t state = 0; state < walk_.states.size(); ++state) {
      for (const WalkBranch& branch : walk_.states[state].branches) {
        sources_[branch.move.target].push_back(state);
      }
    }
  }

  GroupWalk shorten() && {
    find_endings();
    for (bool found = true; found;) {
      found = false;
      for (std::size_t state = walk_.states.size(); state-- > 0;) found |= find_shortcut(state);
    }
    return reachable_part();
  }

 private:
  /// How the ways from a state end: not at all, with one move and no write before it, or variously.
  struct Ending {
    const WalkMove* move = nullptr;
    bool varies = false;
  };

  void find_endings() {
    std::vector<Ending> endings(walk_.states.size());
    std::vector<std::uint32_t> changed;
    const auto meet = [&](std::uint32_t state, Ending other) {
      Ending& ending = endings[state];
      if (ending.varies ||
          (ending.move != nullptr && !other.varies && *ending.move == *other.move)) {
        return;
      }
      ending = {other.move, other.varies || ending.move != nullptr};
      changed.push_back(state);
    };
    for (std::uint32_t state = 0; state < walk_.states.size(); ++state) {
      if (const auto& move = walk_.states[state].at_end) meet(state, {&*move});
    }
    while (!changed.empty()) {
      const std::uint32_t target = changed.back();
      changed.pop_back();
      for (const std::uint32_t source : sources_[target]) {
        const bool writes = std::ranges::any_of(walk_.states[source].branches, [&](auto& branch) {
          return branch.move.target == target && !branch.move.writes.empty();
        });
        meet(source, {endings[target].move, endings[target].varies || writes});
      }
    }
    for (std::size_t state = 0; state < walk_.states.size(); ++state) {
      const Ending ending = endings[state];
      if (!ending.varies) shortcuts_[state] = ending.move == nullptr ? WalkMove() : *ending.move;
    }
  }

  WalkMove follow_shortcuts(WalkMove move) const {
    while (move.target != WalkMove::kDone) {
      const std::optional<WalkMove>& shortcut = shortcuts_[move.target];
      if (!shortcut) break;
      move = join_moves(std::move(move), *shortcut);
    }
    return move;
  }

  /// Every state that is left can reach an end, so shortcuts form no cycle.
  bool find_shortcut(std::size_t index) {
    if (shortcuts_[index]) return false;
    WalkState& state = walk_.states[index];
    for (WalkBranch& branch : std::exchange(state.branches, {})) {
      state.add_branch(branch.bytes, follow_shortcuts(std::move(branch.move)));
    }
    if (state.branches.size() != 1) return false;
    if (state.at_end && state.at_end != state.branches[0].move) return false;
    shortcuts_[index] = state.branches[0].move;
    return true;
  }

  GroupWalk reachable_part() {
    GroupWalk walk = {follow_shortcuts(walk_.first), {}};
    std::vector<std::uint32_t> numbers(walk_.states.size(), WalkMove::kDone);
    std::vector<std::uint32_t> order;
    const auto renumber = [&](WalkMove& move) {
      if (move.target == WalkMove::kDone) return;
      if (numbers[move.target] == WalkMove::kDone) {
        numbers[move.target] = static_cast<std::uint32_t>(order.size());
        order.push_back(move.target);
      }
      move.target = numbers[move.target];
    };
    renumber(walk.first);
    while (walk.states.size() < order.size()) {
      walk.states.push_back(std::move(walk_.states[order[walk.states.size()]]));
      for (WalkBranch& branch : walk.states.back().branches) renumber(branch.move);
    }
    return walk;
  }

  GroupWalk walk_;
  std::vector<std::vector<std::uint32_t>> sources_;  ///< By state: those with a branch to it.
  std::vector<std::optional<WalkMove>> shortcuts_;   ///< By state: all that it does.
};

}  // namespace

GroupWalk shorten_walk(GroupWalk walk) { return WalkShortener(std::move(walk)).shorten(); }

}  // namespace lexgen

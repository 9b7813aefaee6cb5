#include "lexgen/tables/lanes/match_lengths.hpp"

#include <set>
#include <span>

namespace lexgen {

std::vector<Lengths> match_lengths(const LaneMachine& machine) {
  const Lengths longest = Lengths().set(runtime::kEventLengths - 1);
  std::vector<Lengths> of_states(machine.rules.size());
  std::vector<Lengths> of_endings(machine.endings.size());
  for (const std::uint32_t start : machine.starts) of_states[start].set(0);
  for (std::set pending(machine.starts.begin(), machine.starts.end()); !pending.empty();) {
    const std::size_t state = pending.extract(pending.begin()).value();
    const Lengths next = of_states[state] << 1 | (of_states[state] & longest);
    const std::size_t width = machine.classes.count;
    for (const LaneMachine::Move& move : std::span(machine.moves).subspan(state * width, width)) {
      if (move.event >= LaneMachine::kFirstEnding) {
        of_endings[move.event - LaneMachine::kFirstEnding] |= of_states[state];
      } else if (move.event == runtime::kNoEvent && (next & ~of_states[move.target]).any()) {
        of_states[move.target] |= next;
        pending.insert(move.target);
      }
    }
  }
  return of_endings;
}

}  // namespace lexgen

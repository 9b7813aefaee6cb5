// After a back-up, the next token probably starts at the byte that failed. Other trouble is most
// often a lane that began inside a string or a comment. That lane goes on in the widest self-loop
// that a newline leaves, where a wrong guess costs a line at most.
//
// A lane that outvotes a mode, or that meets an opener, reads as code what is none, and may take a
// quote in it for the start of a string. It would then have every later string inside out. So the
// lanes of such a spec are wary: they give a string up at the end of a line, and start a token
// after any trouble.
#include "lexgen/tables/lanes/guesses.hpp"

#include <algorithm>
#include <utility>

namespace lexgen {
namespace {

class Guesser {
 public:
  Guesser(LaneMachine& machine, const StateFacts& facts, const Families& families)
      : machine_(machine), facts_(facts), families_(families) {}

  void give_up_strings_at_line_ends() {
    split_classes(with_line_breaks_apart(machine_.classes));
    const auto is_quoted = [&](StateId state) { return facts_.is_between_quotes(state); };
    for (std::uint32_t state = 0; state < machine_.states.size(); ++state) {
      const LaneState& from = machine_.states[state];
      LaneMachine::Move& move = machine_.move(state, '\n');
      const bool ends_token =
          move.event != runtime::kNoEvent && move.target != LaneMachine::kNoTarget;
      if (!from.is_empty && !ends_token && std::ranges::any_of(from.members, is_quoted)) {
        move = LaneMachine::kLost;
      }
    }
  }

  /// Where a match backs up, or `everywhere`.
  void restart_after_trouble(bool everywhere) {
    const auto may_back_up = [&](StateId state) { return facts_.may_back_up(state); };
    choose_targets([&](const LaneState& from, unsigned char byte) {
      return everywhere || std::ranges::any_of(from.members, may_back_up)
                 ? machine_.restart(first_mode(from), from, byte)
                 : LaneMachine::kNoTarget;
    });
  }

  void enter_loops_after_trouble() {
    const std::vector<std::uint32_t> loops = widest_line_loops();
    choose_targets([&](const LaneState& from, unsigned char byte) {
      const std::uint32_t* starts = &machine_.starts[2 * std::size_t{first_mode(from)}];
      for (const std::uint32_t state : {loops[from.family], starts[0]}) {
        if (state == LaneMachine::kNoTarget) continue;
        const LaneMachine::Move& move = machine_.move(state, byte);
        if (move.event == runtime::kNoEvent && machine_.states[move.target].is_alive()) {
          return move.target;
        }
      }
      return starts[byte == '\n' ? 1 : 0];
    });
  }

  /// Taking them for DEL keeps a lane inside a string or a comment.
  void pass_over_unknown_bytes() {
    const auto unknown = static_cast<unsigned char>(machine_.coverage);
    for (std::uint32_t state = 0; state < machine_.states.size(); ++state) {
      machine_.move(state, unknown).target = machine_.move(state, kAsciiBytes - 1).target;
    }
  }

 private:
  std::uint32_t first_mode(const LaneState& state) const {
    return families_.members[state.family].front();
  }

  void split_classes(const ByteClasses& finer) {
    const std::vector<std::uint8_t> alphabet = class_representatives(finer);
    std::vector<LaneMachine::Move> moves;
    moves.reserve(machine_.states.size() * alphabet.size());
    for (std::uint32_t state = 0; state < machine_.states.size(); ++state) {
      for (const unsigned char byte : alphabet) moves.push_back(machine_.move(state, byte));
    }
    machine_.moves = std::move(moves);
    machine_.classes = finer;
  }

  /// Asks `choose(state, byte)` for each move that still has no target.
  template <class Choose>
  void choose_targets(Choose choose) {
    const std::vector<std::uint8_t> alphabet = class_representatives(machine_.classes);
    for (std::size_t i = 0; i < machine_.moves.size(); ++i) {
      std::uint32_t& target = machine_.moves[i].target;
      if (target != LaneMachine::kNoTarget) continue;
      target = choose(machine_.states[i / alphabet.size()], alphabet[i % alphabet.size()]);
    }
  }

  /// By family. kNoTarget if it has none.
  std::vector<std::uint32_t> widest_line_loops() const {
    std::vector<std::size_t> widths(families_.members.size(), kNarrowLoop);
    std::vector<std::uint32_t> loops(families_.members.size(), LaneMachine::kNoTarget);
    for (std::uint32_t state = 0; state < machine_.states.size(); ++state) {
      const auto stays = [&](unsigned char byte) {
        const LaneMachine::Move& move = machine_.move(state, byte);
        return move.target == state && move.event == runtime::kNoEvent;
      };
      std::size_t width = 0;
      for (unsigned char byte = 0; byte < kAsciiBytes; ++byte) width += stays(byte) ? 1U : 0U;
      const std::uint32_t family = machine_.states[state].family;
      if (!stays('\n') && width > widths[family]) widths[family] = width, loops[family] = state;
    }
    return loops;
  }

  LaneMachine& machine_;
  const StateFacts& facts_;
  const Families& families_;
};

}  // namespace

LaneMachine add_guesses(LaneMachine machine, const StateFacts& facts, const Endings& endings) {
  const bool is_wary = !endings.actions().delimiters.empty() || !machine.outvoted.empty();
  Guesser guesser(machine, facts, endings.families());
  if (is_wary) guesser.give_up_strings_at_line_ends();
  guesser.restart_after_trouble(is_wary);
  guesser.enter_loops_after_trouble();
  if (machine.coverage != Coverage::AllBytes) guesser.pass_over_unknown_bytes();
  return machine;
}

}  // namespace lexgen

// Tells what tokens are, after lanes that did not know their mode have cut them.
//
// Such lanes know only a family of modes that cut alike. The true mode is threaded through their
// tokens here, at one load each. This pass follows `push` and `pop` on a stack of its own, which is
// right as long as it has seen every token. It is only a guess: a row that pops is a stop.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/grammar.hpp"
#include "runtime/native/lanes/lane_format.hpp"
#include "runtime/native/lanes/run.hpp"

namespace lexgen::runtime {

template <class Grammar>
class ModePass {
  using Kind = typename Grammar::Kind;
  using Condition = typename Grammar::Condition;

 public:
  void forget_stack() { depth_ = 0; }

  /// The mode after the action of a match.
  std::uint32_t follow(const Screening& screening, std::uint32_t tag, std::uint32_t mode) {
    return screening.guess_mode(
        tag, mode,
        [&](std::uint32_t condition) {
          stack_[depth_++ % kDeepest] = static_cast<Byte>(condition);
        },
        [&](std::uint32_t condition) -> std::uint32_t {
          return depth_ == 0 ? screening.after_pop[condition] : stack_[--depth_ % kDeepest];
        });
  }

  /// Adds the `count` matches whose places lie after the run's last row, given their rows of steps.
  /// Returns whether all were as the lanes took them to be, and then sets only the mode of `place`.
  /// Otherwise `place` is where the other engines have to go on.
  template <class Row>
  [[gnu::noinline]] bool resolve(const Grammar& grammar, const Row* rows, std::size_t count,
                                 Run<Grammar>& run, Place& place) {
    const LaneTables& tables = grammar.lanes();
    const std::size_t modes = grammar.screening().mode_count;
    const ModeStep* steps = tables.steps;
    Kind* tags = &run.tags[run.size];
    Condition* before_actions = &run.modes[run.size];
    Condition* restarts = &run.restarts[run.size];
    std::uint32_t* begins = &run.begins[run.size];
    std::uint32_t* ends = &run.ends[run.size];
    std::uint32_t mode = place.mode;
    std::size_t kept = 0;
    const Byte* stop = nullptr;
    for (std::size_t i = 0; i < count; ++i) {
      const ModeStep& step = (steps + rows[i] * modes)[mode];
      if (step.trust == ModeStep::kSure) {
        mode = step.next_mode;
      } else if (step.trust == ModeStep::kUnknown) {
        stop = run.text + begins[i];
        break;
      } else {
        mode = step.tag == kSkipTag ? step.next_mode
                                    : follow(grammar.screening(), step.tag, step.mode);
        if (tables.families[mode] != step.restart) stop = run.text + ends[i], count = i;
      }
      const std::uint32_t tag = step.tag;
      before_actions[kept] = static_cast<Condition>(step.mode);
      restarts[kept] = static_cast<Condition>(mode);
      tags[kept] = static_cast<Kind>(tag);
      begins[kept] = begins[i];
      ends[kept] = ends[i];
      kept += tag != kSkipTag ? 1 : 0;
    }
    run.size += kept;
    place = {stop, mode};
    return stop == nullptr;
  }

 private:
  static constexpr std::size_t kDeepest = 256;

  std::array<Byte, kDeepest> stack_ = {};
  std::size_t depth_ = 0;
};

}  // namespace lexgen::runtime

// Tells what tokens are, after lanes that did not know their mode have cut them.
//
// Such lanes know only a family of modes that cut alike. The true mode is threaded through their
// tokens here, at one load each. This pass follows `push` and `pop` on a stack of its own, which is
// right as long as it has seen every token. It is only a guess: a row that pops is a stop.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "runtime/native/bits.hpp"
#include "runtime/native/lanes/lane_format.hpp"
#include "runtime/native/lanes/register_modes.hpp"
#include "runtime/native/lanes/run.hpp"
#include "runtime/native/program.hpp"

namespace lexgen::runtime {

class ModePass {
 public:
  void forget_stack() { depth_ = 0; }

  /// The mode after the action of a match.
  [[gnu::noinline]] std::uint32_t follow(const Screening& screening, std::uint32_t tag,
                                         std::uint32_t mode) {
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
  /// Returns whether all were as the lanes took them to be, and then sets only the mode of `at`.
  /// Otherwise `at` is where the other engines have to go on.
  template <class Row>
  bool resolve(const Program& program, [[maybe_unused]] Vectors vectors, const Row* rows,
               std::size_t count, Run& run, Position& at) {
#if defined(__GNUC__) && defined(__x86_64__)
    if constexpr (may_have(kContexts) && sizeof(Row) == 1) {
      if (vectors == Vectors::Avx512 && suits_registers(program.screening)) {
        return take_in_registers(program, rows, count, run, at);
      }
    }
#endif
    return take(program, rows, count, run.size, run, at);
  }

 private:
  static constexpr std::size_t kDeepest = 256;

  /// The same, one by one, for matches whose places lie from the row `first` on.
  template <class Row>
  bool take(const Program& program, const Row* rows, std::size_t count, std::size_t first, Run& run,
            Position& at) {
    return run.tags.from(run.size).visit(
        [&](auto tags) { return take(program, rows, count, first, tags, run, at); });
  }

  /// The planner gives no steps to modes that do not fit in a byte.
  template <class Row, class Tags>
  [[gnu::noinline]] bool take(const Program& program, const Row* rows, std::size_t count,
                              std::size_t first, const Tags tags, Run& run, Position& at) {
    const LaneTables& tables = *program.lanes;
    const std::size_t modes = program.screening.mode_count;
    const ModeStep* steps = tables.steps;
    Byte* before_actions = run.modes.bytes() + run.size;
    Byte* restarts = run.restarts.bytes() + run.size;
    std::uint32_t* begins = &run.begins[run.size];
    std::uint32_t* ends = &run.ends[run.size];
    const std::size_t gap = first - run.size;
    std::uint32_t mode = at.mode;
    std::size_t kept = 0;
    const Byte* stop = nullptr;
    for (std::size_t i = 0; i < count; ++i) {
      const ModeStep& step = (steps + rows[i] * modes)[mode];
      if (is_usually(step.trust == ModeStep::kSure)) {
        mode = step.next_mode;
      } else if (step.trust == ModeStep::kUnknown) {
        stop = run.text + begins[gap + i];
        break;
      } else {
        mode =
            step.tag == kSkipTag ? step.next_mode : follow(program.screening, step.tag, step.mode);
        if (tables.families[mode] != step.restart) stop = run.text + ends[gap + i], count = i;
      }
      const std::uint32_t tag = step.tag;
      before_actions[kept] = step.mode;
      restarts[kept] = static_cast<Byte>(mode);
      tags.set(kept, tag);
      begins[kept] = begins[gap + i];
      ends[kept] = ends[gap + i];
      kept += tag != kSkipTag ? 1 : 0;
    }
    run.size += kept;
    at = {stop, mode};
    return stop == nullptr;
  }

#if defined(__GNUC__) && defined(__x86_64__)
  /// Modes that differ only in their conditions change too often for vectors to pay.
  static bool suits_registers(const Screening& screening) {
    return screening.has_contexts() && screening.tag_width == 1 &&
           screening.mode_count <= RegisterModes::kSameMode &&
           screening.mode_count <= RegisterModes::kMostContexts * screening.condition_count;
  }

  /// Where vectors get stuck too often, the rest is taken one by one.
  bool take_in_registers(const Program& program, const Byte* events, std::size_t count, Run& run,
                         Position& at) {
    constexpr std::size_t kWorthVectors = 16;
    constexpr std::size_t kFreeTries = 4;
    if (!registers_) registers_.emplace(program.screening, *program.lanes);
    const std::size_t first = run.size;
    for (std::size_t i = 0, tries = 1; i != count; ++tries) {
      i += registers_->take(events + i, count - i, first + i, run, at.mode);
      const std::size_t singly =
          tries > i / kWorthVectors + kFreeTries ? count - i : std::min<std::size_t>(count - i, 1);
      if (singly != 0 && !take(program, events + i, singly, first + i, run, at)) return false;
      i += singly;
    }
    return true;
  }

  std::optional<RegisterModes> registers_;
#endif
  std::array<Byte, kDeepest> stack_ = {};
  std::size_t depth_ = 0;
};

}  // namespace lexgen::runtime

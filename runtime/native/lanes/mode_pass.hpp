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

#include "runtime/native/grammar.hpp"
#include "runtime/native/lanes/lane_format.hpp"
#include "runtime/native/lanes/register_modes.hpp"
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
  bool resolve(const Grammar& grammar, [[maybe_unused]] Vectors vectors, const Row* rows,
               std::size_t count, Run<Grammar>& run, Position& place) {
#if defined(__GNUC__) && defined(__x86_64__)
    if constexpr (kMaySuitRegisters && sizeof(Row) == 1) {
      if (vectors == Vectors::Avx512 && suits_registers(grammar.screening())) {
        return take_in_registers(grammar, rows, count, run, place);
      }
    }
#endif
    return take(grammar, rows, count, run.size, run, place);
  }

 private:
  static constexpr std::size_t kDeepest = 256;

  /// The same, one by one, for matches whose places lie from the row `first` on.
  template <class Row>
  [[gnu::noinline]] bool take(const Grammar& grammar, const Row* rows, std::size_t count,
                              std::size_t first, Run<Grammar>& run, Position& place) {
    const LaneTables& tables = grammar.lanes();
    const std::size_t modes = grammar.screening().mode_count;
    const ModeStep* steps = tables.steps;
    Kind* tags = &run.tags[run.size];
    Condition* before_actions = &run.modes[run.size];
    Condition* restarts = &run.restarts[run.size];
    std::uint32_t* begins = &run.begins[run.size];
    std::uint32_t* ends = &run.ends[run.size];
    const std::size_t gap = first - run.size;
    std::uint32_t mode = place.mode;
    std::size_t kept = 0;
    const Byte* stop = nullptr;
    for (std::size_t i = 0; i < count; ++i) {
      const ModeStep& step = (steps + rows[i] * modes)[mode];
      if (step.trust == ModeStep::kSure) {
        mode = step.next_mode;
      } else if (step.trust == ModeStep::kUnknown) {
        stop = run.text + begins[gap + i];
        break;
      } else {
        mode = step.tag == kSkipTag ? step.next_mode
                                    : follow(grammar.screening(), step.tag, step.mode);
        if (tables.families[mode] != step.restart) stop = run.text + ends[gap + i], count = i;
      }
      const std::uint32_t tag = step.tag;
      before_actions[kept] = static_cast<Condition>(step.mode);
      restarts[kept] = static_cast<Condition>(mode);
      tags[kept] = static_cast<Kind>(tag);
      begins[kept] = begins[gap + i];
      ends[kept] = ends[gap + i];
      kept += tag != kSkipTag ? 1 : 0;
    }
    run.size += kept;
    place = {stop, mode};
    return stop == nullptr;
  }

#if defined(__GNUC__) && defined(__x86_64__)
  /// Modes that differ only in their conditions change too often for vectors to pay.
  static constexpr bool kMaySuitRegisters =
      Grammar::features.has_contexts && sizeof(Kind) == 1 && sizeof(Condition) == 1;
  static bool suits_registers(const Screening& screening) {
    return screening.mode_count <= RegisterModes::kMostContexts * screening.condition_count;
  }

  /// Where vectors get stuck too often, the rest is taken one by one.
  bool take_in_registers(const Grammar& grammar, const Byte* events, std::size_t count,
                         Run<Grammar>& run, Position& place) {
    constexpr std::size_t kWorthVectors = 16;
    constexpr std::size_t kFreeTries = 4;
    if (!registers_) registers_.emplace(grammar.screening(), grammar.lanes());
    const std::size_t first = run.size;
    for (std::size_t i = 0, tries = 1; i != count; ++tries) {
      i += registers_->take(events + i, count - i, first + i, run, place.mode);
      const std::size_t singly =
          tries > i / kWorthVectors + kFreeTries ? count - i : std::min<std::size_t>(count - i, 1);
      if (singly != 0 && !take(grammar, events + i, singly, first + i, run, place)) return false;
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

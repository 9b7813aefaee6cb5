// The stack of start conditions, and what `begin`, `push` and `pop` do to a mode.
#pragma once

#include <cstdint>
#include <utility>

#include "runtime/native/front/checkpoint.hpp"
#include "runtime/native/grammar.hpp"

namespace lexgen::runtime {

class Conditions {
 public:
  const ConditionStack& stack() const { return stack_; }
  void set_stack(ConditionStack stack) { stack_ = std::move(stack); }

  /// Returns false for a pop of an empty stack.
  [[gnu::always_inline]] bool apply(const Screening& screening, std::uint32_t change,
                                    std::uint32_t& mode) {
    const std::uint32_t verb = change % kChangeVerbs;
    if (verb == kPop) {
      if (stack_.empty()) return false;
      mode = screening.with_condition(mode, stack_.back());
      stack_.pop_back();
      return true;
    }
    if (verb == kPush) stack_.push_back(static_cast<char16_t>(screening.condition_of(mode)));
    mode = screening.with_condition(mode, change / kChangeVerbs);
    return true;
  }

  /// All of an action's changes, up to one that fails.
  [[gnu::always_inline]] bool apply_all(const Screening& screening, const Action& action,
                                        std::uint32_t& mode) {
    for (std::uint32_t i = action.first_change; i != action.end_change; ++i) {
      if (!apply(screening, screening.changes[i], mode)) return false;
    }
    return true;
  }

 private:
  ConditionStack stack_;
};

}  // namespace lexgen::runtime

// The state of a scan as one value: all that decides how the text from some place on is scanned.
// A new input starts from one, and a checkpoint holds one.
#pragma once

#include <cstdint>

#include "runtime/native/front/shared_stack.hpp"
#include "runtime/native/screening.hpp"

namespace lexgen::runtime {

/// What the screener words remember. The engines never read it.
struct Stacks {
  SharedStack<std::uint32_t> conditions;

  /// Carries out a `begin`, `push` or `pop`. Returns false for a pop of an empty stack.
  [[gnu::always_inline]] bool apply(const Screening& screening, std::uint32_t change,
                                    std::uint32_t& mode) {
    const std::uint32_t verb = change % kChangeVerbs;
    if (verb == kPop) {
      if (conditions.empty()) return false;
      mode = screening.with_condition(mode, conditions.top());
      conditions.pop();
      return true;
    }
    if (verb == kPush) conditions.push(screening.condition_of(mode));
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

  friend bool operator==(const Stacks& a, const Stacks& b) { return a.conditions == b.conditions; }
};

struct RawScanState {
  std::uint32_t mode = 0;
  bool starts_line = true;
  Stacks stacks;

  friend bool operator==(const RawScanState& a, const RawScanState& b) {
    return a.mode == b.mode && a.starts_line == b.starts_line && a.stacks == b.stacks;
  }
};

/// What scan_state() gives. Each lexer class has a type of its own, and only that looks inside.
template <class Lexer>
class BasicScanState {
 public:
  friend bool operator==(const BasicScanState& a, const BasicScanState& b) {
    return a.raw_ == b.raw_;
  }
  friend bool operator!=(const BasicScanState& a, const BasicScanState& b) { return !(a == b); }

 private:
  friend Lexer;

  RawScanState raw_;
};

}  // namespace lexgen::runtime

// The state of a scan as one value: all that decides how the text from some place on is scanned.
// A new input starts from one, and a checkpoint holds one.
#pragma once

#include <cstdint>
#include <memory>

#include "runtime/native/front/shared_stack.hpp"
#include "runtime/native/front/word_memory.hpp"
#include "runtime/native/screening.hpp"

namespace lexgen::runtime {

/// What the screener words remember. The engines never read it.
struct Stacks {
  SharedStack<std::uint32_t> conditions;
  std::shared_ptr<WordMemory> memory;  ///< Null until it is needed. Only own_memory() may change.

  WordMemory& own_memory() {
    if constexpr (may_have(kUsesMemory)) {
      if (!memory) memory = std::make_shared<WordMemory>();
      if (memory.use_count() != 1) memory = std::make_shared<WordMemory>(*memory);
    }
    return *memory;
  }
  bool has_deferred() const { return memory && !memory->deferred.empty(); }
  /// That of the innermost block of `indent`.
  std::uint64_t block_width() const {
    return memory && !memory->widths.empty() ? memory->widths.top() : 0;
  }

  /// Carries out a `begin`, `push` or `pop`. Returns false for a pop of an empty stack.
  [[gnu::always_inline]] bool apply(const Screening& screening, std::uint32_t change,
                                    std::uint32_t& mode) {
    const std::uint32_t verb = change % kChangeVerbs;
    if (verb == kPop) {
      if (conditions.empty()) return false;
      mode = screening.with_condition(mode, conditions.top());
      if constexpr (may_have(kKeepsText)) {
        if (memory && !memory->kept.empty()) drop_kept_text();
      }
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

  friend bool operator==(const Stacks& a, const Stacks& b) {
    if constexpr (may_have(kUsesMemory)) {
      if (!are_equal(a.memory.get(), b.memory.get())) return false;
    }
    return a.conditions == b.conditions;
  }

 private:
  [[gnu::noinline]] void drop_kept_text() {
    if constexpr (may_have(kKeepsText)) {
      if (memory->kept.top().owner == conditions.size()) own_memory().kept.pop();
    }
  }

  /// It is a template so that a lexer without these words compiles none of it.
  template <class Memory>
  static bool are_equal(const Memory* a, const Memory* b) {
    if (a == nullptr || b == nullptr) return (!a || a->empty()) && (!b || b->empty());
    return a->kept == b->kept && a->deferred == b->deferred && a->widths == b->widths;
  }
};

struct RawScanState {
  std::uint32_t mode = 0;
  bool starts_line = true;
  Stacks stacks;
  std::uint64_t width = 0;  ///< Of the line so far, in a spec with `indent`.

  friend bool operator==(const RawScanState& a, const RawScanState& b) {
    return a.mode == b.mode && a.starts_line == b.starts_line && a.stacks == b.stacks &&
           a.width == b.width;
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

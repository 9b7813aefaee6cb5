// Finds the groups of any pattern, by Pike's method: all ways through it go on side by side, in
// order of preference, and each carries its own marks. Of two that meet, only the preferred one
// goes on. So the time is linear in the text, and the memory does not depend on it.
//
// Most patterns never get here, since the generator can turn them into a plain walk.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/native/values/group_marks.hpp"

namespace lexgen::runtime {

/// A program starts at step 1, and step 0 accepts.
struct GroupStep {
  enum Op : std::uint8_t {
    kAccept,
    kRead,  ///< A byte from `low` to `high` leads to `next`. Another tries `other`, unless it is 0.
    kSplit,  ///< Prefers `next` to `other`.
    kMark,   ///< Sets the mark `other`.
  };
  Op op = kAccept;
  std::uint8_t low = 0;
  std::uint8_t high = 0;
  std::uint32_t next = 0;
  std::uint32_t other = 0;
};

/// The ways that are open at one place of the text. Each is its step, and then its marks.
class GroupThreads {
 public:
  static constexpr std::size_t kStuck = ~std::size_t{0};

  GroupThreads(const GroupStep* steps, std::size_t step_count, std::size_t mark_count)
      : steps_(steps), width_(1 + mark_count), visits_(step_count) {}

  std::size_t width() const { return width_; }

  /// Where a thread at `step` goes with `byte`, or kStuck.
  std::size_t read(std::size_t step, unsigned char byte) const {
    for (; step != 0; step = steps_[step].other) {
      if (byte >= steps_[step].low && byte <= steps_[step].high) return steps_[step].next;
    }
    return kStuck;
  }

  /// Takes `threads` as far as they go without a byte. A mark on the way gets `mark_at(step)`.
  template <class MarkAt>
  void spread(std::vector<std::size_t>& threads, std::vector<std::size_t>& waiting,
              const MarkAt& mark_at) {
    ++round_;
    waiting.clear();
    for (std::size_t i = 0; i < threads.size(); i += width_) {
      if (threads[i] == kStuck) continue;
      std::size_t* marks = threads.data() + i + 1;
      for (tasks_.push_back({threads[i], kNoMark, 0}); !tasks_.empty();) {
        const Task task = tasks_.back();
        tasks_.pop_back();
        if (task.mark == kNoMark) {
          follow(task.step, marks, waiting, mark_at);
        } else {
          marks[task.mark] = task.value;
        }
      }
    }
  }

 private:
  /// A step to follow, or else a mark to set back.
  struct Task {
    std::size_t step;
    std::size_t mark;
    std::size_t value;
  };

  template <class MarkAt>
  void follow(std::size_t at, std::size_t* marks, std::vector<std::size_t>& waiting,
              const MarkAt& mark_at) {
    for (; std::exchange(visits_[at], round_) != round_; at = steps_[at].next) {
      const GroupStep& step = steps_[at];
      if (step.op == GroupStep::kSplit) {
        tasks_.push_back({step.other, kNoMark, 0});
      } else if (step.op == GroupStep::kMark) {
        tasks_.push_back({0, step.other, std::exchange(marks[step.other], mark_at(at))});
      } else {
        waiting.push_back(at);
        waiting.insert(waiting.end(), marks, marks + width_ - 1);
        return;
      }
    }
  }

  const GroupStep* steps_;
  std::size_t width_;
  std::vector<std::size_t> visits_;  ///< By step: the last round that came there.
  std::size_t round_ = 0;
  std::vector<Task> tasks_;
};

/// Sets `marks[places[i]]` to the program's mark i. Returns how many threads it moved.
inline std::size_t search_groups(const GroupStep* steps, std::size_t step_count,
                                 const std::uint32_t* places, std::size_t mark_count,
                                 std::string_view text, std::size_t* marks) {
  GroupThreads search(steps, step_count, mark_count);
  std::vector<std::size_t> threads(search.width(), kNoMark);
  std::vector<std::size_t> waiting;
  std::size_t moves = 0;
  threads[0] = 1;
  for (std::size_t at = 0;; ++at) {
    search.spread(threads, waiting, [at](std::size_t /*step*/) { return at; });
    threads.swap(waiting);
    if (at == text.size()) break;
    for (std::size_t i = 0; i < threads.size(); i += search.width(), ++moves) {
      threads[i] = search.read(threads[i], static_cast<unsigned char>(text[at]));
    }
  }
  for (std::size_t i = 0; i < threads.size(); i += search.width()) {
    if (threads[i] != 0) continue;
    for (std::size_t mark = 0; mark < mark_count; ++mark)
      marks[places[mark]] = threads[i + 1 + mark];
  }
  return moves;
}

}  // namespace lexgen::runtime

// The inputs that wait while an included one is read, and those that have just been left.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "runtime/native/input/input.hpp"

namespace lexgen::runtime {

class Includes {
 public:
  bool empty() const { return waiting_.empty(); }
  std::size_t depth() const { return waiting_.size(); }
  const Input& outermost() const { return waiting_.front(); }

  /// Sets `input` aside, and leaves it ready to be opened.
  void enter(Input& input) { waiting_.push_back(std::exchange(input, {})); }

  void leave(Input& input) {
    just_left_.push_back(std::exchange(input, std::move(waiting_.back())));
    waiting_.pop_back();
  }

  /// Moves the place of a waiting input, for an action that gives text back after push_input().
  void resume_at(const Byte* place, std::uint64_t offset) {
    for (Input& input : waiting_) {
      if (input.window.holds(place, offset)) input.cursor = place;
    }
  }

  /// To be called before each scan. An input that was left outlives one more, which may be a peek
  /// past its last token.
  void age() {
    if (just_left_.empty() && left_before_.empty()) return;
    left_before_.clear();
    std::swap(left_before_, just_left_);
  }

  std::optional<Location> locate(const Byte* text, std::uint64_t offset, bool unicode) const {
    for (const std::vector<Input>* inputs : {&just_left_, &left_before_, &waiting_}) {
      for (const Input& input : *inputs) {
        if (const auto location = input.locate(text, offset, unicode)) return location;
      }
    }
    return std::nullopt;
  }

 private:
  std::vector<Input> waiting_;
  std::vector<Input> just_left_;
  std::vector<Input> left_before_;
};

}  // namespace lexgen::runtime

// What has been scanned and not yet handed out, in its order: an exception that a batch held back,
// a token that was peeked at, and the tokens that were queued or peeked at from further back.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <utility>
#include <vector>

#include "runtime/native/token.hpp"

namespace lexgen::runtime {

struct WaitingToken {
  RawToken token;
  /// A mode with the context that `after` goes back to if seek() drops this token.
  std::uint32_t mode_before = 0;
};

class Pending {
 public:
  bool empty() const { return parts_ == 0; }
  bool is_held_next() const { return (parts_ & (kHeld | kFailed)) == kHeld; }
  bool has_failure() const { return (parts_ & kFailed) != 0; }

  const RawToken& held() const { return held_.token; }
  const std::exception_ptr& failure() const { return failure_; }

  /// How many tokens wait.
  std::size_t size() const { return held_count() + queue_.size() - taken_; }
  WaitingToken& operator[](std::size_t i) {
    return i < held_count() ? held_ : queue_[taken_ + i - held_count()];
  }

  /// Puts back the token that was taken last. It needs no heap.
  void hold(const RawToken& token, std::uint32_t mode_before) {
    held_ = {token, mode_before};
    parts_ |= kHeld;
  }

  void queue(const WaitingToken& token) {
    // A parser that always peeks ahead never takes the last.
    if (taken_ > queue_.size() / 2) {
      queue_.erase(queue_.begin(),
                   queue_.begin() + static_cast<std::ptrdiff_t>(std::exchange(taken_, 0)));
    }
    queue_.push_back(token);
    parts_ |= kQueued;
  }

  void hold(std::exception_ptr failure) {
    failure_ = std::move(failure);
    parts_ |= kFailed;
  }

  const RawToken& take_held() {
    parts_ &= ~kHeld;
    return held_.token;
  }

  /// Throws if an exception is next.
  RawToken take() {
    if (has_failure()) {
      parts_ &= ~kFailed;
      std::rethrow_exception(std::exchange(failure_, nullptr));
    }
    if (is_held_next()) return take_held();
    const RawToken token = queue_[taken_++].token;
    if (taken_ == queue_.size()) clear();
    return token;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    if (held_count() != 0) visit(held_.token);
    for (std::size_t i = taken_; i < queue_.size(); ++i) visit(queue_[i].token);
  }

  void clear() {
    parts_ = 0;
    failure_ = nullptr;
    queue_.clear();
    taken_ = 0;
  }

 private:
  static constexpr std::uint32_t kFailed = 1;
  static constexpr std::uint32_t kHeld = 2;
  static constexpr std::uint32_t kQueued = 4;

  std::size_t held_count() const { return (parts_ & kHeld) != 0 ? 1 : 0; }

  std::uint32_t parts_ = 0;
  std::exception_ptr failure_;
  WaitingToken held_;
  std::vector<WaitingToken> queue_;
  std::size_t taken_ = 0;
};

}  // namespace lexgen::runtime

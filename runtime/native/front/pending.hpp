// What has been scanned and not yet handed out, in its order: an exception that a batch held back,
// a token that was peeked at, and the tokens that were queued.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <utility>
#include <vector>

#include "runtime/native/token.hpp"

namespace lexgen::runtime {

class Pending {
 public:
  bool empty() const { return parts_ == 0; }
  bool is_held_next() const { return (parts_ & (kHeld | kFailed)) == kHeld; }
  bool has_failure() const { return (parts_ & kFailed) != 0; }

  const RawToken& held() const { return held_; }
  const std::exception_ptr& failure() const { return failure_; }

  /// Puts back the token that was taken last. It needs no heap.
  void hold(const RawToken& token) {
    held_ = token;
    parts_ |= kHeld;
  }

  void queue(const RawToken& token) {
    queue_.push_back(token);
    parts_ |= kQueued;
  }

  void hold(std::exception_ptr failure) {
    failure_ = std::move(failure);
    parts_ |= kFailed;
  }

  const RawToken& take_held() {
    parts_ &= ~kHeld;
    return held_;
  }

  /// Throws if an exception is next.
  RawToken take() {
    if (has_failure()) {
      parts_ &= ~kFailed;
      std::rethrow_exception(std::exchange(failure_, nullptr));
    }
    if (is_held_next()) return take_held();
    const RawToken token = queue_[taken_++];
    if (taken_ == queue_.size()) clear();
    return token;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    if ((parts_ & kHeld) != 0) visit(held_);
    for (std::size_t i = taken_; i < queue_.size(); ++i) visit(queue_[i]);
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

  std::uint32_t parts_ = 0;
  std::exception_ptr failure_;
  RawToken held_;
  std::vector<RawToken> queue_;
  std::size_t taken_ = 0;
};

}  // namespace lexgen::runtime

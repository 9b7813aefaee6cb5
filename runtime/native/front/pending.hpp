// What has been scanned and not yet handed out, in its order: an exception that a batch held back,
// a token that was peeked at, and the tokens that were queued or peeked at from further back.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <string>
#include <utility>

#include "runtime/native/front/shared_queue.hpp"

namespace lexgen::runtime {

/// It is cheap to copy.
class Pending {
 public:
  bool empty() const { return parts_ == 0; }
  bool is_held_next() const { return (parts_ & (kHeld | kFailed)) == kHeld; }
  bool has_token() const { return (parts_ & (kHeld | kQueued)) != 0; }
  bool has_failure() const { return (parts_ & kFailed) != 0; }

  const RawToken& held() const { return held_.token; }
  const std::exception_ptr& failure() const { return failure_; }

  /// How many tokens wait.
  std::size_t size() const { return held_count() + queue_.size(); }
  WaitingToken operator[](std::size_t i) const {
    if (i < held_count()) return held_;
    return i == held_count() ? WaitingToken{queue_[0].token, first_mode_}
                             : queue_[i - held_count()];
  }
  /// That of the first token.
  std::uint32_t mode_before() const { return held_count() != 0 ? held_.mode_before : first_mode_; }
  void set_mode_before(std::uint32_t mode) {
    (held_count() != 0 ? held_.mode_before : first_mode_) = mode;
  }

  /// Puts back the token that was taken last. It needs no heap.
  void hold(const RawToken& token, std::uint32_t mode_before) {
    held_ = {token, mode_before};
    parts_ |= kHeld;
  }

  void queue(const WaitingToken& token) {
    if (queue_.empty()) first_mode_ = token.mode_before;
    queue_.push(token);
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
    const RawToken token = queue_[0].token;
    queue_.pop();
    if (queue_.empty()) {
      clear();
    } else {
      first_mode_ = queue_[0].mode_before;
    }
    return token;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    if (held_count() != 0) visit(held_.token);
    for (std::size_t i = 0; i < queue_.size(); ++i) visit(queue_[i].token);
  }

  void clear() {
    parts_ = 0;
    failure_ = nullptr;
    queue_.clear();
  }

  /// As SharedQueue::preserve(). The text of the held token's value goes to `held_text`.
  bool preserve(std::string& held_text) {
    if (held_count() != 0 && held().input.is_stream()) return false;
    if (holds_text()) held_text = held().value.text(held().value.type());
    return queue_.preserve();
  }

  /// As SharedQueue::revive().
  template <class Keep>
  void revive(const std::string& held_text, Keep keep) {
    if (holds_text()) held_.token.value = held().value.with_text(keep(held_text));
    queue_.revive(keep);
  }

  /// Queues the held token before the others, so that another can be held.
  [[gnu::cold]] void free_hold() {
    if (held_count() == 0) return;
    Pending all;
    for (std::size_t i = 0; i < size(); ++i) all.queue((*this)[i]);
    if (has_failure()) all.hold(failure_);
    *this = std::move(all);
  }

 private:
  static constexpr std::uint32_t kFailed = 1;
  static constexpr std::uint32_t kHeld = 2;
  static constexpr std::uint32_t kQueued = 4;

  std::size_t held_count() const { return (parts_ & kHeld) != 0 ? 1 : 0; }
  bool holds_text() const { return held_count() != 0 && held().value.has_text(); }

  std::uint32_t parts_ = 0;
  std::uint32_t first_mode_ = 0;  ///< Overrides that of the first in the queue, which copies share.
  std::exception_ptr failure_;
  WaitingToken held_;
  SharedQueue queue_;
};

}  // namespace lexgen::runtime

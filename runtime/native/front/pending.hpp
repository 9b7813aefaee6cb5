// What has been scanned and not yet handed out, in its order: tokens that were peeked at or queued,
// and exceptions that a batch has held back.
//
// The first token may be held apart from the queue, so that peek() needs no heap.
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
  bool is_held_next() const { return (parts_ & kHeld) != 0; }
  bool has_token() const { return size() != failures_; }
  bool has_failure() const { return failures_ != 0; }

  const RawToken& held() const { return held_; }

  std::size_t size() const { return held_count() + queue_.size(); }
  WaitingToken operator[](std::size_t i) const {
    if (i < held_count()) return {held_, held_mode_};
    WaitingToken queued = queue_[i - held_count()];
    if (i == held_count()) queued.mode_before = first_mode_;
    return queued;
  }
  /// That of the first.
  std::uint32_t mode_before() const { return is_held_next() ? held_mode_ : first_mode_; }
  void set_mode_before(std::uint32_t mode) { (is_held_next() ? held_mode_ : first_mode_) = mode; }

  /// Puts back the token that was taken last. If its action has restored a checkpoint, another may
  /// be held already.
  void hold(const RawToken& token, std::uint32_t mode_before) {
    if (is_held_next()) return put_first({token, mode_before});
    held_ = token;
    held_mode_ = mode_before;
    parts_ |= kHeld;
  }

  [[gnu::cold, gnu::noinline]] void put_first(const WaitingToken& first) {
    Pending all;
    all.queue(first);
    all.queue_all(*this);
    *this = std::move(all);
  }

  void queue(const WaitingToken& last) {
    if (queue_.empty()) first_mode_ = last.mode_before;
    queue_.push(last);
    failures_ += last.failure ? 1U : 0U;
    parts_ |= kQueued;
  }
  void queue_all(const Pending& others) {
    for (std::size_t i = 0; i < others.size(); ++i) queue(others[i]);
  }

  const RawToken& take_held() {
    parts_ &= ~kHeld;
    return held_;
  }

  /// Throws if an exception is next. That leaves the context for `after` as it is.
  RawToken take() {
    if (is_held_next()) return take_held();
    const WaitingToken& first = queue_[0];
    queue_.pop();
    if (queue_.empty()) parts_ = 0;
    if (first.failure) --failures_, std::rethrow_exception(first.failure);
    if (!queue_.empty()) first_mode_ = queue_[0].mode_before;
    return first.token;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    if (is_held_next()) visit(held_);
    for (std::size_t i = 0; i < queue_.size(); ++i) visit(queue_[i].token);
  }

  void clear() {
    parts_ = failures_ = 0;
    queue_.clear();
  }

  /// As SharedQueue::preserve(). The text of the held token's value goes to `held_text`.
  bool preserve(std::string& held_text) {
    if (is_held_next() && held_.input.is_stream()) return false;
    if (holds_text()) held_text = held_.value.text(held_.value.type());
    return queue_.preserve();
  }

  /// As SharedQueue::revive().
  template <class Keep>
  void revive(const std::string& held_text, Keep keep) {
    if (holds_text()) held_.value = held_.value.with_text(keep(held_text));
    queue_.revive(keep);
  }

 private:
  static constexpr std::uint32_t kHeld = 1;
  static constexpr std::uint32_t kQueued = 2;

  std::size_t held_count() const { return is_held_next() ? 1 : 0; }
  bool holds_text() const { return is_held_next() && held_.value.has_text(); }

  std::uint32_t parts_ = 0;
  std::uint32_t failures_ = 0;
  std::uint32_t held_mode_ = 0;
  std::uint32_t first_mode_ = 0;  ///< Overrides that of the first in the queue, which copies share.
  RawToken held_;
  SharedQueue queue_;
};

}  // namespace lexgen::runtime

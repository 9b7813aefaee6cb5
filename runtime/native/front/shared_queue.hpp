// A queue of tokens that is cheap to copy at any length, so that a parser can save its place at
// each of the many tokens that one match has queued.
//
// A queue is a range of a list that its copies share. Taking a token moves the range, and adding
// one lengthens the list. Only a queue whose range no longer reaches the list's end needs a new
// list.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "runtime/native/token.hpp"

namespace lexgen::runtime {

/// A token, or an exception that waits for its turn in the place of one.
struct WaitingToken {
  RawToken token;
  /// A mode with the context that `after` goes back to if seek() drops this token.
  std::uint32_t mode_before = 0;
  std::exception_ptr failure = nullptr;
};

class SharedQueue {
 public:
  bool empty() const { return first_ == end_; }
  std::size_t size() const { return end_ - first_; }
  const WaitingToken& operator[](std::size_t i) const { return list_->tokens[first_ + i]; }

  void push(const WaitingToken& token) {
    // A parser that always peeks ahead never takes the last.
    if (!list_ || end_ != list_->tokens.size() || first_ > end_ / 2) start_list();
    list_->tokens.push_back(token);
    ++end_;
  }
  void pop() { ++first_; }
  void clear() { first_ = end_ = 0; }

  /// Readies the queue for a checkpoint to copy, by saving the texts of its values, which
  /// release_strings() may free. Returns false if a token lies in a stream.
  bool preserve() {
    if (empty()) return true;
    List& list = *list_;
    for (list.seen = std::max(list.seen, first_); list.seen < end_; ++list.seen) {
      const RawToken& token = list.tokens[list.seen].token;
      if (token.input.is_stream()) list.streamed.push_back(list.seen);
      if (!token.value.has_text()) continue;
      list.valued.push_back(list.seen);
      list.texts.emplace_back(token.value.text(token.value.type()));
    }
    return rank(list.streamed, first_) == rank(list.streamed, end_);
  }

  /// For a copy of a preserved queue: points each value at what `keep` makes of its saved text.
  template <class Keep>
  void revive(Keep keep) {
    if (empty()) return;
    List& list = *list_;
    for (std::size_t i = rank(list.valued, first_), end = rank(list.valued, end_); i < end; ++i) {
      Value& value = list.tokens[list.valued[i]].token.value;
      value = value.with_text(keep(list.texts[i]));
    }
  }

 private:
  using Indices = std::vector<std::uint32_t>;

  struct List {
    std::vector<WaitingToken> tokens;
    std::uint32_t seen = 0;  ///< The rest is what preserve() has found before this index.
    Indices streamed;
    Indices valued;
    std::vector<std::string> texts;  ///< Beside `valued`.
  };

  static std::size_t rank(const Indices& indices, std::uint32_t index) {
    return static_cast<std::size_t>(std::lower_bound(indices.begin(), indices.end(), index) -
                                    indices.begin());
  }

  /// Makes the range a whole list. One that no checkpoint has seen is used again.
  [[gnu::noinline]] void start_list() {
    if (list_.use_count() == 1 && list_->seen == 0) {
      for (std::size_t i = 0; i < size(); ++i) list_->tokens[i] = (*this)[i];
      while (list_->tokens.size() > size()) list_->tokens.pop_back();
    } else {
      auto list = std::make_shared<List>();
      for (std::size_t i = 0; i < size(); ++i) list->tokens.push_back((*this)[i]);
      list_ = std::move(list);
    }
    end_ -= std::exchange(first_, 0);
  }

  std::shared_ptr<List> list_;
  std::uint32_t first_ = 0;
  std::uint32_t end_ = 0;
};

}  // namespace lexgen::runtime

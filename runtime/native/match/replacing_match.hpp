// The loop of runtime/core/longest_match.h, for `%option ill-formed=replace`.
//
// Only a state between two characters has a move on kIllFormedByte. So the state and the next few
// bytes decide each step, a match can pause anywhere, and the record of failures stays true.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/native/ill_formed.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

template <class Tables>
class ReplacingMatch {
 public:
  ReplacingMatch(const Tables& tables, const Window& window, const Byte* begin)
      : tables_(&tables), window_(window), begin_(begin) {}

  /// As yy_longest_match().
  bool run(CoreBase::yy_match& match, CoreBase::yy_failures& failures) const {
    const std::size_t available = distance(begin_, window_.limit);
    while (match.yy_state != 0 && match.yy_scanned < available) {
      const Byte* place = begin_ + match.yy_scanned;
      if (!window_.is_last && may_replace(match.yy_state, place) && length_at(place) == 0)
        return false;
      match.yy_state = step(match.yy_state, place);
      if (match.yy_state == 0) break;
      ++match.yy_scanned;
      if (tables_->yy_accept[match.yy_state] != 0) accept(match, match.yy_state, match.yy_scanned);
      if (has_failed(failures, window_.offset(place + 1), match.yy_state)) match.yy_state = 0;
    }
    if (match.yy_state != 0 && !window_.is_last && Loop::yy_can_move(tables_, match.yy_state))
      return false;
    if (match.yy_state != 0 && Loop::yy_step_at_end(tables_, match.yy_state) != 0) {
      accept(match, Loop::yy_step_at_end(tables_, match.yy_state), available + 1);
    } else if (match.yy_scanned - match.yy_length >= Loop::yy_long_back_up) {
      record_back_up(match, failures);
    }
    return true;
  }

 private:
  using Loop = Core<Tables>;
  static constexpr std::size_t kGap = Loop::yy_checkpoint_gap;

  std::size_t length_at(const Byte* place) const {
    return Utf8::yy_character_length(place, distance(place, window_.limit));
  }

  bool may_replace(std::uint32_t state, const Byte* place) const {
    return *place >= 0x80 && Loop::yy_step(tables_, state, kIllFormedByte) != 0;
  }

  std::uint32_t step(std::uint32_t state, const Byte* place) const {
    const bool is_replaced = may_replace(state, place) && length_at(place) <= 1;
    return Loop::yy_step(tables_, state, is_replaced ? kIllFormedByte : *place);
  }

  void accept(CoreBase::yy_match& match, std::uint32_t state, std::size_t length) const {
    match.yy_last_accept = state;
    match.yy_rule = tables_->yy_accept[state];
    match.yy_length = length;
  }

  static bool has_failed(const CoreBase::yy_failures& failures, std::uint64_t offset,
                         std::uint32_t state) {
    return offset <= failures.yy_horizon && offset % kGap == 0 &&
           Loop::yy_find_failure(&failures, offset, state)->yy_state != 0;
  }

  void record_back_up(const CoreBase::yy_match& match, CoreBase::yy_failures& failures) const {
    Loop::yy_reserve_failures(&failures, nullptr, (match.yy_scanned - match.yy_length) / kGap + 1,
                              window_.offset(begin_));
    std::uint32_t state = match.yy_last_accept;
    for (const Byte* place = begin_ + match.yy_length; place != begin_ + match.yy_scanned;) {
      state = step(state, place++);
      if (window_.offset(place) % kGap == 0)
        Loop::yy_add_failure(&failures, window_.offset(place), state);
    }
  }

  const Tables* tables_;
  Window window_;
  const Byte* begin_;
};

}  // namespace lexgen::runtime

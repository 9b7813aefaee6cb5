// Cuts an input into matches, each time with the engine that suits.
//
// The lanes fill a cache of tokens ahead of the screener, which is thrown away when the condition
// or the place turns out otherwise than they guessed. The direct engine serves short inputs, and
// stretches on which the lanes did not pay. The table engine takes what both leave: the edge of a
// buffer, a long back-up, unmatched text.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>

#include "runtime/native/careful.hpp"
#include "runtime/native/input.hpp"
#include "runtime/native/lane_format.hpp"

namespace lexgen::runtime {

template <class Grammar>
class Lanes;

/// Tags that tell why there is no match.
enum Signal : std::uint32_t {
  kEndOfInput = std::numeric_limits<std::uint32_t>::max() - 4,
  kStarved,
  kReadFailed,
  kTooLong
};

struct MatcherSettings {
  std::uint64_t max_token_length = std::numeric_limits<std::uint64_t>::max() - 1;
  Vectors vectors = Vectors::Avx512;
  bool is_interactive = false;
};

template <class Grammar>
class Matcher {
  struct NoLanes {};

 public:
  using Kind = typename Grammar::Kind;
  using LanePointer =
      std::conditional_t<Grammar::has_lanes, std::unique_ptr<Lanes<Grammar>>, NoLanes>;

  template <class Text>
  Matcher(Grammar grammar, Text text) : careful_(std::move(grammar)) {
    input_.open(std::move(text), careful_.grammar().is_unicode);
    open_direct();
  }

  const Grammar& grammar() const { return careful_.grammar(); }
  const Input& input() const { return input_; }
  std::uint32_t condition() const { return condition_; }

  /// The end of the last match that was taken.
  const Byte* position() const { return has_cached() ? block_ + last_cached_end() : input_.cursor; }

  /// Lets `change` alter or exchange the input, and forgets all that was known of its text.
  template <class Change>
  void change_input(Change change) {
    move_to(position());
    change(input_);
    careful_.forget_failures();
    if constexpr (Grammar::has_lanes) {
      if (lanes_) lanes_->forget();
    }
    lanes_from_ = input_.window.offset(input_.cursor) + kWarmUp;
    open_direct();
  }

  template <class Change>
  void change_settings(Change change) {
    change_input([&](Input& /*input*/) { change(settings_); });
  }

  /// Goes on from another place in the window.
  void move_to(const Byte* place) {
    if (has_cached()) reach_ = kLeastReach;
    next_ = count_ = 0;
    input_.cursor = place;
    direct_limit_ = input_.window.data;
    is_inside_token_ = false;
  }

  /// As move_to(), for a jump after which little may be read before the next.
  void jump_to(const Byte* place, bool has_ended) {
    move_to(place);
    input_.has_ended = has_ended;
    lanes_from_ = input_.window.offset(place) + kWarmUp;
  }

  void mark_ended() { input_.has_ended = true; }

  /// `expected` is the condition that the last match's tag let the lanes guess.
  void set_condition(std::uint32_t condition, std::uint32_t expected) {
    condition_ = condition;
    if (condition != expected && (has_cached() || is_inside_token_)) move_to(position());
  }

  /// The next match if it is at hand, which may be one to skip. Else the tag is kGaveUp.
  [[gnu::always_inline]] Match next_quickly() {
    if constexpr (Grammar::has_lanes) {
      if (has_cached()) return take_cached();
    }
    if constexpr (Grammar::has_direct) {
      if (input_.cursor < direct_limit_) {
        const std::uint32_t tag = step_direct();
        return {direct_begin_, input_.cursor, tag};
      }
    }
    return {input_.cursor, input_.cursor, Careful<Grammar>::kGaveUp};
  }

  /// The next match that is not to be skipped, or a Signal. Unless `may_read`, it is starved
  /// where it would have to refill.
  Match next(bool may_read) {
    for (;;) {
      if constexpr (Grammar::has_lanes) {
        if (fill_cache()) return take_cached();
      }
      const Match match = next_carefully(may_read);
      open_direct();
      if (match.tag != kSkipTag) return match;
    }
  }

  bool has_cached() const { return Grammar::has_lanes && next_ != count_; }

  /// Returns whether there are cached tokens.
  bool fill_cache() {
    while (!has_cached() && !is_inside_token_ && (is_in_block() || walk_block())) {
      const Byte* before = input_.cursor;
      block_ = input_.window.at(lanes_->offset());
      const Window view =
          input_.window.up_to(block_, std::min(settings_.max_token_length, kLongestView));
      fill_start_ = static_cast<std::uint32_t>(distance(block_, before));
      next_ = 0;
      count_ = lanes_->fill(careful_, view, input_.cursor, condition_, reach_);
      reach_ = std::min(2 * reach_, Lanes<Grammar>::kMostTokens);
      direct_limit_ = input_.window.data;
      if (input_.cursor == before) break;
    }
    return has_cached();
  }

  /// Takes the cached tokens before the first that has an action, unless they are too few to be
  /// worth a batch of their own.
  BasicBatch<Kind> take_plain_run() {
    const Kind* tags = &lanes_->tags[next_];
    const std::size_t size =
        Grammar::has_actions ? count_plain(tags, count_ - next_) : count_ - next_;
    if (size < kPlainStretch && size != count_ - next_) return {};
    next_ += size;
    return {size, lanes_->offset(), tags, &lanes_->begins[next_ - size],
            &lanes_->ends[next_ - size]};
  }

  /// While other threads walk the blocks, the matcher borrows their lanes and walks none itself.
  void exchange_lanes(LanePointer& lanes, bool is_borrowing) {
    move_to(position());
    std::swap(lanes_, lanes);
    is_borrowing_ = is_borrowing;
  }
  const MatcherSettings& settings() const { return settings_; }

 private:
  /// Making a block costs as much as some hundred tokens, so a caller first has to show that it
  /// wants more than a few. Without a direct engine, or if told to, the lanes start at once.
  static constexpr bool kIsPaced = Grammar::has_lanes && Grammar::chooses_engine;
  static constexpr std::uint64_t kWarmUp = kIsPaced ? 256 : 0;
  static constexpr std::uint64_t kShortestBlock = kIsPaced ? 2048 : 256;
  static constexpr std::uint32_t kShortestPause = 1U << 16;
  static constexpr std::uint32_t kLongestPause = 1U << 21;
  /// Places in a block have 32 bits.
  static constexpr std::uint64_t kLongestView = std::uint64_t{1} << 30;
  static constexpr std::size_t kLeastReach = 16;
  static constexpr std::size_t kPlainStretch = 32;

  std::uint32_t last_cached_end() const {
    if constexpr (Grammar::has_lanes) return next_ == 0 ? fill_start_ : lanes_->ends[next_ - 1];
    return 0;
  }

  [[gnu::always_inline]] Match take_cached() {
    const Lanes<Grammar>& lanes = *lanes_;
    const std::size_t i = next_++;
    return {block_ + lanes.begins[i], block_ + lanes.ends[i],
            static_cast<std::uint32_t>(lanes.tags[i])};
  }

  std::size_t count_plain(const Kind* tags, std::size_t size) const {
    using Tag = std::underlying_type_t<Kind>;
    std::size_t count = 0;
    for (; count + kPlainStretch <= size; count += kPlainStretch) {
      Tag largest = 0;
      for (std::size_t i = 0; i < kPlainStretch; ++i) {
        largest = std::max(largest, static_cast<Tag>(tags[count + i]));
      }
      if (largest >= grammar().kind_count) break;
    }
    while (count < size && static_cast<Tag>(tags[count]) < grammar().kind_count) ++count;
    return count;
  }

  bool is_in_block() const {
    if constexpr (Grammar::has_lanes) return lanes_ && lanes_->covers(input_.window, input_.cursor);
    return false;
  }

  bool has_room_for_block() const {
    const std::uint64_t left = distance(input_.cursor, input_.window.limit);
    return Grammar::has_lanes && !is_borrowing_ &&
           std::min(left, settings_.max_token_length) >= kShortestBlock;
  }

  bool walk_block() {
    const std::uint64_t offset = input_.window.offset(input_.cursor);
    if (offset < lanes_from_ || !has_room_for_block()) return false;
    if (kIsPaced && lanes_ && lanes_->was_wasted()) {
      lanes_->forget();
      lanes_from_ = offset + pause_;
      pause_ = std::min(2 * pause_, kLongestPause);
      return false;
    }
    if (!lanes_) lanes_ = std::make_unique<Lanes<Grammar>>(grammar());
    if (lanes_->is_walked()) pause_ = kShortestPause;
    const std::uint32_t usual =
        std::exchange(block_condition_, condition_) == condition_ ? condition_ : 0;
    lanes_->walk(input_.window.up_to(input_.cursor, settings_.max_token_length), input_.cursor,
                 condition_, usual, settings_.vectors);
    return true;
  }

  /// Works out how far next_quickly() may use the direct engine without asking again.
  void open_direct() {
    if constexpr (Grammar::has_direct) {
      const std::uint64_t offset = input_.window.offset(input_.cursor);
      std::uint64_t reach = settings_.max_token_length;
      if (has_room_for_block())
        reach = std::min(reach, lanes_from_ - std::min(offset, lanes_from_));
      if (is_inside_token_ || offset < careful_.horizon() || is_in_block()) reach = 0;
      const Window view = input_.window.up_to(input_.cursor, reach);
      direct_limit_ = reach == 0 ? view.data : view.limit;
      direct_is_last_ = view.is_last;
    }
  }

  [[gnu::noinline, gnu::flatten]] std::uint32_t step_direct() {
    const bool at_line_start =
        Grammar::has_line_starts && input_.window.at_line_start(input_.cursor);
    const Match match = Careful<Grammar>::direct(input_.cursor, direct_limit_, direct_is_last_,
                                                 condition_, at_line_start);
    direct_begin_ = match.begin;
    input_.cursor = match.end;
    return match.tag;
  }

  /// A refill counts as an empty match to skip.
  Match next_carefully(bool may_read) {
    const Byte* begin = input_.cursor;
    if (begin != input_.window.limit) {
      const Match match = is_inside_token_ ? resume_table() : start_token();
      input_.cursor = match.end;
      if (match.tag != Careful<Grammar>::kGaveUp) return match;
      begin = match.end;
    }
    if (input_.window.is_last) return {begin, begin, kEndOfInput};
    const Refill refill = may_read ? input_.refill(settings_.is_interactive) : Refill::Starved;
    if (refill == Refill::Failed) return {input_.cursor, input_.window.limit, kReadFailed};
    return {input_.cursor, input_.cursor, refill == Refill::Starved ? kStarved : kSkipTag};
  }

  Match start_token() {
    if constexpr (Grammar::has_direct) {
      if (input_.window.offset(input_.cursor) >= careful_.horizon()) {
        const Window view = input_.window.up_to(input_.cursor, settings_.max_token_length);
        direct_limit_ = view.limit;
        direct_is_last_ = view.is_last;
        const std::uint32_t tag = step_direct();
        if (tag != Careful<Grammar>::kGaveUp || input_.cursor == input_.window.limit) {
          return {direct_begin_, input_.cursor, tag};
        }
      }
    }
    progress_ = careful_.start(input_.window, input_.cursor, condition_);
    return resume_table();
  }

  Match resume_table() {
    const Byte* begin = input_.cursor;
    const std::uint64_t most = settings_.max_token_length;
    // The slack holds the byte that shows a token to be too long, or an unmatched character.
    const Match match = careful_.resume(
        input_.window.up_to(begin, std::max<std::uint64_t>(most + 1, 4)), begin, progress_);
    is_inside_token_ = match.tag == Careful<Grammar>::kGaveUp;
    if (progress_.yy_scanned > most)
      return {begin, begin + static_cast<std::size_t>(most), kTooLong};
    return match;
  }

  Input input_;
  std::uint32_t condition_ = 0;
  MatcherSettings settings_;

  Careful<Grammar> careful_;
  typename Careful<Grammar>::Progress progress_;  ///< Set while is_inside_token_.
  bool is_inside_token_ = false;

  bool direct_is_last_ = false;
  const Byte* direct_limit_ = nullptr;
  const Byte* direct_begin_ = nullptr;

  /// The cache is the lanes' tokens [next_, count_). While it has any, the input's cursor is at
  /// the end of the last.
  LanePointer lanes_ = {};
  const Byte* block_ = nullptr;
  std::uint32_t fill_start_ = 0;
  std::size_t next_ = 0;
  std::size_t count_ = 0;
  std::size_t reach_ = 8 * kLeastReach;  ///< Tokens for the next fill: few after a wrong guess.
  std::uint64_t lanes_from_ = kWarmUp;
  std::uint32_t pause_ = kShortestPause;
  std::uint32_t block_condition_ = 0;
  bool is_borrowing_ = false;
};

}  // namespace lexgen::runtime

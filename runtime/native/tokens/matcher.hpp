// Cuts an input into matches, each time with the engine that suits.
//
// The lanes serve long inputs, through a cache. The direct engine serves short ones, and stretches
// on which the lanes do not pay. The table engine takes what both leave: the edge of a buffer, a
// long back-up, a large Unicode class.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

#include "runtime/native/input/input.hpp"
#include "runtime/native/match/engines.hpp"
#include "runtime/native/settings.hpp"
#include "runtime/native/tokens/batch_builder.hpp"

namespace lexgen::runtime {

template <class Grammar>
class LaneCache;

/// Stands in for the cache in a lexer without lanes.
struct NoLaneCache {
  static bool has_tokens() { return false; }
  static Place place() { return {}; }
  static void confirm(std::uint32_t /*condition*/) {}
  static void drop_tokens() {}
  static void wait_from(std::uint64_t /*offset*/) {}
  static void forget_block() {}
  static std::uint64_t idle_length(const Window& /*window*/, const Byte* /*cursor*/,
                                   const MatcherSettings& settings) {
    return settings.max_token_length;
  }
};

/// Tags that tell why there is no match.
enum Signal : std::uint32_t {
  kEndOfInput = std::numeric_limits<std::uint32_t>::max() - 3,
  kStarved,
  kReadFailed,
  kTooLong
};

template <class Grammar>
class Matcher {
 public:
  using Kind = typename Grammar::Kind;
  using Cache = std::conditional_t<Grammar::has_lanes, LaneCache<Grammar>, NoLaneCache>;

  template <class Text>
  [[gnu::always_inline]] Matcher(const Grammar& grammar, Text text) : careful_(grammar) {
    input_.open(std::move(text), careful_.grammar().is_unicode);
    open_direct();
  }

  const Grammar& grammar() const { return careful_.grammar(); }
  const Input& input() const { return input_; }
  const MatcherSettings& settings() const { return settings_; }
  Cache& cache() { return cache_; }

  bool is_plain(std::uint32_t tag) const { return tag - 1 < grammar().kind_count - 1; }

  /// The place after the last match that was taken.
  Place place() const { return cache_.has_tokens() ? cache_.place() : scanned(); }
  const Byte* position() const { return place().cursor; }
  std::uint32_t condition() const { return place().condition; }

  /// Goes on from another place in the window.
  void move_to(Place place) {
    cache_.drop_tokens();
    set_scanned(place);
    direct_limit_ = input_.window.data;
    is_inside_token_ = false;
  }

  /// As move_to(), for a jump after which little may be read before the next.
  void jump_to(Place place, bool has_ended) {
    move_to(place);
    input_.has_ended = has_ended;
    cache_.wait_from(input_.window.offset(place.cursor));
  }

  /// Lets `change` alter or exchange the input, and forgets all that was known of its text.
  template <class Change>
  void change_input(Change change) {
    move_to(place());
    change(input_);
    careful_.forget_failures();
    cache_.forget_block();
    cache_.wait_from(input_.window.offset(input_.cursor));
    open_direct();
  }

  template <class Change>
  void change_settings(Change change) {
    change_input([&](Input& /*input*/) { change(settings_); });
  }

  void mark_ended() { input_.has_ended = true; }

  /// `expected` is the condition that the last match's tag let the lanes guess.
  void set_condition(std::uint32_t condition, std::uint32_t expected) {
    if (condition != expected && (cache_.has_tokens() || is_inside_token_)) move_to(place());
    if (cache_.has_tokens()) {
      cache_.confirm(condition);
    } else {
      condition_ = condition;
    }
  }

  /// The next match if it is at hand. It is inlined, and so is the direct engine if `kIsHot`.
  template <bool kIsHot = false>
  [[gnu::always_inline]] Match next_quickly() {
    if constexpr (Grammar::has_lanes) {
      if (cache_.has_tokens()) return cache_.take();
    }
    if constexpr (Grammar::has_direct) {
      if (input_.cursor < direct_limit_) return step_direct<kIsHot>(direct_limit_, direct_is_last_);
    }
    return {input_.cursor, input_.cursor, kSkipTag};
  }

  /// The next match that is not to be skipped, or a Signal. Unless `may_read`, it is starved
  /// where it would have to refill.
  Match next(bool may_read) {
    for (;;) {
      if constexpr (Grammar::has_lanes) {
        if (fill_cache()) return cache_.take();
      }
      const Match match = next_carefully(may_read);
      open_direct();
      if (match.tag != kSkipTag) return match;
    }
  }

  /// Adds the plain tokens that are at hand to a batch. If that leaves room, it gives the match
  /// that stopped it, as next_quickly() would, except that giving up passes over nothing.
  Match add_plain_run(BatchBuilder<Kind>& batch) {
    if constexpr (Grammar::has_lanes) {
      if (cache_.has_tokens()) cache_.move_plain_run(grammar().kind_count, batch);
      if (cache_.has_tokens() && batch.room() != 0) return cache_.take();
    }
    if constexpr (Grammar::has_direct) {
      if (input_.cursor < direct_limit_) return run_direct(batch);
    }
    return {input_.cursor, input_.cursor, kSkipTag};
  }

  /// Returns whether there are cached tokens.
  bool fill_cache() {
    if (cache_.has_tokens() || is_inside_token_) return cache_.has_tokens();
    Place place = scanned();
    const bool is_filled = cache_.fill(careful_, input_.window, place, settings_);
    if (place.cursor != input_.cursor) direct_limit_ = input_.window.data;
    set_scanned(place);
    return is_filled;
  }

 private:
  /// The place after all that has been scanned, the cache included.
  Place scanned() const { return {input_.cursor, condition_}; }
  void set_scanned(Place place) {
    input_.cursor = place.cursor;
    condition_ = place.condition;
  }

  /// Works out how far the direct engine may run without asking again.
  [[gnu::always_inline]] void open_direct() {
    if constexpr (Grammar::has_direct) {
      const Window& window = input_.window;
      const bool is_barred = is_inside_token_ || window.offset(input_.cursor) < careful_.horizon();
      const std::uint64_t reach =
          is_barred ? 0 : cache_.idle_length(window, input_.cursor, settings_);
      const Window view = window.up_to(input_.cursor, reach);
      direct_limit_ = reach == 0 ? view.data : view.limit;
      direct_is_last_ = view.is_last;
    }
  }

  template <bool kIsHot>
  [[gnu::always_inline]] Match step_direct(const Byte* limit, bool is_last) {
    Place place = scanned();
    const Match match =
        kIsHot ? Careful<Grammar>::direct(input_.window, place, limit, is_last)
               : Careful<Grammar>::direct_out_of_line(input_.window, place, limit, is_last);
    input_.cursor = place.cursor;
    if (Grammar::has_begins) condition_ = place.condition;
    return match;
  }

  [[gnu::noinline]] Match run_direct(BatchBuilder<Kind>& batch) {
    const Byte* limit = batch.reach(direct_limit_);
    const bool is_last = direct_is_last_ && limit == direct_limit_;
    auto writer = batch.writer();
    Place taken = scanned();
    Match match = {taken.cursor, taken.cursor, kSkipTag};
    while (!writer.is_full()) {
      Place place = taken;
      match = Careful<Grammar>::direct(input_.window, place, limit, is_last);
      if (match.tag != kSkipTag) taken = place;
      if (!is_plain(match.tag)) break;
      writer.add(static_cast<Kind>(match.tag), match.begin, match.end);
    }
    batch.finish(writer);
    set_scanned(taken);
    return match;
  }

  /// A refill counts as a match to skip.
  Match next_carefully(bool may_read) {
    if (input_.cursor != input_.window.limit) {
      const Match match = match_within_limit();
      if (!match.is_given_up()) return match;
    }
    if (input_.window.is_last) return {input_.cursor, input_.cursor, kEndOfInput};
    const Refill refill = may_read ? input_.refill(settings_.is_interactive) : Refill::Starved;
    if (refill == Refill::Failed) return {input_.cursor, input_.window.limit, kReadFailed};
    return {input_.cursor, input_.cursor, refill == Refill::Starved ? kStarved : kSkipTag};
  }

  Match match_within_limit() {
    const std::uint64_t most = settings_.max_token_length;
    if constexpr (Grammar::has_direct) {
      if (!is_inside_token_ && input_.window.offset(input_.cursor) >= careful_.horizon()) {
        const Window view = input_.window.up_to(input_.cursor, most);
        const Match match = step_direct<false>(view.limit, view.is_last);
        if (!match.is_given_up() || input_.cursor == input_.window.limit) return match;
      }
    }
    Place place = scanned();
    if (!is_inside_token_) progress_ = careful_.start(input_.window, place);
    // The slack holds the byte that shows a token to be too long, or an unmatched character.
    const Window view = input_.window.up_to(place.cursor, std::max<std::uint64_t>(most + 1, 4));
    const Match match = careful_.resume(view, place, progress_);
    is_inside_token_ = match.is_given_up();
    if (progress_.yy_scanned > most)
      return {match.begin, match.begin + static_cast<std::size_t>(most), kTooLong};
    set_scanned(place);
    return match;
  }

  Input input_;
  std::uint32_t condition_ = 0;
  bool is_inside_token_ = false;
  bool direct_is_last_ = false;
  const Byte* direct_limit_ = nullptr;
  Cache cache_;
  MatcherSettings settings_;
  Careful<Grammar> careful_;
  typename Careful<Grammar>::Progress progress_;  ///< Set while is_inside_token_.
};

}  // namespace lexgen::runtime

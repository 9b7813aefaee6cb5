// Cuts one match after another from a window that may grow, within a limit on their length. Where
// the window ends inside a match, it gives up, and later goes on from where it was.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "runtime/native/match/engines.hpp"
#include "runtime/native/match/signals.hpp"

namespace lexgen::runtime {

/// In delimited.hpp, which a lexer carries only if it needs it.
template <class Grammar>
class Delimited;

template <class Grammar>
class Cutter {
 public:
  explicit Cutter(const Grammar& grammar) : engines_(grammar) {}

  Engines<Grammar>& engines() { return engines_; }
  const Grammar& grammar() const { return engines_.grammar(); }

  bool is_inside_match() const { return inside_ != Inside::Nothing; }
  bool is_inside_delimiters() const { return inside_ == Inside::Delimiters; }
  /// The place or the condition is another now.
  void abandon() { inside_ = Inside::Nothing; }

  /// The next match is left to the table engine.
  void start_by_table(const Window& window, Position place) {
    progress_ = engines_.start(window, place);
    inside_ = Inside::Match;
  }

  /// The next match is the token that starts with this opener.
  void start_delimited(std::uint32_t tag, std::string_view opener) {
    delimited_.open(grammar(), tag, opener);
    inside_ = Inside::Delimiters;
  }
  const auto& last_delimited() const { return delimited_; }

  /// Gives the match at `place`, which is not the window's limit, and moves that past it. It may
  /// pass over matches to skip, unless it `gives_skips`. One of over `most` bytes is kTooLong.
  Match cut(const Window& window, Position& place, std::uint64_t most, bool gives_skips) {
    if constexpr (Grammar::features.has_delimiters) {
      if (is_inside_delimiters()) return find_closer(window, place, most);
    }
    if (!is_inside_match()) {
      const Position before = place;
      const Match match = engines_.try_direct(window.up_to(place.cursor, most), place);
      if (gives_skips && match.begin != before.cursor) {
        place = before;
      } else if (!match.is_given_up() || place.cursor == window.limit) {
        return match;
      }
      start_by_table(window, place);
    }
    // The slack holds the byte that shows a token to be too long, or an unmatched character.
    const Window view = window.up_to(place.cursor, std::max<std::uint64_t>(most + 1, 4));
    Position after = place;
    const Match match = engines_.resume(view, after, progress_);
    if (!match.is_given_up()) abandon();
    if (progress_.yy_scanned > most) return too_long(match.begin, most);
    place = after;
    return match;
  }

 private:
  enum class Inside : std::uint8_t { Nothing, Match, Delimiters };

  static Match too_long(const Byte* begin, std::uint64_t most) {
    return {begin, begin + static_cast<std::size_t>(most), kTooLong};
  }

  Match find_closer(const Window& window, Position& place, std::uint64_t most) {
    const Byte* begin = place.cursor;
    const bool is_found = delimited_.advance(window, begin);
    const std::size_t size = is_found ? delimited_.token_size() : distance(begin, window.limit);
    if (size > most) return too_long(begin, most);
    if (!is_found && !window.is_last) return {begin, begin, kSkipTag};
    abandon();
    place.cursor += size;
    return {begin, place.cursor, is_found ? delimited_.tag() : kNotClosed};
  }

  Engines<Grammar> engines_;
  Inside inside_ = Inside::Nothing;
  typename Engines<Grammar>::Progress progress_;  ///< Set while inside a match.
  std::conditional_t<Grammar::features.has_delimiters, Delimited<Grammar>, std::tuple<>> delimited_;
};

}  // namespace lexgen::runtime

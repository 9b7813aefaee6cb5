// Calls the direct engine, which is the spec's automaton as code.
#pragma once

#include <cstdint>

#include "runtime/native/tags.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// Where, and in which mode, the next match begins.
struct Position {
  const Byte* cursor = nullptr;
  std::uint32_t mode = 0;

  friend bool operator==(Position a, Position b) {
    return a.cursor == b.cursor && a.mode == b.mode;
  }
};

/// Some input, and its tag. An engine that leaves a token to another gives an empty match to skip.
struct Match {
  const Byte* begin;
  const Byte* end;
  std::uint32_t tag;

  bool is_given_up() const { return tag == kSkipTag && begin == end; }
};

/// Whether a match of the direct engine is a token as it stands, of the kind that its tag is.
template <class Vocabulary>
[[gnu::always_inline]] inline bool is_token_already(Match match) {
  return is_plain(match.tag, Vocabulary::kind_count) ||
         (match.tag == kErrorTag && !Vocabulary::features.has_contexts &&
          explains_itself(*match.begin));
}

/// Gives the next match that is not to be skipped, and moves `place` past it. If it gives up,
/// `place` is where the table engine has to go on.
template <class Vocabulary>
[[gnu::always_inline]] inline Match match_directly(const Window& window, Position& place) {
  const Byte* begin = place.cursor;
  const Byte* end = begin;
  const bool at_line_start = Vocabulary::features.has_line_starts && window.at_line_start(begin);
  std::uint32_t mode = place.mode;
  const std::uint32_t tag =
      Vocabulary::direct(mode, at_line_start, &begin, &end, window.limit, window.is_last);
  if (Vocabulary::features.has_begins || Vocabulary::features.has_contexts) place.mode = mode;
  place.cursor = tag == kSkipTag ? begin : end;
  return {begin, place.cursor, tag};
}

/// The one copy of the direct engine for all callers but the hottest.
template <class Vocabulary>
[[gnu::noinline]] Match call_direct(const Window& window, Position& place) {
  return match_directly<Vocabulary>(window, place);
}

}  // namespace lexgen::runtime

// One token at a time: by the direct engine if it can, else by the table engine.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/native/action.hpp"
#include "runtime/native/core.hpp"
#include "runtime/native/input/window.hpp"

namespace lexgen::runtime {

/// Where, and in which start condition, the next match begins.
struct Place {
  const Byte* cursor = nullptr;
  std::uint32_t condition = 0;
};

/// Some input, and its tag as action.hpp describes it. An engine that leaves a token to another
/// gives an empty match to skip.
struct Match {
  const Byte* begin;
  const Byte* end;
  std::uint32_t tag;

  bool is_given_up() const { return tag == kSkipTag && begin == end; }
};

/// A Grammar holds all that comes from the spec. That of a generated lexer has only constants.
template <class Grammar>
class Careful {
  using Loop = Core<typename Grammar::Tables>;

 public:
  /// The table engine's state inside a token.
  using Progress = typename Loop::yy_match;

  explicit Careful(const Grammar& grammar) : grammar_(grammar) {}
  Careful(Careful&& other) noexcept
      : grammar_(std::move(other.grammar_)), failures_(std::exchange(other.failures_, {})) {}
  Careful& operator=(Careful&& other) noexcept {
    grammar_ = std::move(other.grammar_);
    std::swap(failures_, other.failures_);
    return *this;
  }
  ~Careful() { forget_failures(); }

  const Grammar& grammar() const { return grammar_; }

  /// Before this offset only the table engine may run, or time would not stay linear.
  std::uint64_t horizon() const { return failures_.yy_horizon; }
  void forget_failures() { Loop::yy_forget_failures(&failures_, nullptr); }

  /// Gives the next match that is not to be skipped, and moves `place` past it. If it gives up,
  /// `place` is where the table engine has to go on.
  [[gnu::always_inline]] static Match direct(const Window& window, Place& place, const Byte* limit,
                                             bool is_last) {
    const Byte* begin = place.cursor;
    const Byte* end = begin;
    const bool at_line_start = Grammar::has_line_starts && window.at_line_start(begin);
    const std::uint32_t tag =
        Grammar::direct(place.condition, at_line_start, &begin, &end, limit, is_last);
    place.cursor = tag == kSkipTag ? begin : end;
    return {begin, place.cursor, tag};
  }

  /// The one copy of the direct engine for all callers but the hottest.
  [[gnu::noinline]] static Match direct_out_of_line(const Window& window, Place& place,
                                                    const Byte* limit, bool is_last) {
    return direct(window, place, limit, is_last);
  }

  /// Starts on the token at `place`, which is not the window's limit, and goes on as resume().
  Match match(const Window& window, Place& place, Progress& progress) {
    if constexpr (Grammar::has_direct) {
      if (window.offset(place.cursor) >= horizon()) {
        const Match found = direct_out_of_line(window, place, window.limit, window.is_last);
        if (!found.is_given_up() || place.cursor == window.limit) return found;
      }
    }
    progress = start(window, place);
    return resume(window, place, progress);
  }

  Progress start(const Window& window, Place place) const {
    const bool at_line_start = grammar_.has_line_starts && window.at_line_start(place.cursor);
    return Loop::yy_new_match(
        grammar_.tables().yy_starts[2 * place.condition + (at_line_start ? 1 : 0)]);
  }

  /// Goes on with the token at `place` by the table engine, and moves `place` past it. It gives up
  /// if it takes more input to decide.
  Match resume(const Window& window, Place& place, Progress& progress) {
    const Byte* begin = place.cursor;
    const std::size_t available = distance(begin, window.limit);
    if (!Loop::yy_longest_match(&grammar_.tables(), &progress, begin, available, window.is_last,
                                window.offset(begin), &failures_, nullptr)) {
      return {begin, begin, kSkipTag};
    }
    const std::uint32_t rule = progress.yy_rule;
    if (rule == 0) {
      const std::size_t length =
          grammar_.is_unicode ? Utf8::yy_character_length(begin, available) : 1;
      if (length == 0 && !window.is_last) return {begin, begin, kSkipTag};
      place.cursor += std::max<std::size_t>(length, 1);
      return {begin, place.cursor, kErrorTag};
    }
    place.cursor = cut(grammar_, rule, begin, begin + progress.yy_length);
    if (grammar_.has_begins && grammar_.begins[rule] != 0)
      place.condition = grammar_.begins[rule] - 1U;
    if constexpr (Grammar::has_keywords) {
      if (grammar_.hosts_keywords(rule)) {
        return {begin, place.cursor, look_up(grammar_, rule, begin, place.cursor, window.limit)};
      }
    }
    return {begin, place.cursor, grammar_.tags[rule]};
  }

  /// The tag for a match of a rule behind which keywords stand.
  static std::uint32_t look_up(const Grammar& grammar, std::uint32_t host, const Byte* begin,
                               const Byte* end, const Byte* limit) {
    return grammar.tags[Loop::yy_screen_keyword(&grammar.tables(), host, begin,
                                                distance(begin, end), distance(begin, limit))];
  }

  /// The end of a match without its trailing context.
  static const Byte* cut([[maybe_unused]] const Grammar& grammar,
                         [[maybe_unused]] std::uint32_t rule, [[maybe_unused]] const Byte* begin,
                         const Byte* end) {
    if constexpr (Grammar::has_trailing_context) {
      return begin +
             Loop::yy_token_length(&grammar.tables(), rule, begin, distance(begin, end), nullptr);
    }
    return end;
  }

 private:
  Grammar grammar_;
  typename Loop::yy_failures failures_ = {};
};

}  // namespace lexgen::runtime

// One token at a time: by the direct engine if it can, else by the table engine.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/native/action.hpp"
#include "runtime/native/core.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// Some input, and its tag as action.hpp describes it.
struct Match {
  const Byte* begin;
  const Byte* end;
  std::uint32_t tag;
};

/// A Grammar holds all that comes from the spec. That of a generated lexer has only constants.
template <class Grammar>
class Careful {
  using Loop = Core<typename Grammar::Tables>;

 public:
  /// The table engine's state inside a token.
  using Progress = typename Loop::yy_match;

  static constexpr std::uint32_t kGaveUp = ~std::uint32_t{0};

  explicit Careful(Grammar grammar) : grammar_(std::move(grammar)) {}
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

  /// Matches from `begin`, or from after some skipped matches. If the tag is kGaveUp, the match
  /// is empty, and lies where the table engine has to go on.
  static Match direct(const Byte* begin, const Byte* limit, bool is_last, std::uint32_t condition,
                      bool at_line_start) {
    Match match = {begin, begin, kGaveUp};
    const std::uint32_t rule =
        Grammar::direct(condition, at_line_start, &match.begin, &match.end, limit, is_last);
    if (rule == 0) return {match.begin, match.begin, kGaveUp};
    screen(Grammar(), rule, match, limit);
    return match;
  }

  Progress start(const Window& window, const Byte* begin, std::uint32_t condition) const {
    const bool at_line_start = grammar_.has_line_starts && window.at_line_start(begin);
    return Loop::yy_new_match(grammar_.tables().yy_starts[2 * condition + (at_line_start ? 1 : 0)]);
  }

  /// Goes on with the token at `begin`, which is not the window's limit. The tag is kGaveUp if it
  /// takes more input to decide.
  Match resume(const Window& window, const Byte* begin, Progress& progress) {
    const std::size_t available = distance(begin, window.limit);
    if (!Loop::yy_longest_match(&grammar_.tables(), &progress, begin, available, window.is_last,
                                window.offset(begin), &failures_, nullptr)) {
      return {begin, begin, kGaveUp};
    }
    if (progress.yy_rule != 0) {
      Match match = {begin, begin + progress.yy_length, kGaveUp};
      screen(grammar_, progress.yy_rule, match, window.limit);
      return match;
    }
    const std::size_t length =
        grammar_.is_unicode ? Utf8::yy_character_length(begin, available) : 1;
    if (length == 0 && !window.is_last) return {begin, begin, kGaveUp};
    return {begin, begin + std::max<std::size_t>(length, 1), kErrorTag};
  }

  /// The tag for a match of a rule behind which keywords stand.
  static std::uint32_t look_up(const Grammar& grammar, std::uint32_t host, const Byte* begin,
                               const Byte* end, const Byte* limit) {
    return grammar.tags[Loop::yy_screen_keyword(&grammar.tables(), host, begin,
                                                distance(begin, end), distance(begin, limit))];
  }

 private:
  static void screen(const Grammar& grammar, std::uint32_t rule, Match& match, const Byte* limit) {
    match.tag = grammar.tags[rule];
    if constexpr (Grammar::has_keywords) {
      if (grammar.hosts_keywords(rule))
        match.tag = look_up(grammar, rule, match.begin, match.end, limit);
    }
    if constexpr (Grammar::has_trailing_context) {
      match.end = match.begin + Loop::yy_token_length(&grammar.tables(), rule, match.begin,
                                                      distance(match.begin, match.end), nullptr);
    }
  }

  Grammar grammar_;
  typename Loop::yy_failures failures_ = {};
};

}  // namespace lexgen::runtime

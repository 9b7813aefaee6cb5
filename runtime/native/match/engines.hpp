// One token at a time, in one text: by the direct engine if it can, else by the table engine.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/native/core.hpp"
#include "runtime/native/front/direct.hpp"
#include "runtime/native/grammar.hpp"
#include "runtime/native/input/unmatched.hpp"

namespace lexgen::runtime {

/// It owns the record of failures that keeps time linear, which is true of one text only.
template <class Grammar>
class Engines {
  using Loop = Core<typename Grammar::Tables>;
  using Vocabulary = typename Grammar::Vocabulary;

 public:
  /// The table engine's state inside a token.
  using Progress = typename Loop::yy_match;

  explicit Engines(const Grammar& grammar) : grammar_(grammar) {}
  Engines(Engines&& other) noexcept
      : grammar_(other.grammar_), failures_(std::exchange(other.failures_, {})) {}
  Engines& operator=(Engines&& other) noexcept {
    grammar_ = other.grammar_;
    std::swap(failures_, other.failures_);
    return *this;
  }
  ~Engines() { forget_failures(); }

  const Grammar& grammar() const { return grammar_; }

  /// The direct engine keeps no record, so it must not run where there are failures ahead.
  bool may_run_direct(std::uint64_t offset) const {
    return Grammar::features.has_direct && offset >= failures_.yy_horizon;
  }
  void forget_failures() { Loop::yy_forget_failures(&failures_, nullptr); }

  /// A failure on record must not hide a candidate that is too long. None is longer than the text
  /// up to the horizon's next checkpoint.
  void heed_limit(std::uint64_t length) {
    if (length < failures_.yy_horizon + Loop::yy_checkpoint_gap) forget_failures();
  }

  /// As match_directly(). It also gives up if it may not run.
  [[gnu::always_inline]] Match try_direct(const Window& window, Position& place) const {
    if constexpr (Grammar::features.has_direct) {
      if (may_run_direct(window.offset(place.cursor))) {
        // Member by member: a wider copy would wait for the stores of the call.
        const Match match = call_direct<Vocabulary>(window, place);
        return {match.begin, match.end, match.tag};
      }
    }
    return {place.cursor, place.cursor, kSkipTag};
  }

  /// The next match by either engine, as resume() gives it.
  [[gnu::always_inline]] Match match(const Window& window, Position& place) {
    const Match found = try_direct(window, place);
    if (!found.is_given_up() || place.cursor == window.limit)
      return {found.begin, found.end, found.tag};
    Progress progress = start(window, place);
    const Match match = resume(window, place, progress);
    return {match.begin, match.end, match.tag};
  }

  Progress start(const Window& window, Position place) const {
    const bool at_line_start =
        Grammar::features.has_line_starts && window.at_line_start(place.cursor);
    return Loop::yy_new_match(
        grammar_.tables().yy_starts[2 * place.mode + (at_line_start ? 1 : 0)]);
  }

  /// Goes on with the token at `place`, which is not the window's limit, by the table engine, and
  /// moves `place` past it. It gives up if it takes more input to decide.
  Match resume(const Window& window, Position& place, Progress& progress) {
    const Screening& screening = grammar_.screening();
    const Byte* begin = place.cursor;
    const std::size_t available = distance(begin, window.limit);
    if (!Loop::yy_longest_match(&grammar_.tables(), &progress, begin, available, window.is_last,
                                window.offset(begin), &failures_, nullptr)) {
      return {begin, begin, kSkipTag};
    }
    const std::uint32_t rule = progress.yy_rule;
    if (rule == 0) {
      if (is_too_early_to_explain(window, begin) || window.may_split_line_end(begin + 1)) {
        return {begin, begin, kSkipTag};
      }
      const std::size_t length =
          screening.text.is_unicode ? Utf8::yy_character_length(begin, available) : 1;
      place.cursor += std::max<std::size_t>(length, 1);
      return {begin, place.cursor, kErrorTag};
    }
    const Byte* end = cut(grammar_, rule, begin, progress.yy_length, window.limit);
    if (Grammar::features.has_any_newline && end != begin && window.may_split_line_end(end)) {
      return {begin, begin, kSkipTag};
    }
    place.cursor = end;
    if constexpr (Grammar::features.has_keywords) {
      if (grammar_.hosts_keywords(rule)) {
        return {begin, place.cursor,
                look_up(grammar_, rule, begin, place.cursor, window.limit, place.mode)};
      }
    }
    return {begin, place.cursor, accept(screening, rule, place.mode)};
  }

  /// The keyword that a match of `host` spells, in whatever mode, or else the host.
  static std::uint32_t find_keyword(const Grammar& grammar, std::uint32_t host, const Byte* begin,
                                    const Byte* end, const Byte* limit) {
    return Loop::yy_screen_keyword(&grammar.tables(), host, begin, distance(begin, end),
                                   distance(begin, limit));
  }

  /// As Screening::accept(), for a match of a rule behind which keywords stand.
  static std::uint32_t look_up(const Grammar& grammar, std::uint32_t host, const Byte* begin,
                               const Byte* end, const Byte* limit, std::uint32_t& mode) {
    const std::uint32_t rule = find_keyword(grammar, host, begin, end, limit);
    const std::uint32_t* off = grammar.screening().keywords_off;
    return accept(grammar.screening(), off != nullptr && off[off[rule] + mode] != 0 ? host : rule,
                  mode);
  }

  /// The end of a match without its trailing context, which may go on to the end of the input.
  static const Byte* cut([[maybe_unused]] const Grammar& grammar,
                         [[maybe_unused]] std::uint32_t rule, const Byte* begin, std::size_t length,
                         [[maybe_unused]] const Byte* limit) {
    if constexpr (Grammar::features.has_trailing_context) {
      length = Loop::yy_token_length(&grammar.tables(), rule, begin, length, distance(begin, limit),
                                     nullptr);
    }
    return begin + length;
  }

 private:
  static std::uint32_t accept(const Screening& screening, std::uint32_t rule, std::uint32_t& mode) {
    constexpr bool kMayMove = Grammar::features.has_begins || Grammar::features.has_contexts;
    return kMayMove ? screening.accept(rule, mode) : screening.tags[rule];
  }

  Grammar grammar_;
  typename Loop::yy_failures failures_ = {};
};

}  // namespace lexgen::runtime

// The tables that say what becomes of matches, and how they change the mode.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/native/action.hpp"
#include "runtime/native/narrow_numbers.hpp"

namespace lexgen::runtime {

/// How an input is read, and how lines and columns are counted in it.
struct TextRules {
  enum class Columns : std::uint8_t { Bytes, Characters, Utf16 };

  bool is_unicode = false;
  bool skips_mark = false;
  Columns columns = Columns::Bytes;
  std::uint32_t tab = 1;
  bool is_cr_a_line_end = false;
  bool detects_encoding = false;
  bool replaces_ill_formed = false;
};

struct FoldRange;  // values/case_folding.hpp

/// Which rules apply depends on the mode: the sum of the start condition and of a context, which
/// stands for the kind of the token before and is a multiple of the number of conditions.
struct Screening {
  TextRules text;
  std::uint32_t kind_count;
  std::uint32_t action_count;
  std::uint32_t condition_count;
  std::uint32_t mode_count;
  const std::uint32_t* contexts;  ///< By kind.
  /// Null unless a lifted keyword is off in some modes of its host. By rule, it has the index of a
  /// row in itself, which has a 1 for each such mode.
  const std::uint32_t* keywords_off;
  const Action* actions;
  const Action* alternatives;  ///< The lists after an `else`, which have no tags.
  const std::uint32_t* tags;   ///< By rule.
  /// By rule: 0, or 1 more than the condition that the engines begin without an Action.
  const std::uint32_t* begins;
  const std::uint32_t* end_tags;     ///< By mode: that of its `<<EOF>>` rule.
  const std::uint32_t* changes;      ///< Each Action has a slice.
  const std::uint32_t* kept_groups;  ///< By change: that of a `push`, from 1. Null without any.
  const std::uint32_t* after_pop;    ///< By condition: a guess.
  const Delimiter* delimiters;
  const CloserPiece* closer_pieces;
  std::uint32_t group_count;
  std::uint32_t indent_tab;   ///< The distance between tab stops, for `indent`.
  const FoldRange* foldings;  ///< Of the characters past ASCII.
  std::uint32_t folding_count;

  /// By tag, with at least 256 entries, so that vectors can look bytes up.
  NumberTable kinds;  ///< As wide as the lexer's Kind.
  const std::uint8_t* jobs;
  std::uint32_t all_jobs;  ///< A bit for each Job that some tag has.
  std::uint8_t tag_width;
  std::uint8_t mode_width;

  /// A bit for each byte that can begin a `{start}` rule, or is not ASCII. Null without such a
  /// rule.
  const std::uint32_t* start_bytes;

  constexpr std::uint32_t tag_count() const { return kind_count + action_count; }
  constexpr const Action& action(std::uint32_t tag) const { return actions[tag - kind_count]; }
  /// Null unless an `else` follows.
  constexpr const Action* after_else(const Action& list) const {
    return list.does(kHasElse) ? &alternatives[list.otherwise - 1] : nullptr;
  }
  /// A value word mostly holds, and `same` mostly fails.
  constexpr const Action& likely_list(std::uint32_t tag) const {
    const Action* list = &action(tag);
    while (list->does(kTestsText) && list->does(kHasElse)) list = after_else(*list);
    return *list;
  }
  /// The tag may be a Signal.
  constexpr bool is_action(std::uint32_t tag) const { return tag - kind_count < action_count; }
  /// Whether `until` or `nested` goes on from a match.
  constexpr bool is_opener(std::uint32_t tag) const {
    return may_have(kSeeksCloser) && is_action(tag) && action(tag).does(kSeeksCloser);
  }

  [[gnu::always_inline]] constexpr bool has_contexts() const {
    return may_have(kContexts) && mode_count != condition_count;
  }
  [[gnu::always_inline]] constexpr std::uint32_t condition_of(std::uint32_t mode) const {
    return has_contexts() ? mode % condition_count : mode;
  }
  [[gnu::always_inline]] constexpr std::uint32_t with_condition(std::uint32_t mode,
                                                                std::uint32_t condition) const {
    return mode - condition_of(mode) + condition;
  }
  /// Kind::End is no token. Code may make up a kind that the spec does not have.
  [[gnu::always_inline]] constexpr std::uint32_t after_kind(std::uint32_t mode,
                                                            std::uint32_t kind) const {
    if (!has_contexts() || kind == kSkipTag) return mode;
    return condition_of(mode) + (kind < kind_count ? contexts[kind] : 0);
  }

  /// Gives the tag of a match, and does what the engines do for it without an Action.
  [[gnu::always_inline]] constexpr std::uint32_t accept(std::uint32_t rule,
                                                        std::uint32_t& mode) const {
    if (begins[rule] != 0) mode = with_condition(mode, begins[rule] - 1);
    if (tags[rule] < kind_count) mode = after_kind(mode, tags[rule]);
    return tags[rule];
  }

  /// The mode that a match probably leaves behind, for those who scan ahead of its action. They may
  /// keep a stack: `push` and `pop` get the current condition, and `pop` gives the next.
  template <class Push, class Pop>
  constexpr std::uint32_t guess_mode(std::uint32_t tag, std::uint32_t mode, Push push,
                                     Pop pop) const {
    if (tag < kind_count) return after_kind(mode, tag);
    std::uint32_t condition = condition_of(mode);
    const Action& list = likely_list(tag);
    for (std::uint32_t i = list.first_change; i != list.end_change; ++i) {
      const std::uint32_t verb = changes[i] % kChangeVerbs;
      if (verb == kPush) push(condition);
      condition = verb == kPop ? pop(condition) : changes[i] / kChangeVerbs;
    }
    mode = with_condition(mode, condition);
    return list.does(kIsOnChannel) ? mode : after_kind(mode, list.kind);
  }
  constexpr std::uint32_t guess_mode(std::uint32_t tag, std::uint32_t mode) const {
    return guess_mode(
        tag, mode, [](std::uint32_t) {},
        [this](std::uint32_t condition) { return after_pop[condition]; });
  }
};

}  // namespace lexgen::runtime

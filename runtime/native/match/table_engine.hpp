// The table engine: one match at a time, by the loop of runtime/core. It decides all that the
// faster engines give up on.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/ill_formed.hpp"
#include "runtime/native/match/replacing_match.hpp"
#include "runtime/native/match/unmatched.hpp"
#include "runtime/native/program.hpp"

namespace lexgen::runtime {

// In a file that a lexer carries only if it needs it.
template <class Tables>
class ReplacingMatch;

/// routines.hpp says what a Grammar is.
template <class Grammar>
class TableEngine {
  using Loop = Core<typename Grammar::Tables>;

 public:
  /// Goes on with the match at `at`, which is not the window's limit, and moves `at` past it. It
  /// gives up if it takes more input to decide. A new match has a `progress` of all zeros.
  static Match match(const Program& program, const Window& window, Position& at,
                     CoreBase::yy_match& progress, CoreBase::yy_failures& failures) {
    const Grammar grammar = Grammar::of(program);
    const Byte* begin = at.cursor;
    if (progress.yy_last_accept == 0) {
      const bool at_line_start = has(kLineStarts) && window.at_line_start(begin);
      std::uint32_t start = 2 * at.mode + (at_line_start ? 1 : 0);
      if (has(kInputStarts) && program.may_match_start_rule(window, begin))
        start = 2 * grammar.screening().mode_count + at.mode;
      progress = Loop::yy_new_match(grammar.tables().yy_starts[start]);
    }
    if (!walk(grammar, window, begin, progress, failures)) return Match::given_up(begin);
    const std::uint32_t rule = progress.yy_rule;
    if (rule == 0) return pass_unmatched(window, at, grammar.screening().text.is_unicode);
    const Byte* end = cut(grammar, rule, begin, progress.yy_length, window.limit);
    if (end != begin && window.may_split_line_end(end)) return Match::given_up(begin);
    at.cursor = end;
    if constexpr (has(kKeywords)) {
      if (grammar.hosts_keywords(rule)) {
        return {begin, end, look_up(grammar, rule, begin, end, window.limit, at.mode)};
      }
    }
    return {begin, end, accept(grammar.screening(), rule, at.mode)};
  }

  [[gnu::flatten]] static void find_keywords(const Program& program, const KeywordQuery query) {
    const Grammar grammar = Grammar::of(program);
    for (std::size_t i = 0; i < query.count; ++i) {
      const std::size_t row = query.rows[i];
      query.rules[i] = find_keyword(grammar, query.rules[i], query.text + query.begins[row],
                                    query.text + query.ends[row], query.limit);
    }
  }

  // The direct code calls these.

  /// As look_up(). Whether a name is a keyword is hard to predict, and a wrong guess costs less the
  /// sooner it is found out. So the length and two bytes settle nearly all that are none.
  [[gnu::always_inline]] static std::uint32_t sift(std::uint32_t host, const Byte* begin,
                                                   const Byte* end, const Byte* limit,
                                                   std::uint32_t& mode) {
    static constexpr std::array<std::uint16_t, 256> kLengths = lengths_by_ends(Grammar::tables());
    const unsigned lengths = kLengths[ends_index(*begin, end[-1])];
    if ((lengths >> distance(begin, end) % 16 & 1U) == 0) {
      return accept(Grammar::screening(), host, mode);
    }
    return look_up({}, host, begin, end, limit, mode);
  }

  /// As Screening::accept(), for a match of a rule behind which keywords stand.
  [[gnu::always_inline]] static std::uint32_t look_up(const Grammar& grammar, std::uint32_t host,
                                                      const Byte* begin, const Byte* end,
                                                      const Byte* limit, std::uint32_t& mode) {
    const std::uint32_t rule = find_keyword(grammar, host, begin, end, limit);
    const std::uint32_t* off = grammar.screening().keywords_off;
    const bool is_off = off != nullptr && off[off[rule] + mode] != 0;
    return accept(grammar.screening(), is_off ? host : rule, mode);
  }

  /// The end of a match without its trailing context, which may go on to the end of the input.
  static const Byte* cut([[maybe_unused]] const Grammar& grammar,
                         [[maybe_unused]] std::uint32_t rule, const Byte* begin, std::size_t length,
                         [[maybe_unused]] const Byte* limit) {
    if constexpr (has(kTrailingContexts) && has(kReplacesIllFormed)) {
      if (grammar.screening().text.replaces_ill_formed &&
          grammar.tables().yy_cut[rule] == std::uint32_t{Loop::yy_cut_search}) {
        const MaskedText text(as_text(begin, begin + std::min(length, distance(begin, limit))));
        return begin + Loop::yy_token_length(&grammar.tables(), rule, as_bytes(text.view().data()),
                                             length, text.view().size(), nullptr);
      }
    }
    if constexpr (has(kTrailingContexts)) {
      length = Loop::yy_token_length(&grammar.tables(), rule, begin, length, distance(begin, limit),
                                     nullptr);
    }
    return begin + length;
  }

 private:
  static constexpr bool has(Features wanted) { return (Grammar::features & wanted) != 0; }

  /// Returns whether the match is final.
  [[gnu::always_inline]] static bool walk(const Grammar& grammar, const Window& window,
                                          const Byte* begin, CoreBase::yy_match& progress,
                                          CoreBase::yy_failures& failures) {
    if constexpr (has(kReplacesIllFormed)) {
      if (grammar.screening().text.replaces_ill_formed)
        return ReplacingMatch<typename Grammar::Tables>(grammar.tables(), window, begin)
            .run(progress, failures);
    }
    return Loop::yy_longest_match(&grammar.tables(), &progress, begin,
                                  distance(begin, window.limit), window.is_last,
                                  window.offset(begin), &failures, nullptr) != 0;
  }

  /// It is the same for both cases of a letter.
  static constexpr std::size_t ends_index(std::uint64_t first, std::uint64_t last) {
    return static_cast<std::size_t>(((first & 31) * 8 + (last & 31)) & 255);
  }

  /// A bit for the length of each keyword, at the index of its ends.
  static constexpr std::array<std::uint16_t, 256> lengths_by_ends(
      const typename Grammar::Tables& tables) {
    std::array<std::uint16_t, 256> lengths = {};
    for (std::size_t slot = 0; slot < tables.yy_keyword_slots; ++slot) {
      const std::uint64_t low = tables.yy_keyword_low[slot];
      const std::uint64_t high = tables.yy_keyword_high[slot];
      const std::uint64_t length = high >> 56;
      if (length == 0) continue;
      const std::uint64_t last = (length > 8 ? high : low) >> (length - 1) % 8 * 8;
      lengths[ends_index(low, last)] |= static_cast<std::uint16_t>(1U << length);
    }
    return lengths;
  }

  static Match pass_unmatched(const Window& window, Position& at, bool is_unicode) {
    const Byte* begin = at.cursor;
    if (is_too_early_to_explain(window, begin) || window.may_split_line_end(begin + 1)) {
      return Match::given_up(begin);
    }
    at.cursor += unmatched_length(window, begin, is_unicode);
    return {begin, at.cursor, kErrorTag};
  }

  [[gnu::flatten]] static std::uint32_t find_keyword(const Grammar& grammar, std::uint32_t host,
                                                     const Byte* begin, const Byte* end,
                                                     const Byte* limit) {
    return Loop::yy_screen_keyword(&grammar.tables(), host, begin, distance(begin, end),
                                   distance(begin, limit));
  }

  [[gnu::always_inline]] static std::uint32_t accept(const Screening& screening, std::uint32_t rule,
                                                     std::uint32_t& mode) {
    return has(kModes) ? screening.accept(rule, mode) : screening.tags[rule];
  }
};

}  // namespace lexgen::runtime

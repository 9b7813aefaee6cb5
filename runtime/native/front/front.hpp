// The part of a lexer that its inlined calls work on. All else is out of their sight.
//
// The next token comes from the first of these that has one: the pending tokens, the rows of a run
// that the lanes have screened ahead, or the direct engine. The Matcher opens at most one of the
// last two, as far as no decision of its own is needed, and closes it before anything changes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "runtime/native/features.hpp"
#include "runtime/native/front/direct.hpp"
#include "runtime/native/front/pending.hpp"
#include "runtime/native/token.hpp"

namespace lexgen::runtime {

/// Has the compiler lay out the code for when it holds without a jump.
[[gnu::always_inline]] inline bool is_usually(bool condition) {
#ifdef __GNUC__
  return __builtin_expect(static_cast<long>(condition), 1) != 0;
#else
  return condition;
#endif
}

/// The most tokens in a batch that is not lent by the lanes.
inline constexpr std::size_t kSmallBatch = 256;

/// Room for a Machine, which the interface does not see: a small batch, and its other parts.
template <class Token>
inline constexpr std::size_t kMachineSize =
    kSmallBatch * (sizeof(Token::kind) + 8 + sizeof(Value) + sizeof(Location)) + 4 * sizeof(Token) +
    (kHasGroups<decltype(Token::kind)>
         ? kSmallBatch * (sizeof(Token::kind) + sizeof(std::string_view))
         : 0) +
    17 * sizeof(std::vector<Token>) + 1280;

/// The places of some columns, once they have been asked for.
struct LocatedRows {
  std::size_t size = 0;
  InputId input = {};
  std::uint64_t base = 0;
  const char* text = nullptr;
  const std::uint32_t* begins = nullptr;
  const Location* locations = nullptr;

  template <class Token>
  [[gnu::always_inline]] bool has(const Token& token) const {
    if (!is_usually(token.row < size)) return false;
    const std::uint32_t begin = begins[token.row];
    return is_usually(token.offset == base + begin) &&
           is_usually(token.text.data() == text + begin) && is_usually(token.input == input);
  }
};

template <class Vocabulary>
struct Front {
  using Kind = typename Vocabulary::Kind;
  using Token = BasicToken<Kind>;

  /// Has all of the text in view.
  [[gnu::always_inline]] Front(const Vocabulary& words, std::string_view text)
      : place{as_bytes(text.data())},
        view{place.cursor, place.cursor + text.size(),          0, true,
             true,         Vocabulary::features.has_any_newline},
        ends_with_view(!Vocabulary::features.has_end_rules),
        vocabulary(words) {}

  Pending<Token> pending;

  /// Rows [next_row, end_row) of `run` are tokens as they stand. Both are 0 if it is closed.
  std::size_t next_row = 0;
  std::size_t end_row = 0;
  BasicBatch<Kind> run;

  /// After the last match, unless the run is open.
  Position place;
  /// What the direct engine may read. Its limit is null if that is closed.
  Window view;
  InputId input;
  bool ends_with_view = false;  ///< Nothing is left to do at its limit but to give Kind::End.

  bool is_starved = false;  ///< The last Kind::End only meant that the fed chunks are used up.
  LocatedRows located;
  Vocabulary vocabulary;

  /// Whether the text is for the direct engine alone, and cannot begin with a byte-order mark.
  bool can_start_alone() const {
    constexpr std::size_t kShortText = 2048;
    if (view.data == view.limit) return true;
    return *view.data != 0 && *view.data < 0x80 &&
           (!Vocabulary::features.has_lanes ||
            (Vocabulary::features.chooses_engine && distance(view.data, view.limit) <= kShortText));
  }

  bool is_finished(Match match) const {
    return ends_with_view && match.tag == kSkipTag && place.cursor == view.limit;
  }

  bool has_row() const { return Vocabulary::features.has_lanes && next_row != end_row; }

  [[gnu::always_inline]] Token take_row() {
    const std::size_t row = next_row++;
    return run.token_with(row, Vocabulary::features.has_values() ? run.values[row] : Value{});
  }

  /// The next match, if the direct engine is open and finds it. A loop over all tokens `kIsHot`,
  /// and is worth a copy of the engine.
  template <bool kIsHot>
  [[gnu::always_inline]] Match try_direct() {
    if constexpr (Vocabulary::features.has_direct) {
      if (place.cursor < view.limit) {
        return kIsHot ? match_directly<Vocabulary>(view, place)
                      : call_direct<Vocabulary>(view, place);
      }
    }
    return {place.cursor, place.cursor, kSkipTag};
  }

  [[gnu::always_inline]] Token token_in_view(Kind kind, Match match) const {
    Token token = {kind, 0, input, as_text(match.begin, match.end), view.offset(match.begin), {}};
    token.set_own_tag(match.tag);
    return token;
  }
};

}  // namespace lexgen::runtime

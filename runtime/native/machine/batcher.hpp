// Hands out tokens in bulk: the rows of a run where they lie, or else a batch built from pieces.
//
// After its first token a batch reads nothing and enters no other input, so all its text stays in
// one page. It takes no match that it has no room for, so the lexer's state is that after its last
// token, or after a later skipped match whose action has run.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/native/failure.hpp"
#include "runtime/native/front/batch_builder.hpp"
#include "runtime/native/machine/rows.hpp"
#include "runtime/native/machine/screener.hpp"

namespace lexgen::runtime {

template <class Self, class Grammar>
class Batcher {
  using Kind = typename Grammar::Kind;
  using Token = BasicToken<Kind>;
  using Batch = BasicBatch<Kind>;
  using Builder = BatchBuilder<Kind, Grammar::features.has_values()>;
  using Tokens = Screener<Self, Grammar>;

 public:
  Batch next(Self& self, Tokens& screener) {
    Matcher<Grammar>& matcher = screener.matcher();
    auto& front = matcher.front();
    if (front.located.begins == builder_.batch().begins) front.located = {};
    builder_.start({}, nullptr, 0);
    if constexpr (Grammar::features.has_lanes) {
      const Batch rows = take_first_rows(screener);
      if (rows.size >= kWorthLending || (rows.size != 0 && matcher.blocks().is_run_over())) {
        matcher.blocks().lend(true);
        return rows;
      }
      if (rows.size != 0) {
        builder_.start(rows.input, rows.text + rows.begins[0], rows.base + rows.begins[0]);
        builder_.add(rows);
      }
    }
    if (builder_.batch().size == 0) {
      const Match found = front.pending.empty() ? front.template try_direct<false>() : Match{};
      const Token& first = screener.next(self, found);
      if (first.kind == Kind::End) return {};
      builder_.start(first);
    }
    is_building_ = true;
    std::exception_ptr failure = failure_of([&] {
      while (builder_.room() != 0 && add_more(self, screener)) {
      }
    });
    is_building_ = false;
    if (failure) front.pending.hold(std::move(failure));
    return builder_.finish();
  }

  Builder& builder() { return builder_; }

  /// The tokens that an action comes after, and that the caller has not seen yet.
  Batch unfinished() const { return is_building_ ? builder_.batch() : Batch(); }

 private:
  static constexpr std::size_t kWorthLending = 64;

  static Batch take_first_rows(Tokens& screener) {
    Matcher<Grammar>& matcher = screener.matcher();
    matcher.blocks().lend(false);
    if (!screener.pending().empty() || matcher.has_open_token() ||
        !matcher.step_on_run(screener.values()))
      return {};
    const Batch rows =
        take_rows(matcher, screener.values(), screener.conditions(), matcher.blocks().run().size);
    if (rows.size == 0) return rows;
    const Token last = rows.token(rows.size - 1);
    matcher.inputs().pin(last.input, last.text, last.offset);
    matcher.front().is_starved = false;
    return rows;
  }

  /// Returns false if the batch has to end here.
  bool add_more(Self& self, Tokens& screener) {
    Matcher<Grammar>& matcher = screener.matcher();
    auto& front = matcher.front();
    if (!front.pending.empty()) return add(front.pending.take(), screener);

    const std::uint64_t offset = matcher.offset();
    if (!builder_.reaches(matcher.input().id(), matcher.place().cursor, offset) ||
        offset - builder_.batch().base > kLongestStretch ||
        matcher.blocks().is_past_helped_block(matcher.input().id(), offset)) {
      return false;
    }
    Match found = {};
    if (!matcher.has_open_token() && !add_plain_tokens(screener, found)) return true;
    if (builder_.room() == 0) return false;

    const Position before = found.tag == kSkipTag ? matcher.place() : builder_.place_before_match();
    const std::uint32_t tag = screener.take_match(found, false);
    if (tag >= kEndOfInput || !builder_.fits(screener.match())) {
      matcher.move_to(before);
      return false;
    }
    return !screener.screen(self, tag) || add(screener.match(), screener);
  }

  /// Returns whether the next match needs the screener. If that has been taken, it is `found`.
  bool add_plain_tokens(Tokens& screener, Match& found) {
    Matcher<Grammar>& matcher = screener.matcher();
    auto& front = matcher.front();
    if constexpr (Grammar::features.has_lanes) {
      if (!(front.place.cursor < front.view.limit) && matcher.step_on_run(screener.values())) {
        builder_.add(take_rows(matcher, screener.values(), screener.conditions(), builder_.room()));
        return matcher.blocks().is_at(matcher.place());
      }
    }
    if constexpr (Grammar::features.has_direct) {
      matcher.open();
      if (front.place.cursor < front.view.limit) found = builder_.add_directly(front);
    }
    return true;
  }

  bool add(const Token& token, Tokens& screener) {
    const bool fits = token.kind != Kind::End && builder_.fits(token);
    if (fits) {
      builder_.add(token);
    } else {
      screener.pending().hold(token);
    }
    return fits;
  }

  /// Far less than a batch can reach, so that a whole run fits in what is left.
  static constexpr std::uint64_t kLongestStretch = std::uint64_t{1} << 30;

  Builder builder_;
  bool is_building_ = false;
};

}  // namespace lexgen::runtime

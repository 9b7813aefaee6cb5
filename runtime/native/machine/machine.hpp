// All of a lexer that its interface does not show, and the calls that concern several parts of it.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>

#include "runtime/native/input/encoding.hpp"
#include "runtime/native/machine/batcher.hpp"
#include "runtime/native/machine/location_finder.hpp"

namespace lexgen::runtime {

template <class Grammar>
class ThreadedLanes;

template <class Self, class Grammar>
class Machine {
  static constexpr Features kFeatures = Grammar::features;

 public:
  using Kind = typename Grammar::Kind;
  using Token = BasicToken<Kind>;
  using Batch = BasicBatch<Kind>;
  using Checkpoint = BasicCheckpoint<Token>;

  explicit Machine(Front<typename Grammar::Vocabulary>& front)
      : Machine(front, as_text(front.view.data, front.view.limit)) {}

  Screener<Self, Grammar>& screener() { return screener_; }
  Matcher<Grammar>& matcher() { return screener_.matcher(); }
  LocationFinder<Self, Grammar> locations() { return {screener_, batcher_, places_}; }

  // Input

  template <class Source>
  void reset(Source&& source, const ScanState* state) {
    Start start = start_of(rules());
    if (state != nullptr) start = {false, start.is_cr_a_line_end, state->starts_line_};
    matcher().restart(open(std::forward<Source>(source), start),
                      screener_.is_acting() ? screener_.match().text.data() : nullptr);
    screener_.start_anew(state == nullptr ? ConditionStack() : state->stack_, std::nullopt);
    screener_.forget_read_error();
    places_.forget_indices();
    if (state != nullptr) matcher().set_mode(state->mode_);
  }

  template <class Source>
  void push_input(Source&& source) {
    screener_.token_queue().push_input(open(std::forward<Source>(source), start_of(rules())));
  }

  // Batches

  Batch next_batch(Self& self) { return batcher_.next(self, screener_); }

  void for_each_batch(Self& self, [[maybe_unused]] unsigned threads,
                      const std::function<void(const Batch&)>& consume) {
    bool has_ended = false;
    const auto hand_out_batch = [&] {
      const Batch batch = next_batch(self);
      has_ended = batch.size == 0;
      if (!has_ended) consume(batch);
      return !has_ended;
    };
    do {
      if constexpr (kFeatures.has_lanes) {
        if (threads > 1)
          ThreadedLanes<Grammar>::run(matcher(), screener_.values(), threads, hand_out_batch);
      }
    } while (!has_ended && hand_out_batch());
  }

  // Values

  /// Spares the tokens that the caller has not been given yet.
  void release_strings() {
    const auto is_any_wanted = [&](auto holds) {
      bool is_wanted = false;
      const auto check = [&](const Value& value) {
        is_wanted = is_wanted || (value.has_text() && holds(value.text(value.type()).data()));
      };
      if (screener_.is_acting()) check(screener_.match().value);
      screener_.pending().for_each([&](const Token& token) { check(token.value); });
      const Batch batch = batcher_.unfinished();
      for (std::size_t i = 0; batch.values != nullptr && i < batch.size; ++i)
        check(batch.values[i]);
      return is_wanted;
    };
    screener_.values().release_strings(is_any_wanted);
    if constexpr (kFeatures.has_lanes) matcher().blocks().release_strings(is_any_wanted);
  }

  // Backtracking

  Checkpoint save() {
    static std::atomic<std::size_t> lexers{0};
    if (number_ == 0) number_ = ++lexers;
    Checkpoint point;
    bool is_in_memory = matcher().input().stream() == nullptr;
    screener_.token_queue().for_each_waiting([&](const Token& token) {
      is_in_memory = is_in_memory && !token.input.is_stream();
      point.tokens_.push_back(token);
      if (token.value.has_text()) point.texts_ += token.value.text(token.value.type());
    });
    if (is_in_memory) point.lexer_ = number_;
    point.failure_ = screener_.pending().failure();
    point.input_ = matcher().input().number();
    point.place_ = matcher().place();
    point.last_kind_ = screener_.kind_to_come();
    point.stage_ = matcher().stage();
    point.open_token_ = matcher().open_token();
    point.stack_ = screener_.conditions().stack();
    if (const LineMarks* marks = places_.marks_of(matcher().input().id())) {
      point.line_mark_ = marks->save();
    }
    return point;
  }

  bool restore(const Checkpoint& point) {
    if (point.lexer_ == 0 || point.lexer_ != number_ ||
        point.input_ != matcher().input().number()) {
      return false;
    }
    matcher().jump_to(point.place_, point.stage_);
    screener_.start_anew(point.stack_, point.open_token_);
    if (point.last_kind_) screener_.token_queue().note_kind(*point.last_kind_);
    std::string_view texts = point.texts_;
    for (Token token : point.tokens_) {
      if (token.value.has_text()) {
        const std::size_t size = token.value.text(token.value.type()).size();
        token.value =
            token.value.with_text(screener_.values().strings().keep(texts.substr(0, size)));
        texts.remove_prefix(size);
      }
      screener_.token_queue().queue(token);
    }
    if (point.failure_) screener_.pending().hold(point.failure_);
    if (LineMarks* marks = places_.marks_of(matcher().input().id()))
      marks->restore(point.line_mark_);
    return true;
  }

  ScanState scan_state() {
    ScanState state;
    state.mode_ = matcher().place().mode;
    state.stack_ = screener_.conditions().stack();
    state.starts_line_ = matcher().window().at_line_start(matcher().place().cursor);
    return state;
  }

 private:
  Machine(Front<typename Grammar::Vocabulary>& front, [[maybe_unused]] std::string_view text)
      : screener_(front) {
    if constexpr (kFeatures.has_decoder) {
      if (rules().detects_encoding && marked_encoding(text) != nullptr) reset(text, nullptr);
    }
  }

  template <class Source>
  Input open(Source&& source, Start start) {
    if constexpr (kFeatures.has_decoder) {
      if (rules().detects_encoding && start.skips_mark) {
        return open_decoded(matcher().inputs(), std::forward<Source>(source), start);
      }
    }
    return matcher().inputs().open(std::forward<Source>(source), start);
  }

  const TextRules& rules() { return matcher().text_rules(); }

  Screener<Self, Grammar> screener_;
  Batcher<Self, Grammar> batcher_;
  LineNumbering places_;
  std::size_t number_ = 0;  ///< Tells its checkpoints from other lexers', once it has made one.
};

}  // namespace lexgen::runtime

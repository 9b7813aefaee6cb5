// Cuts the inputs into matches, each time with the engine that suits. It alone moves the place.
//
// The lanes serve long inputs, through runs. The direct engine serves short ones, and stretches on
// which the lanes do not pay. The table engine takes what both leave: the edge of a buffer, a long
// back-up, a large Unicode class.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "runtime/native/front/checkpoint.hpp"
#include "runtime/native/front/front.hpp"
#include "runtime/native/input/input_stack.hpp"
#include "runtime/native/match/cutter.hpp"
#include "runtime/native/settings.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

template <class Grammar>
class BlockScanner;

/// Stands in for it in a lexer without lanes.
struct NoBlockScanner {
  static std::uint64_t idle_length(const Input& /*input*/, const Byte* /*cursor*/,
                                   const MatcherSettings& settings) {
    return settings.max_token_length;
  }
  static void jump(std::uint64_t /*from*/, const Input& /*input*/, const Byte* /*to*/) {}
  static void forget(InputId /*input*/) {}
  static void forget_all() {}
  static void start_afresh() {}
  static bool is_past_helped_block(InputId /*input*/, std::uint64_t /*offset*/) { return false; }
};

template <class Grammar>
class Matcher {
  static constexpr Features kFeatures = Grammar::features;

 public:
  using Kind = typename Grammar::Kind;
  using Token = BasicToken<Kind>;
  using FrontPart = Front<typename Grammar::Vocabulary>;
  using Ahead = std::conditional_t<kFeatures.has_lanes, BlockScanner<Grammar>, NoBlockScanner>;

  /// Goes on with the text that the front has had in view so far.
  explicit Matcher(FrontPart& front)
      : front_(&front),
        cutter_(Grammar{front.vocabulary}),
        inputs_(as_text(front.view.data, front.view.limit), start_of(text_rules())) {
    front.place.cursor = std::max(front.place.cursor, window().data);
    close();
    open();
  }

  /// After the lexer has been moved.
  void attach(FrontPart& front) { front_ = &front; }

  const Grammar& grammar() const { return cutter_.grammar(); }
  const TextRules& text_rules() const { return grammar().screening().text; }
  const MatcherSettings& settings() const { return settings_; }
  FrontPart& front() const { return *front_; }
  InputStack& inputs() { return inputs_; }
  const Input& input() const { return inputs_.current(); }
  const Window& window() const { return input().window(); }
  Ahead& blocks() { return blocks_; }

  // The place

  /// After the last match that was taken.
  Position place() const {
    if constexpr (kFeatures.has_lanes) {
      if (front_->end_row != 0) return blocks_.run().place_before(front_->next_row);
    }
    return front_->place;
  }
  std::uint64_t offset() const { return window().offset(place().cursor); }
  Stage stage() const { return stage_; }
  bool has_ended() const { return stage_ == Stage::Ended; }

  void set_mode(std::uint32_t mode) {
    if (mode == place().mode) return;
    leave_run();
    front_->place.mode = mode;
    cutter_.abandon();
  }

  /// Goes on from a place nearby.
  void move_to(Position place) {
    close();
    front_->place = place;
    cutter_.abandon();
  }

  /// Goes on from any place in the window.
  void jump_to(Position place, Stage stage) {
    const std::uint64_t from = offset();
    move_to(place);
    stage_ = stage;
    blocks_.jump(from, input(), place.cursor);
  }

  /// Gives back the end of a token, if its input is still open, though it may wait for another.
  void resume_after(const Token& token) {
    const Byte* end = as_bytes(token.text.data()) + token.text.size();
    if (token.input == input().id()) return move_to({end, place().mode});
    for (std::size_t depth = waiting_.size(); depth-- > 0;) {
      if (token.input != inputs_.at_depth(depth).id()) continue;
      waiting_[depth].cursor = end;
      return;
    }
  }

  /// Takes back an unmatched character, for the table engine to give once it can be explained.
  void match_again(const Byte* begin) {
    move_to({begin, place().mode});
    cutter_.start_by_table(window(), front_->place);
  }

  /// Nothing more is matched in this input, or read for it.
  void end_input(const Byte* end) {
    move_to({end, place().mode});
    stage_ = Stage::Ended;
    blocks_.forget(input().id());
    if (input().stream() != nullptr) input().stream()->close();
  }

  /// The offset of a token of several pieces that is not complete. Its text stays in memory and
  /// counts towards the limit, and next() gives even the matches to skip.
  std::optional<std::uint64_t> open_token() const { return open_token_; }
  bool has_open_token() const { return kFeatures.has_pieces && open_token_; }
  void set_open_token(std::optional<std::uint64_t> offset) {
    if (offset) close();
    open_token_ = offset;
  }

  // Other inputs, and other settings

  /// `match` is as for InputStack::replace_all().
  void restart(Input first, const void* match) {
    move_to({first.window().data, 0});
    blocks_.start_afresh();
    front_->located = {};
    inputs_.replace_all(std::move(first), match);
    waiting_.clear();
    cutter_.engines().forget_failures();
    stage_ = Stage::Open;
    if (!input().id().is_stream()) open();
  }

  void push(Input included) {
    close();
    const Position from = place();
    const std::uint64_t from_offset = offset();
    waiting_.push_back({from.cursor, stage_, std::move(cutter_.engines())});
    inputs_.push(std::move(included));
    enter(from_offset, {window().data, from.mode}, Stage::Open);
  }

  /// Returns false if the input is the outermost.
  bool pop() {
    if (waiting_.empty()) return false;
    const std::uint64_t from_offset = offset();
    close();
    blocks_.forget(input().id());
    inputs_.pop();
    front_->is_starved = false;
    cutter_.engines() = std::move(waiting_.back().engines);
    enter(from_offset, {waiting_.back().cursor, front_->place.mode}, waiting_.back().stage);
    waiting_.pop_back();
    return true;
  }

  template <class Setting>
  void set(Setting MatcherSettings::* setting, Setting value) {
    if (std::exchange(settings_.*setting, value) == value) return;
    forget_what_is_ahead();
    cutter_.engines().heed_limit(settings_.max_token_length);
    for (Waiting& waiting : waiting_) waiting.engines.heed_limit(settings_.max_token_length);
  }

  void forget_what_is_ahead() {
    move_to(place());
    blocks_.forget_all();
  }

  /// As BlockScanner::exchange().
  template <class... Arguments>
  void exchange_worker(Arguments&&... arguments) {
    close();
    front_->located = {};
    blocks_.exchange(std::forward<Arguments>(arguments)...);
  }
  void note_located_rows() { has_located_rows_ = true; }
  bool has_located_rows() const { return has_located_rows_; }

  // Matching

  /// Lets the front go on by itself. In a stream its tokens pin no page, so this is only for just
  /// after a token that has pinned the current one.
  void open() {
    FrontPart& front = *front_;
    if (front.place.cursor < front.view.limit || front.end_row != 0) return;
    if (cutter_.is_inside_match() || has_ended() || has_open_token()) return;
    if constexpr (kFeatures.has_lanes) {
      if (blocks_.join(input(), front.place)) return open_run();
    }
    if (!cutter_.engines().may_run_direct(window().offset(front.place.cursor))) return;
    const std::uint64_t reach = std::min(
        settings_.max_token_length, blocks_.idle_length(input(), front.place.cursor, settings_));
    front.view = window().up_to(front.place.cursor, reach);
    front.input = input().id();
    front.ends_with_view = !kFeatures.has_end_rules && front.view.is_last &&
                           !front.input.is_stream() && waiting_.empty();
  }

  /// If the front has stopped at a new name, interns that and lets it go on to the next stop.
  bool open_new_name(ValueStore& values) {
    FrontPart& front = *front_;
    if (front.end_row == 0 || !front.pending.empty() || front.end_row == blocks_.run().size ||
        !blocks_.run().intern_if_new_name(front.end_row, values)) {
      return false;
    }
    front.end_row = blocks_.next_stop(front.end_row + 1);
    return true;
  }

  void close() {
    leave_run();
    front_->view.limit = nullptr;
    front_->ends_with_view = false;
  }

  /// Closes the front, and returns whether the next match is the next row of a run.
  bool step_on_run(ValueStore& values) {
    close();
    if (cutter_.is_inside_match() || has_ended()) return false;
    if (blocks_.join(input(), front_->place)) return true;
    front_->located = {};
    return blocks_.fill(grammar(), input(), front_->place, settings_, values);
  }

  /// Takes the rows before `row`, the last of which has left this mode.
  void take_rows(std::size_t row, std::uint32_t mode) {
    blocks_.advance_to(row);
    front_->place = {blocks_.run().place_before(row).cursor, mode};
  }

  /// Takes the next match that is not to be skipped, and returns its tag, or a Signal. Unless
  /// `may_read`, it is starved where it would have to refill. The token gets its text and its
  /// place, and its value if that has been made ahead.
  std::uint32_t next(Token& token, bool may_read, [[maybe_unused]] ValueStore& values) {
    for (;;) {
      if constexpr (kFeatures.has_lanes) {
        if (step_on_run(values) && may_take_row()) return take_row(token, values);
      } else {
        close();
      }
      const Match match = next_carefully(may_read);
      if (has_open_token() ? match.is_given_up() : match.tag == kSkipTag) continue;
      token = token_of(match);
      return match.tag;
    }
  }

  /// Goes on from an opener that has just been taken, and makes the token the whole, as next()
  /// does.
  std::uint32_t go_on_to_closer(Token& token, std::uint32_t tag, bool may_read,
                                ValueStore& values) {
    move_to({as_bytes(token.text.data()), place().mode});
    cutter_.start_delimited(tag, token.text);
    return next(token, may_read, values);
  }
  const Cutter<Grammar>& cutter() const { return cutter_; }

  Token token_of(Match match) const {
    return {
        Kind::End, 0, input().id(), as_text(match.begin, match.end), window().offset(match.begin),
        {}};
  }

 private:
  /// What is kept of an input while it waits for one that it includes.
  struct Waiting {
    const Byte* cursor;
    Stage stage;
    Engines<Grammar> engines;
  };

  void enter(std::uint64_t from_offset, Position place, Stage stage) {
    move_to(place);
    stage_ = stage;
    blocks_.jump(from_offset, input(), place.cursor);
  }

  void open_run() {
    const std::size_t row = blocks_.row();
    const std::size_t stop = blocks_.next_stop(row);
    if (stop == row) return;
    front_->next_row = row;
    front_->end_row = stop;
    front_->run = blocks_.run().rows(0, 0);
  }

  void leave_run() {
    if constexpr (kFeatures.has_lanes) {
      if (front_->end_row == 0) return;
      front_->place = place();
      blocks_.advance_singly_to(front_->next_row);
      front_->next_row = front_->end_row = 0;
    }
  }

  /// A run does not say where an opener ends. And it knows nothing of an open token: neither its
  /// length, nor that a skipped match ends it.
  bool may_take_row() const {
    const auto& run = blocks_.run();
    if (kFeatures.has_delimiters && grammar().screening().is_opener(run.tag(blocks_.row()))) {
      return false;
    }
    if (!has_open_token()) return true;
    return run.text + run.begins[blocks_.row()] == front_->place.cursor &&
           settings_.max_token_length == MatcherSettings().max_token_length;
  }

  std::uint32_t take_row(Token& token, ValueStore& values) {
    const std::size_t row = blocks_.row();
    if (!has_open_token()) blocks_.run().intern_if_new_name(row, values);
    token = blocks_.run().rows(0, 0).token(row);
    front_->place = blocks_.run().place_before_action(row);
    blocks_.advance_to(row + 1);
    return blocks_.run().tag(row);
  }

  /// A refill counts as a match to skip.
  Match next_carefully(bool may_read) {
    const Byte*& cursor = front_->place.cursor;
    if (has_ended()) return {cursor, cursor, kEndOfInput};
    if (cursor != window().limit) {
      const Match match = cutter_.cut(window(), front_->place, length_left(), has_open_token());
      if (!match.is_given_up()) return match;
    }
    if (window().is_last) return {cursor, cursor, kEndOfInput};
    const Refill result = may_read ? refill() : Refill::Starved;
    if (result == Refill::Failed) return {cursor, window().limit, kReadFailed};
    return {cursor, cursor, result == Refill::Starved ? kStarved : kSkipTag};
  }

  /// How many more bytes the token at the place may have.
  std::uint64_t length_left() const {
    const std::uint64_t most = settings_.max_token_length;
    return has_open_token() ? most - std::min(most, offset() - *open_token_) : most;
  }

  /// The place is sound at each step, so the reader may throw.
  Refill refill() {
    if (input().stream() == nullptr) return Refill::Failed;
    const std::uint64_t at = offset();
    if (input().is_full()) {
      blocks_.forget(input().id());
      front_->located = {};
      inputs_.make_room(open_token_.value_or(at), text_rules());
      front_->place.cursor = window().at(at);
    }
    const Refill result = inputs_.current().refill(settings_.is_interactive);
    front_->place.cursor = window().at(std::max(at, window().base));
    return result;
  }

  FrontPart* front_;
  Cutter<Grammar> cutter_;
  InputStack inputs_;
  Stage stage_ = Stage::Open;
  bool has_located_rows_ = false;
  std::optional<std::uint64_t> open_token_;
  std::vector<Waiting> waiting_;
  MatcherSettings settings_;
  Ahead blocks_;
};

}  // namespace lexgen::runtime

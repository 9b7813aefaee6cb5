// Cuts the inputs into matches, each time with the engine that suits. It alone moves the position,
// and opens and closes the front.
//
// The lanes serve long inputs, through runs. The direct engine serves short ones, and stretches on
// which the lanes do not pay. The table engine takes what both leave: the edge of a buffer, a long
// back-up, a large Unicode class, a `{start}` rule.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "runtime/native/front/checkpoint.hpp"
#include "runtime/native/front/front.hpp"
#include "runtime/native/input/input_stack.hpp"
#include "runtime/native/lanes/block_scanner.hpp"
#include "runtime/native/match/cutter.hpp"

namespace lexgen::runtime {

class Matcher {
 public:
  explicit Matcher(const Program& program) : cutter_(program) {}

  void link(Front& front, InputStack& inputs, BlockScanner& blocks) {
    front_ = &front;
    inputs_ = &inputs;
    blocks_ = &blocks;
  }

  /// Goes on with the text that the front has had to itself so far.
  void take_over() {
    front_->position.cursor = std::max(front_->position.cursor, window().data);
    close();
    open();
  }

  const Input& input() const { return inputs_->current(); }
  const Window& window() const { return input().window(); }

  // The position

  /// After the last match that was taken.
  Position position() const {
    return is_run_open() ? blocks_->run().before(front_->next_row) : front_->position;
  }
  std::uint32_t mode() const { return position().mode; }
  std::uint64_t offset() const { return window().offset(position().cursor); }
  bool has_ended() const { return has_ended_; }

  /// Of the line up to the position, for `indent`.
  std::uint64_t line_width() const {
    if (!front_->program->has(kIndents)) return 0;
    return width_.up_to(position().cursor, window(), front_->program->screening);
  }
  const LineWidth& width() const { return width_; }
  void set_first_width(std::uint64_t width) { width_ = LineWidth(width); }

  void set_mode(std::uint32_t new_mode) {
    if (new_mode == mode()) return;
    leave_run();
    front_->position.mode = new_mode;
    cutter_.abandon();
  }

  /// Goes on from a position nearby.
  void move_to(Position to) {
    close();
    front_->position = to;
    cutter_.abandon();
  }

  /// It measures first, or each return to the bookmark would count the same text again.
  Bookmark bookmark() const {
    line_width();
    return {position().cursor, has_ended_, stalls_, width_};
  }

  /// Goes on from anywhere in the window. A candidate from there may be longer than those on
  /// record.
  void jump_to(Bookmark bookmark) {
    cutter_.failures().heed_limit(settings().max_token_length);
    enter(offset(), std::move(bookmark));
  }

  /// Gives back the end of a token, if its input is still open, though it may wait for another.
  void resume_after(const RawToken& token) {
    const Byte* end = as_bytes(token.text.data()) + token.text.size();
    if (token.input == input().id()) return move_to({end, mode()});
    if (const auto depth = depth_of_waiting(token.input)) waiting_[*depth].bookmark.cursor = end;
  }

  /// The guard of the current input.
  const StallGuard& stalls() const { return stalls_; }
  /// That of an open input, if the lexer stands at this offset in it.
  StallGuard* stalls_at(InputId id, std::uint64_t at) {
    if (id == input().id()) return offset() == at ? &stalls_ : nullptr;
    const auto depth = depth_of_waiting(id);
    if (!depth) return nullptr;
    Bookmark& bookmark = waiting_[*depth].bookmark;
    return inputs_->at_depth(*depth).window().offset(bookmark.cursor) == at ? &bookmark.stalls
                                                                            : nullptr;
  }

  /// Takes back an unmatched character, for the table engine to give once it can be explained.
  void match_again(const Byte* begin) {
    move_to({begin, mode()});
    cutter_.start_by_table();
  }

  /// Nothing more is matched in this input, or read for it.
  [[gnu::cold]] void end_input(const Byte* end) {
    move_to({end, mode()});
    has_ended_ = true;
    blocks_->forget(input().id());
    if (input().stream() != nullptr) input().stream()->close();
  }

  /// The offset of a token of several pieces that is not complete. Its text stays in memory and
  /// counts towards the limit, and next() gives even the matches to skip.
  std::optional<std::uint64_t> open_token() const { return open_token_; }
  bool has_open_token() const { return may_have(kIsPiece) && open_token_; }
  void set_open_token(std::optional<std::uint64_t> at) {
    if (at) close();
    open_token_ = at;
  }

  // Other inputs, and other settings

  /// `match` is as for InputStack::replace_all().
  void restart(Input first, const void* match) {
    move_to({first.window().data, 0});
    blocks_->start_afresh();
    front_->forget_locations();
    inputs_->replace_all(std::move(first), match);
    waiting_.clear();
    cutter_.failures().forget();
    has_ended_ = false;
    stalls_ = {};
    width_ = {};
    open_token_ = std::nullopt;
    front_->back_ups = {input().id().size()};
    if (input().id().is_stream()) return;
    front_->line.open(input().id(), {window().data}, window().base);
    open(Front::kFirstBytes);
  }

  [[gnu::cold]] void push(Input included) {
    leave_input_ = &Matcher::leave_input;
    close();
    const std::uint64_t from = offset();
    waiting_.push_back({bookmark(), std::move(cutter_.failures())});
    inputs_->push(std::move(included));
    enter(from, {window().data});
  }

  /// Returns false if the input is the outermost.
  bool pop() { return !waiting_.empty() && ((this->*leave_input_)(), true); }

  /// Before a stream becomes an input.
  void expect_streams() { refill_ = &Matcher::refill; }

  /// After a change of the settings, or of the symbol table.
  [[gnu::cold]] void forget_what_is_ahead() {
    move_to(position());
    blocks_->forget_all();
    cutter_.failures().heed_limit(settings().max_token_length);
    for (Waiting& waiting : waiting_) waiting.failures.heed_limit(settings().max_token_length);
  }

  /// As BlockScanner::exchange().
  void exchange_worker(std::unique_ptr<BlockWorker>& worker, Helpers* helpers, std::int64_t worth) {
    close();
    front_->forget_locations();
    blocks_->exchange(worker, helpers, worth);
  }

  // Matching

  /// Lets the front go on by itself, if need be for `least` bytes of the direct engine. In a stream
  /// its tokens pin no page, so this is only for just after a token that has pinned the current
  /// one.
  void open(std::uint64_t least = 0) {
    Front& front = *front_;
    if (front.is_in_view() || is_run_open()) return;
    if (cutter_.is_inside_match() || has_ended_ || has_open_token() || is_before_start_rule())
      return;
    if (blocks_->join(input(), front.position)) return open_run();
    const Byte* cursor = front.position.cursor;
    if (!cutter_.may_run_direct(window().offset(cursor))) return;
    const std::uint64_t reach = std::max(least, blocks_->idle_length(input(), cursor, settings()));
    front.view = window().up_to(cursor, std::min(reach, settings().max_token_length));
    front.input = input().id();
    front.ends_with_view = !front.program->has(kEndRules) && front.view.is_last &&
                           !front.input.is_stream() && waiting_.empty();
  }

  void close() {
    leave_run();
    front_->view.limit = nullptr;
    front_->ends_with_view = false;
  }

  /// Closes the front, and returns whether the next match is the next row of a run.
  bool step_on_run() {
    close();
    if (!front_->program->has(kLanes) || cutter_.is_inside_match() || has_ended_) return false;
    if (is_before_start_rule()) return false;
    return blocks_->join(input(), front_->position) ||
           blocks_->fill(input(), front_->position, settings(), front_->values,
                         [this] { front_->located.size = 0; });
  }

  /// Takes the rows before `row`, the last of which has left this mode.
  void take_rows(std::size_t row, std::uint32_t last_mode) {
    blocks_->advance_to(row);
    front_->position = {blocks_->run().before(row).cursor, last_mode};
  }

  /// Takes the next match that is not to be skipped, and returns its tag, or a Signal. Unless
  /// `may_read`, it is starved where it would have to refill. The token gets its text and its
  /// place, and its value if that has been made ahead.
  std::uint32_t next(RawToken& token, bool may_read) {
    for (;;) {
      if (step_on_run() && may_take_row()) return take_row(token);
      const Match match = next_carefully(may_read);
      if (has_open_token() ? match.is_given_up() : match.tag == kSkipTag) continue;
      token = token_of(match);
      return match.tag;
    }
  }

  /// Goes on from an opener that has just been taken, and makes the token the whole, as next()
  /// does.
  std::uint32_t go_on_to_closer(RawToken& token, std::uint32_t tag, bool may_read) {
    move_to({as_bytes(token.text.data()), mode()});
    cutter_.start_delimited(tag, token.text);
    return next(token, may_read);
  }
  const Cutter& cutter() const { return cutter_; }

  RawToken token_of(Match match) const {
    return {0, 0, input().id(), as_text(match.begin, match.end), window().offset(match.begin), {}};
  }

 private:
  /// What is kept of an input while it waits for one that it includes.
  struct Waiting {
    Bookmark bookmark;
    FailureRecord failures;
  };

  const Settings& settings() const { return front_->settings; }
  bool is_run_open() const { return may_have(kLanes) && front_->end_row != 0; }
  bool is_before_start_rule() const {
    return front_->program->may_match_start_rule(window(), front_->position.cursor);
  }

  /// An input has a higher number than those that wait for it.
  std::optional<std::size_t> depth_of_waiting(InputId id) const {
    for (std::size_t depth = waiting_.size(); depth-- > 0;) {
      if (!(id < inputs_->at_depth(depth).id())) {
        return id == inputs_->at_depth(depth).id() ? std::optional(depth) : std::nullopt;
      }
    }
    return std::nullopt;
  }

  void enter(std::uint64_t from, Bookmark bookmark) {
    move_to({bookmark.cursor, mode()});
    has_ended_ = bookmark.has_ended;
    stalls_ = std::move(bookmark.stalls);
    width_ = bookmark.width;
    blocks_->jump(from, input(), bookmark.cursor);
  }

  [[gnu::cold]] void leave_input() {
    const std::uint64_t from = offset();
    close();
    blocks_->forget(input().id());
    front_->line.close();
    inputs_->pop();
    cutter_.failures() = std::move(waiting_.back().failures);
    enter(from, std::move(waiting_.back().bookmark));
    waiting_.pop_back();
  }

  void open_run() {
    const std::size_t row = blocks_->row();
    const std::size_t stop = blocks_->next_stop(row);
    if (stop == row) return;
    front_->next_row = row;
    front_->end_row = stop;
    front_->run = blocks_->run().rows(0, 0);
  }

  void leave_run() {
    if (!is_run_open()) return;
    front_->position = position();
    blocks_->advance_singly_to(front_->next_row);
    front_->next_row = front_->end_row = 0;
  }

  /// A run does not say where an opener ends. And it knows nothing of an open token: neither its
  /// length, nor that a skipped match ends it.
  bool may_take_row() const {
    const Run& run = blocks_->run();
    if (front_->program->screening.is_opener(run.tags[blocks_->row()])) return false;
    if (!has_open_token()) return true;
    return run.text + run.begins[blocks_->row()] == front_->position.cursor &&
           !settings().has_limit();
  }

  std::uint32_t take_row(RawToken& token) {
    const Run& run = blocks_->run();
    const std::size_t row = blocks_->row();
    if (!has_open_token()) blocks_->intern_new_names(row, row + 1, front_->values);
    token = run.rows(0, 0).raw_token(row);
    front_->position = run.before_action(row);
    blocks_->advance_to(row + 1);
    return run.tags[row];
  }

  /// A refill counts as a match to skip.
  Match next_carefully(bool may_read) {
    const Byte*& cursor = front_->position.cursor;
    if (has_ended_) return {cursor, cursor, kEndOfInput};
    if (cursor != window().limit) {
      const Match match = cutter_.cut(window(), front_->position, length_left(), has_open_token());
      if (!match.is_given_up()) return match;
    }
    if (window().is_last) return {cursor, cursor, kEndOfInput};
    Refill result = Refill::Starved;
    if (may_read) result = input().stream() == nullptr ? Refill::Failed : (this->*refill_)();
    if (result == Refill::Failed) return {cursor, window().limit, kReadFailed};
    return {cursor, cursor, result == Refill::Starved ? kStarved : kSkipTag};
  }

  /// How many more bytes the token at the position may have.
  std::uint64_t length_left() const {
    const std::uint64_t most = settings().max_token_length;
    return has_open_token() ? most - std::min(most, offset() - *open_token_) : most;
  }

  /// The position is sound at each step, so the reader may throw.
  Refill refill() {
    const std::uint64_t at = offset();
    if (input().is_full()) {
      blocks_->forget(input().id());
      front_->forget_locations();
      if (front_->program->has(kIndents)) {
        width_.give_up_text_before(window().at(open_token_.value_or(at)), window(),
                                   front_->program->screening);
      }
      inputs_->make_room(open_token_.value_or(at), front_->program->screening.text);
      front_->position.cursor = window().at(at);
    }
    const Refill result = inputs_->current().refill(settings().is_interactive);
    if (at < window().base) front_->forget_locations();  // It has passed a byte-order mark.
    front_->position.cursor = window().at(std::max(at, window().base));
    return result;
  }

  Front* front_ = nullptr;
  InputStack* inputs_ = nullptr;
  BlockScanner* blocks_ = nullptr;

  // By way of these, a program that has no streams or no includes compiles no code for them.
  Refill (Matcher::*refill_)() = nullptr;
  void (Matcher::*leave_input_)() = nullptr;

  Cutter cutter_;
  bool has_ended_ = false;
  StallGuard stalls_;
  mutable LineWidth width_;
  std::optional<std::uint64_t> open_token_;
  std::vector<Waiting> waiting_;
};

}  // namespace lexgen::runtime

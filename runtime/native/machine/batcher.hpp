// Hands out tokens in bulk: the rows of a run where they lie, or else a batch built from pieces.
//
// After its first token a batch reads nothing and enters no other input, so all its text stays in
// one page. It takes no match that it has no room for, so the lexer's state is that after its last
// token, or after a later skipped match whose action has run.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "runtime/native/failure.hpp"
#include "runtime/native/front/light_stops.hpp"
#include "runtime/native/machine/screener.hpp"

namespace lexgen::runtime {

class Batcher {
 public:
  void link(Front& front, Stacks& stacks, BlockScanner& blocks, Matcher& matcher, TokenQueue& queue,
            Screener& screener) {
    front_ = &front;
    stacks_ = &stacks;
    blocks_ = &blocks;
    matcher_ = &matcher;
    queue_ = &queue;
    screener_ = &screener;
  }

  Rows next(SpecCode code) {
    const Rows rows = take_first_rows();
    if (rows.size >= kWorthLending || (rows.size != 0 && blocks_->is_run_over())) {
      blocks_->lend(true);
      return rows;
    }
    if (rows.size != 0) {
      builder().start(*front_->program, rows.input, rows.text + rows.begins[0],
                      rows.base + rows.begins[0]);
      builder().add(rows);
    } else if (!start_with_next_token(code)) {
      return {};
    }
    complete(code, {});
    return builder().rows();
  }

  /// Adds what it can to a batch that has been started, from a match that the direct engine has
  /// taken, if any.
  void complete(SpecCode code, Match found) {
    is_building_ = true;
    const std::exception_ptr failure = failure_of([&] {
      bool goes_on = found.tag == kSkipTag || add_match(code, found);
      while (goes_on && builder().room() != 0) goes_on = add_more(code);
    });
    is_building_ = false;
    if (failure) front_->pending.put_first({{}, queue_->mode_after_given(), failure});
  }

  /// Whether an action comes after tokens that the caller has not seen yet.
  bool is_building() const { return is_building_; }

 private:
  static constexpr std::size_t kWorthLending = BatchBuilder::kLeastRows;
  /// Far less than a batch can reach, so that a whole run fits in what is left.
  static constexpr std::uint64_t kLongestStretch = std::uint64_t{1} << 30;

  BatchBuilder& builder() const { return front_->batch; }

  Rows take_first_rows() {
    if (!front_->program->has(kLanes)) return {};
    blocks_->lend(false);
    blocks_->serves_batches = true;
    if (!front_->pending.empty() || matcher_->has_open_token() || !matcher_->step_on_run())
      return {};
    const Rows rows = take_rows(blocks_->run().size);
    if (rows.size == 0) return rows;
    queue_->pin(rows.raw_token(rows.size - 1));
    queue_->set_starved(false);
    return rows;
  }

  /// Returns false at the end.
  bool start_with_next_token(SpecCode code) {
    const DirectMatch found = front_->pending.empty() ? front_->try_direct() : DirectMatch{};
    RawToken first = found.kind != 0 ? front_->token_in_view<RawToken>(found)
                                     : screener_->next(code, found.match);
    if (first.kind == 0) return false;
    if (first.text.size() > BatchBuilder::kLongest) {
      first.text = first.text.substr(0, BatchBuilder::kLongest);
      fail(first, "token is too long for a batch");
    }
    builder().start(*front_->program, first.input, first.text.data(), first.offset);
    builder().add(first);
    return true;
  }

  /// Returns false if the batch has to end here.
  bool add_more(SpecCode code) {
    if (!front_->pending.empty()) {
      const std::uint32_t mode_before = queue_->mode_after_given();
      return add(front_->pending.take(), mode_before);
    }

    const InputId input = matcher_->input().id();
    const std::uint64_t offset = matcher_->offset();
    // After a restore(), a token of pieces may begin before the batch does.
    if (!builder().reaches(input, matcher_->position().cursor, offset) ||
        matcher_->open_token().value_or(offset) < builder().rows().base ||
        offset - builder().rows().base > kLongestStretch ||
        blocks_->is_past_helped_block(input, offset)) {
      return false;
    }
    Match found = {};
    if (!matcher_->has_open_token() && !add_finished_tokens(found)) return true;
    return builder().room() != 0 && add_match(code, found);
  }

  /// Screens `found`, or else the next match.
  bool add_match(SpecCode code, Match found) {
    const Position before =
        found.tag == kSkipTag ? matcher_->position() : builder().after_last_added();
    const std::uint32_t tag = screener_->take_match(found, false);
    if (tag >= kEndOfInput || !builder().fits(screener_->match())) {
      matcher_->move_to(before);
      return false;
    }
    return !screener_->screen(code, tag) || add(screener_->match(), before.mode);
  }

  /// Returns whether the next match needs the screener. If that has been taken, it is `found`.
  bool add_finished_tokens(Match& found) {
    if (front_->program->has(kLanes) && !front_->is_in_view() && matcher_->step_on_run()) {
      builder().add(take_rows(builder().room()));
      return blocks_->is_at(matcher_->position()) && (builder().room() == 0 || !add_indent());
    }
    matcher_->open();
    if (!front_->is_in_view()) return true;
    found = front_->fill_directly(*front_);
    if (found.tag == kSkipTag) front_->position = builder().after_last_added();
    return true;
  }

  /// Takes the next row of the run, if pass_indent() can do all that it needs.
  bool add_indent() {
    const Screening& screening = front_->program->screening;
    const Run& run = blocks_->run();
    const std::size_t row = blocks_->row();
    if (!front_->program->has(kIndents) || !screening.is_action(run.tags[row])) return false;
    const std::uint32_t kind = pass_indent(screening.action(run.tags[row]), run.text_of(row),
                                           matcher_->window(), *stacks_);
    if (kind == 0) return false;
    const Position after = run.before(row + 1);
    matcher_->take_rows(row + 1,
                        kind == kDropped ? after.mode : screening.after_kind(after.mode, kind));
    if (kind == kDropped) return true;
    RawToken token = matcher_->token_of(Match::given_up(after.cursor));
    token.kind = kind;
    builder().add(token);
    return true;
  }

  bool add(const RawToken& token, std::uint32_t mode_before) {
    const bool fits = token.kind != 0 && builder().fits(token);
    fits ? builder().add(token) : front_->pending.hold(token, mode_before);
    return fits;
  }

  /// Up to `most` rows of the run that the matcher has stepped on to. It goes through the stops
  /// that only convert or change the condition, and leaves any other to the screener.
  Rows take_rows(std::size_t most) {
    const Run& run = blocks_->run();
    const std::size_t first = blocks_->row();
    const std::size_t last = first + std::min(most, run.size - first);
    std::size_t row = first;
    std::uint32_t mode = 0;
    for (bool is_as_guessed = true; is_as_guessed;) {
      const std::size_t from = std::exchange(row, std::min(blocks_->next_stop(row), last));
      blocks_->intern_new_names(from, row, front_->values);
      mode = run.before(row).mode;
      if (row == last || !screen_in_place(run, row, mode)) break;
      is_as_guessed = mode == run.before(++row).mode;
    }
    matcher_->take_rows(row, mode);
    return run.rows(first, row - first);
  }

  /// Does all that a stop needs, and sets the mode after it, if it is sure to give just its own
  /// token as the row has it. Else it does nothing, and returns false.
  bool screen_in_place(const Run& run, std::size_t row, std::uint32_t& mode) {
    const Program& program = *front_->program;
    if (!may_have(kActions) || !program.screening.is_action(run.tags[row])) return false;
    const Action& action = program.screening.action(run.tags[row]);
    if (!is_light_token(action, run.text_of(row), *stacks_)) return false;
    if (action.does(kConverts) && run.values[row].type() == Value::Type::Nothing) {
      const Value value =
          value_of(program, action, run.text_of(row), front_->values, matcher_->window().limit);
      if (value.type() == Value::Type::Message) return false;
      run.values[row] = value;
    }
    mode = run.before_action(row).mode;
    if (action.does(kChangesCondition)) stacks_->apply_all(program.screening, action, mode);
    mode = program.screening.after_kind(mode, action.kind);
    return true;
  }

  Front* front_ = nullptr;
  Stacks* stacks_ = nullptr;
  BlockScanner* blocks_ = nullptr;
  Matcher* matcher_ = nullptr;
  TokenQueue* queue_ = nullptr;
  Screener* screener_ = nullptr;

  bool is_building_ = false;
};

}  // namespace lexgen::runtime

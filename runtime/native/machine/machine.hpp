// All of a lexer that its front does not hold. The parts are siblings, and link() says which of
// them use which. What concerns several at once, such as a checkpoint, is done here.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>
#include <utility>

#include "runtime/native/input/encoding.hpp"
#include "runtime/native/input/whole_file.hpp"
#include "runtime/native/machine/batcher.hpp"
#include "runtime/native/machine/location_finder.hpp"

namespace lexgen::runtime {

// In encoding.hpp, which a lexer carries only if it needs it.
Input open_decoded(InputStack& inputs, Reader&& reader, Start start);
Input open_decoded(InputStack& inputs, std::string_view wide, Start start);

class Machine {
 public:
  /// Goes on with the text that the front has had to itself so far.
  explicit Machine(Front& front)
      : inputs(front.input.number(), front.first_text(), start_of(front.program->screening.text)),
        blocks(*front.program),
        matcher(*front.program) {
    link(front);
    const std::string_view text = front.first_text();
    matcher.take_over();
    if (front.program->has(kDecoder) && marked_encoding(text) != nullptr) reset(text, nullptr);
  }

  /// It has to be called again after a move.
  void link(Front& front) {
    front_ = &front;
    front.stacks = &stacks;
    matcher.link(front, inputs, blocks);
    queue.link(front, inputs, matcher);
    screener.link(front, inputs, stacks, matcher, queue);
    batcher.link(front, stacks, blocks, matcher, queue, screener);
    locations.link(front, inputs, blocks);
  }

  InputStack inputs;
  Stacks stacks;
  BlockScanner blocks;
  Matcher matcher;
  TokenQueue queue;
  Screener screener;
  Batcher batcher;
  LocationFinder locations;

  // Input

  /// A null `state` is that at the start of a file.
  template <class Source>
  void reset(Source&& source, const RawScanState* state) {
    Start start = start_of(rules());
    if (state != nullptr) start = {false, start.is_cr_a_line_end, state->starts_line, false};
    matcher.restart(open(std::forward<Source>(source), start),
                    screener.is_acting() ? screener.match().text.data() : nullptr);
    queue.start_anew(std::nullopt);
    set_state(state == nullptr ? RawScanState() : *state);
    if (state != nullptr) matcher.set_first_width(state->width);
    screener.read_error = {};
    locations.forget_indices();
    if (!screener.is_acting()) locations.numbering.forget_owned_inputs();
  }

  void reset_to_file(const std::string& path, const RawScanState* state) {
    std::string bytes;
    const std::error_code error = read_whole_file(path, bytes);
    reset(std::move(bytes), state);
    locations.numbering.name_input(inputs, inputs.current(), path);
    if (error) queue_unreadable(path, error, here());
  }

  void push_file(const std::string& path) {
    std::string bytes;
    if (const std::error_code error = read_whole_file(path, bytes)) {
      return queue_unreadable(path, error, screener.is_acting() ? screener.match() : here());
    }
    Input input = open(std::move(bytes), start_of(rules()));
    locations.numbering.name_input(inputs, input, path);
    queue.push_input(std::move(input));
  }

  bool seek(std::uint64_t offset) {
    const Window& window = matcher.window();
    if (matcher.input().stream() != nullptr || offset > window.offset(window.limit)) return false;
    offset = std::max(offset, window.base);
    const Screening& screening = front_->program->screening;
    const std::uint32_t mode =
        screening.with_condition(queue.mode_after_given(), screening.condition_of(matcher.mode()));
    // An action that goes back to its own match has stalled, as with less(0).
    const bool stalls = screener.is_acting() && screener.match().input == matcher.input().id() &&
                        screener.match().offset == offset;
    matcher.jump_to({window.at(offset), matcher.has_ended() && offset == matcher.offset(),
                     stalls ? matcher.stalls() : StallGuard(), matcher.width()});
    matcher.set_mode(mode);
    queue.drop_tokens();
    queue.enter_postponed_inputs();
    return true;
  }

  template <class Source>
  void push_input(Source&& source) {
    queue.push_input(open(std::forward<Source>(source), start_of(rules())));
  }

  void set_next_line(std::uint64_t number, std::optional<std::string_view> name) {
    const Byte* end = matcher.position().cursor;
    const bool is_empty =
        screener.is_acting() && screener.match().input == matcher.input().id()
            ? screener.match().text.empty()
            : end == matcher.window().data && matcher.offset() <= kByteOrderMark.size();
    locations.set_next_line(end, is_empty, number, name);
  }

  // Values

  /// Spares the tokens that the caller has not been given yet.
  void release_strings() {
    const auto is_any_wanted = [&](auto holds) {
      bool is_wanted = false;
      const auto check = [&](const Value& value) {
        is_wanted = is_wanted || (value.has_text() && holds(value.text(value.type()).data()));
      };
      if (screener.is_acting()) check(screener.match().value);
      const auto check_token = [&](const RawToken& token) { check(token.value); };
      queue.for_each_waiting(check_token);
      if (const Pending* aside = inputs.aside()) aside->for_each(check_token);
      const Rows rows = batcher.is_building() ? front_->batch.rows() : Rows();
      for (std::size_t i = 0; rows.values != nullptr && i < rows.size; ++i) check(rows.values[i]);
      return is_wanted;
    };
    front_->values.release_strings(is_any_wanted);
    blocks.release_strings(is_any_wanted);
    locations.numbering.release_names();
    if (!screener.is_acting() && front_->pending.empty())
      locations.numbering.forget_names_before(inputs.at_depth(0).id());
  }

  // The state, and backtracking

  RawScanState state() const {
    const Position at = matcher.position();
    return {at.mode, matcher.window().at_line_start(at.cursor), stacks, matcher.line_width()};
  }

  RawCheckpoint save() {
    static std::atomic<std::size_t> lexers{0};
    if (number_ == 0) number_ = ++lexers;
    RawCheckpoint point = {number_, matcher.input().id(),    matcher.bookmark(),
                           state(), screener.kind_to_come(), matcher.open_token()};
    screener.note_stall_to_come(point.bookmark.stalls);
    if (point.input.is_stream() || !queue.save(point)) point.lexer = 0;
    if (const LineMarks* marks = locations.numbering.marks_of(point.input))
      point.line_mark = marks->save();
    return point;
  }

  bool restore(const RawCheckpoint& point) {
    if (point.lexer == 0 || point.lexer != number_ || point.input != matcher.input().id())
      return false;
    matcher.jump_to(point.bookmark);
    queue.restore(point);
    set_state(point.state);
    if (point.last_kind) queue.note_kind(*point.last_kind);
    if (LineMarks* marks = locations.numbering.marks_of(point.input))
      marks->restore(point.line_mark);
    return true;
  }

 private:
  const TextRules& rules() const { return front_->program->screening.text; }

  RawToken here() const { return matcher.token_of(Match::given_up(matcher.position().cursor)); }

  void queue_unreadable(const std::string& path, std::error_code error, const RawToken& place) {
    RawToken token = {0, 0, place.input, place.text, place.offset};
    fail(token, front_->values.strings().keep("cannot read '" + path + "': " + error.message()));
    queue.queue(token);
    queue.set_starved(false);
    screener.read_error = error;
  }

  /// Whether a line starts is up to the input.
  void set_state(const RawScanState& state) {
    matcher.set_mode(state.mode);
    stacks = state.stacks;
  }

  template <class Source>
  Input open(Source&& source, Start start) {
    if constexpr (may_have(kDecoder) || std::is_same_v<std::decay_t<Source>, Reader>)
      matcher.expect_streams();
    if constexpr (may_have(kDecoder)) {
      if (rules().detects_encoding && start.skips_mark && may_be_wide(source)) {
        return open_decoded(inputs, std::forward<Source>(source), start);
      }
    }
    return inputs.open(std::forward<Source>(source), start);
  }

  static bool may_be_wide(const Reader& /*reader*/) { return true; }
  static bool may_be_wide(std::string_view text) { return marked_encoding(text) != nullptr; }

  Front* front_ = nullptr;
  std::size_t number_ = 0;  ///< Tells its checkpoints from other lexers', once it has made one.
};

/// In threaded_lanes.hpp. Scans the whole blocks that are left of an input in memory, until
/// something halts it. `hand_out_batch` takes one batch from the lexer, and returns false at the
/// end.
void scan_on_threads(Front& front, Machine& machine, unsigned threads,
                     const std::function<bool()>& hand_out_batch);

}  // namespace lexgen::runtime

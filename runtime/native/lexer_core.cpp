// The calls of a lexer that are not inlined. A short text stays with the front, and all else goes
// to the part of the machine that owns the fact.
//
// In a scanner that is one header, the generator turns each /*inline*/ into the keyword.
#include "runtime/native/lexer_core.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "runtime/native/machine/lookahead.hpp"
#include "runtime/native/machine/machine.hpp"
#include "runtime/native/machine/threaded_lanes.hpp"
#include "runtime/native/values/short_forms.hpp"

namespace lexgen::runtime {

// The machine

[[gnu::noinline]] /*inline*/ LexerCore::~LexerCore() {
  if (has_machine_) drop_machine();
}

/*inline*/ Machine& LexerCore::machine() {
  if (!has_machine_) make_machine();
  return *std::launder(reinterpret_cast<Machine*>(room_));
}

[[gnu::noinline]] /*inline*/ void LexerCore::make_machine() {
  static_assert(sizeof(Machine) <= sizeof room_ && alignof(Machine) <= alignof(std::max_align_t));
  new (room_) Machine(front);
  has_machine_ = true;
}

[[gnu::noinline, gnu::cold]] /*inline*/ void LexerCore::drop_machine() {
  machine().~Machine();
  has_machine_ = false;
}

[[gnu::cold]] /*inline*/ void LexerCore::take_over(LexerCore& other) {
  if (has_machine_) drop_machine();
  front = std::move(other.front);
  front.forget_locations();
  other.front = Front(*front.program, {});
  if (!other.has_machine_) return;
  (new (room_) Machine(std::move(other.machine())))->link(front);
  has_machine_ = true;
  other.drop_machine();
}

// The front

[[gnu::noinline]] /*inline*/ Value Front::convert(const Action& action, std::string_view text) {
  const bool is_padded = distance(as_bytes(text.data()), view.limit) >= text.size() + kPadding;
  if (action.does(kReadsString) && !action.does(kFindsValue) && is_padded) {
    char* out = values.strings().reserve(text.size() + kPadding);
    const auto special = special_bytes(*program, action, escape_byte(action, text));
    if (special && copy_plain_string(text, *special, out))
      return Value::of_string(values.strings().commit(text.size() - 2));
  }
  return value_of(*program, action, text, values, view.limit);
}

[[gnu::noinline]] /*inline*/ std::uint32_t Front::intern_row(std::size_t row) {
  if (!may_have(kInterns)) return 0;
  const auto hash = static_cast<std::uint32_t>(run.values[row].integer(Value::Type::NewName));
  return values.intern_hashed({run.text + run.begins[row], run.ends[row] - run.begins[row]}, hash);
}

// Input

/*inline*/ void LexerCore::reset(std::string_view text, const RawScanState* state) {
  if (has_machine_ || state != nullptr) return machine().reset(text, state);
  front.pending.clear();
  front.located.size = 0;
  front.start(*front.program, text, front.input.number() + 1);
}

/*inline*/ void LexerCore::reset(std::string&& text, const RawScanState* state) {
  machine().reset(std::move(text), state);
}

/*inline*/ void LexerCore::reset(Reader&& reader, const RawScanState* state) {
  machine().reset(std::move(reader), state);
}

/*inline*/ void LexerCore::reset(const NamedFile& file, const RawScanState* state) {
  machine().reset_to_file(file.path, state);
}

/*inline*/ RawScanState LexerCore::scan_state() { return machine().state(); }

/*inline*/ void LexerCore::push_input(std::string_view text) { machine().push_input(text); }
/*inline*/ void LexerCore::push_input(std::string&& text) { machine().push_input(std::move(text)); }
/*inline*/ void LexerCore::push_input(Reader&& reader) { machine().push_input(std::move(reader)); }
/*inline*/ void LexerCore::push_input(const NamedFile& file) { machine().push_file(file.path); }
/*inline*/ bool LexerCore::pop_input() { return machine().queue.pop_input(); }
/*inline*/ std::size_t LexerCore::input_depth() { return machine().inputs.depth(); }

/*inline*/ void LexerCore::feed(std::string_view chunk) {
  if (Stream* stream = machine().inputs.at_depth(0).stream()) stream->feed(chunk);
}

/*inline*/ void LexerCore::finish() {
  if (Stream* stream = machine().inputs.at_depth(0).stream()) stream->finish();
}

/*inline*/ std::error_code LexerCore::read_error() { return machine().screener.read_error; }

// Settings

/*inline*/ void LexerCore::forget_what_is_ahead() {
  if (has_machine_) machine().matcher.forget_what_is_ahead();
}

/*inline*/ void LexerCore::set_interactive(bool is_interactive) {
  if (std::exchange(front.settings.is_interactive, is_interactive) != is_interactive)
    forget_what_is_ahead();
}

/*inline*/ void LexerCore::set_max_token_length(std::uint64_t bytes) {
  bytes = std::min(bytes, Settings::kNoLimit);
  if (std::exchange(front.settings.max_token_length, bytes) != bytes)
    machine().matcher.forget_what_is_ahead();
}

/*inline*/ void LexerCore::limit_vectors(Vectors most) {
  if (std::exchange(front.settings.vectors, most) != most) forget_what_is_ahead();
}

/*inline*/ void LexerCore::listen(std::size_t channel, Listener listener) {
  machine().screener.listen(channel, std::move(listener));
  heed_channels();
}

/*inline*/ void LexerCore::deliver(std::size_t channel, bool is_delivered) {
  machine().screener.deliver(channel, is_delivered);
  heed_channels();
}

/*inline*/ void LexerCore::heed_channels() {
  const ChannelUses now = machine().screener.channel_uses();
  const ChannelUses old = std::exchange(front.settings.channels, now);
  if ((now.wanted & ~old.wanted) != 0 || (old.delivered & ~now.delivered) != 0)
    forget_what_is_ahead();
}

/*inline*/ void LexerCore::observe(Observer& observer) { machine().screener.observer = &observer; }

// Tokens

[[gnu::noinline]] /*inline*/ const RawToken& LexerCore::next(SpecCode code, const Byte* first,
                                                             const Byte* last, std::uint32_t tag) {
  machine().blocks.serves_batches = false;
  return machine().screener.next(code, {first, last, tag});
}

/*inline*/ RawToken LexerCore::peek(SpecCode code, std::size_t places) {
  return look_ahead(front, machine(), code, places);
}

/*inline*/ std::uint32_t LexerCore::mode_after_given() {
  return has_machine_ ? machine().queue.mode_after_given() : front.position.mode;
}

[[gnu::noinline]] /*inline*/ Rows LexerCore::next_batch(SpecCode code) {
  const bool has_rest_in_view = front.ends_with_view || (front.is_in_view() && front.view.is_last);
  if (has_rest_in_view && front.pending.empty() && !front.input.is_stream()) {
    constexpr std::size_t kWorthHeap = 256;
    const Byte* cursor = front.position.cursor;
    if (front.values.is_in_use() && distance(cursor, front.view.limit) >= kWorthHeap)
      front.batch.move_to_heap(*front.program);
    front.batch.start(*front.program, front.input, as_chars(cursor), front.view.offset(cursor));
    const Match stop = front.fill_directly(front);
    const Rows& rows = front.batch.rows();
    if (stop.tag != kSkipTag) {
      machine().batcher.complete(code, stop);
    } else if (rows.size == 0 && front.is_finished(stop)) {
      return {};
    } else {
      front.position = front.batch.after_last_added();
    }
    if (rows.size != 0) return rows;
  }
  return machine().batcher.next(code);
}

/*inline*/ void LexerCore::for_each_batch(SpecCode code, [[maybe_unused]] unsigned threads,
                                          const std::function<void(const Rows&)>& consume) {
  bool has_ended = false;
  const auto hand_out_batch = [&] {
    const Rows rows = next_batch(code);
    has_ended = rows.size == 0;
    if (!has_ended) consume(rows);
    return !has_ended;
  };
  do {
    if constexpr (may_have(kLanes)) {
      if (threads > 1 && front.program->has(kLanes))
        scan_on_threads(front, machine(), threads, hand_out_batch);
    }
  } while (!has_ended && hand_out_batch());
}

// Places

[[gnu::noinline]] /*inline*/ Location LexerCore::location(std::uint16_t row, InputId input,
                                                          const char* text, std::uint64_t offset) {
  if (front.can_seek_line(input, text, offset)) {
    return front.line.seek(as_bytes(text), input.end_of_text(text, offset),
                           front.program->screening.text);
  }
  return machine().locations.locate_with_neighbours({0, row, input, empty_text_at(text), offset});
}

/*inline*/ Location LexerCore::end_location(const RawToken& token) {
  return machine().locations.locate(token, token.text.size());
}

/*inline*/ Location LexerCore::location(std::uint64_t offset) {
  return machine().locations.locate(offset);
}

/*inline*/ Locations LexerCore::locations_of(const Rows& rows) {
  if (rows.size == 0) return {};
  const bool is_built_in_order = front.batch.is_started() &&
                                 rows.begins == front.batch.rows().begins &&
                                 front.batch.is_in_order();
  if (!is_built_in_order || !front.can_seek_line(rows.input, rows.text, rows.base))
    return {machine().locations.locate(rows), rows.size};
  const auto locate = [&](Location* out) {
    front.line.seek_each(rows, rows.input.end_of_text(rows.text, rows.base),
                         front.program->screening.text, out);
  };
  return {front.batch.locations(*front.program, rows, locate), rows.size};
}

/*inline*/ void LexerCore::set_next_line(std::uint64_t number,
                                         std::optional<std::string_view> name) {
  machine().set_next_line(number, name);
}

/*inline*/ std::string_view LexerCore::input_name(const RawToken& token) {
  return has_machine_ ? machine().locations.input_name(token) : std::string_view();
}

/*inline*/ void LexerCore::set_input_name(std::string_view name) {
  machine().locations.numbering.name_input(machine().inputs, machine().inputs.current(), name);
}

/*inline*/ std::string_view LexerCore::line_text(const RawToken& token) {
  return machine().locations.line_text(token);
}

// Conditions, values and backtracking

/*inline*/ std::uint32_t LexerCore::condition() {
  return front.program->screening.condition_of(machine().matcher.mode());
}

/*inline*/ bool LexerCore::change_condition(ChangeVerb verb, std::uint32_t target) {
  return machine().screener.change_condition(verb, target);
}

/*inline*/ void LexerCore::release_strings() { machine().release_strings(); }
/*inline*/ RawCheckpoint LexerCore::save() { return machine().save(); }
/*inline*/ bool LexerCore::restore(const RawCheckpoint& point) { return machine().restore(point); }

/*inline*/ bool LexerCore::seek(std::uint64_t offset) {
  const bool has_stalled = has_machine_ && !machine().matcher.stalls().empty();
  return (!has_stalled && front.seek_in_view(offset)) || machine().seek(offset);
}

// For actions

/*inline*/ const RawToken& LexerCore::match() { return machine().screener.match(); }
/*inline*/ bool LexerCore::at_line_start() { return machine().screener.is_match_at_line_start(); }
/*inline*/ void LexerCore::set_value(Value value) { machine().screener.set_value(value); }
/*inline*/ void LexerCore::less(std::size_t length) { machine().screener.less(length); }

/*inline*/ void LexerCore::queue(std::uint32_t kind, std::size_t from, std::size_t length) {
  const RawToken& whole = match();
  from = std::min(from, whole.text.size());
  machine().queue.queue(
      {kind, 0, whole.input, whole.text.substr(from, length), whole.offset + from});
}

}  // namespace lexgen::runtime

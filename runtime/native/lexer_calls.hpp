// The calls of the interface that are not inlined. Each goes to the part of the machine that owns
// the fact. With a separate header, only the source file has these, and all that they include.
#pragma once

#include <algorithm>
#include <new>
#include <utility>

#include "runtime/native/lexer.hpp"
#include "runtime/native/machine/machine.hpp"

namespace lexgen::runtime {

// The machine

template <class Self, class Vocabulary>
auto BasicLexer<Self, Vocabulary>::yy_machine() const -> yy_Machine& {
  if (!yy_has_machine) yy_make_machine();
  return *std::launder(reinterpret_cast<yy_Machine*>(yy_room));
}

template <class Self, class Vocabulary>
[[gnu::noinline]] void BasicLexer<Self, Vocabulary>::yy_make_machine() const {
  static_assert(sizeof(yy_Machine) <= sizeof yy_room &&
                alignof(yy_Machine) <= alignof(std::max_align_t));
  new (yy_room) yy_Machine(yy_front);
  yy_has_machine = true;
}

template <class Self, class Vocabulary>
[[gnu::noinline]] void BasicLexer<Self, Vocabulary>::yy_drop_machine() {
  yy_machine().~yy_Machine();
  yy_has_machine = false;
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_take_over(BasicLexer& other) {
  if (yy_has_machine) yy_drop_machine();
  yy_front = std::exchange(other.yy_front, {other.yy_front.vocabulary, {}});
  yy_front.located = {};
  if (!other.yy_has_machine) return;
  (new (yy_room) yy_Machine(std::move(other.yy_machine())))->matcher().attach(yy_front);
  yy_has_machine = true;
  other.yy_drop_machine();
}

// Input

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_reset(std::string_view bytes, const ScanState* state) {
  yy_machine().reset(bytes, state);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_reset(std::string&& bytes, const ScanState* state) {
  yy_machine().reset(std::move(bytes), state);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_reset(Reader&& reader, const ScanState* state) {
  yy_machine().reset(std::move(reader), state);
}

template <class Self, class Vocabulary>
ScanState BasicLexer<Self, Vocabulary>::scan_state() const {
  return yy_machine().scan_state();
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_push(std::string_view bytes) {
  yy_machine().push_input(bytes);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_push(std::string&& bytes) {
  yy_machine().push_input(std::move(bytes));
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_push(Reader&& reader) {
  yy_machine().push_input(std::move(reader));
}

template <class Self, class Vocabulary>
bool BasicLexer<Self, Vocabulary>::pop_input() {
  return yy_machine().screener().token_queue().pop_input();
}

template <class Self, class Vocabulary>
std::size_t BasicLexer<Self, Vocabulary>::input_depth() const {
  return yy_machine().matcher().inputs().depth();
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::feed(std::string_view chunk) {
  if (Stream* stream = yy_machine().matcher().inputs().at_depth(0).stream()) stream->feed(chunk);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::finish() {
  if (Stream* stream = yy_machine().matcher().inputs().at_depth(0).stream()) stream->finish();
}

template <class Self, class Vocabulary>
std::error_code BasicLexer<Self, Vocabulary>::read_error() const {
  return yy_machine().screener().read_error();
}

// Settings

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::set_interactive(bool is_interactive) {
  yy_machine().matcher().set(&MatcherSettings::is_interactive, is_interactive);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::set_max_token_length(std::uint64_t bytes) {
  yy_machine().matcher().set(&MatcherSettings::max_token_length,
                             std::min(bytes, MatcherSettings().max_token_length));
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::limit_vectors(Vectors most) {
  yy_machine().matcher().set(&MatcherSettings::vectors, most);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::listen(Channel channel,
                                          std::function<void(const Token&)> listener) {
  yy_machine().screener().listen(static_cast<std::size_t>(channel), std::move(listener));
}

// Tokens

template <class Self, class Vocabulary>
[[gnu::noinline]] auto BasicLexer<Self, Vocabulary>::yy_scan(const Byte* first, const Byte* last,
                                                             std::uint32_t tag) -> const Token& {
  return yy_machine().screener().next(static_cast<Self&>(*this), {first, last, tag});
}

template <class Self, class Vocabulary>
[[gnu::noinline]] auto BasicLexer<Self, Vocabulary>::next_batch() -> Batch {
  return yy_machine().next_batch(static_cast<Self&>(*this));
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_for_each_batch(
    unsigned threads, const std::function<void(const Batch&)>& consume) {
  yy_machine().for_each_batch(static_cast<Self&>(*this), threads, consume);
}

// Places

template <class Self, class Vocabulary>
[[gnu::noinline]] Location BasicLexer<Self, Vocabulary>::yy_locate(std::uint16_t row, InputId input,
                                                                   std::string_view bytes,
                                                                   std::uint64_t offset) const {
  return yy_machine().locations().locate(Token{Kind::End, row, input, bytes, offset});
}

template <class Self, class Vocabulary>
Location BasicLexer<Self, Vocabulary>::end_location(const Token& token) const {
  return yy_machine().locations().locate(token, token.text.size());
}

template <class Self, class Vocabulary>
Location BasicLexer<Self, Vocabulary>::location(std::uint64_t offset) const {
  return yy_machine().locations().locate(offset);
}

template <class Self, class Vocabulary>
Locations BasicLexer<Self, Vocabulary>::locations_of(const Batch& batch) const {
  return yy_machine().locations().locate(batch);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::set_next_line(std::uint64_t number) {
  yy_machine().locations().set_next_line(number, std::nullopt);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::set_next_line(std::uint64_t number,
                                                 std::string_view input_name) {
  yy_machine().locations().set_next_line(number, input_name);
}

template <class Self, class Vocabulary>
std::string_view BasicLexer<Self, Vocabulary>::input_name(const Token& token) const {
  return yy_machine().locations().input_name(token);
}

// Start conditions

template <class Self, class Vocabulary>
auto BasicLexer<Self, Vocabulary>::condition() const -> Condition {
  const auto& matcher = yy_machine().matcher();
  return static_cast<Condition>(matcher.grammar().screening().condition_of(matcher.place().mode));
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::begin(Condition target) {
  yy_machine().screener().change_condition(kBegin, static_cast<std::uint32_t>(target));
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::push(Condition target) {
  yy_machine().screener().change_condition(kPush, static_cast<std::uint32_t>(target));
}

template <class Self, class Vocabulary>
bool BasicLexer<Self, Vocabulary>::pop() {
  return yy_machine().screener().change_condition(kPop, 0);
}

// Values

template <class Self, class Vocabulary>
Symbols& BasicLexer<Self, Vocabulary>::symbols() {
  return yy_machine().screener().values().symbols();
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_use_symbols(std::unique_ptr<Symbols> table) {
  yy_machine().matcher().forget_what_is_ahead();
  yy_machine().screener().values().borrow(std::move(table));
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::release_strings() {
  yy_machine().release_strings();
}

// Backtracking

template <class Self, class Vocabulary>
auto BasicLexer<Self, Vocabulary>::save() const -> Checkpoint {
  return yy_machine().save();
}

template <class Self, class Vocabulary>
bool BasicLexer<Self, Vocabulary>::restore(const Checkpoint& point) {
  return yy_machine().restore(point);
}

// For actions

template <class Self, class Vocabulary>
auto BasicLexer<Self, Vocabulary>::token() const -> const Token& {
  return yy_machine().screener().match();
}

template <class Self, class Vocabulary>
bool BasicLexer<Self, Vocabulary>::at_line_start() const {
  return yy_machine().screener().is_match_at_line_start();
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::yy_set_value(Value value) {
  yy_machine().screener().set_value(value);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::less(std::size_t length) {
  yy_machine().screener().less(length);
}

template <class Self, class Vocabulary>
void BasicLexer<Self, Vocabulary>::queue(Kind kind, std::size_t from, std::size_t length) {
  from = std::min(from, text().size());
  yy_machine().screener().token_queue().queue(
      {kind, 0, token().input, text().substr(from, length), token().offset + from});
}

}  // namespace lexgen::runtime

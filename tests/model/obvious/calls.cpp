// The model's calls, apart from the scanning that they lead to.
#include <algorithm>
#include <utility>

#include "tests/model/obvious/obvious_lexer.hpp"

namespace lexgen::model {

void ObviousLexer::take_batch(std::size_t size) {
  std::vector<Item> items;
  while (items.size() < size) items.push_back(take());
  batch_ = std::make_shared<std::vector<Item>>(std::move(items));
}

bool ObviousLexer::is_like(const ObviousLexer& other) const {
  return state_ == other.state_ && open_ == other.open_ && postponed_ == other.postponed_ &&
         checkpoint_ == other.checkpoint_ && remembered_ == other.remembered_ &&
         remembered_line_start_ == other.remembered_line_start_ &&
         remembered_width_ == other.remembered_width_ &&
         std::ranges::all_of(open_, [&](std::size_t i) { return inputs_[i] == other.inputs_[i]; });
}

const Input& ObviousLexer::input_of(const Token& token) const {
  return inputs_[std::any_cast<const Item&>(token).input];
}

bool ObviousLexer::is_from_before_reset(const Token& token) const {
  return std::any_cast<const Item&>(token).input < open_.front();
}

Token ObviousLexer::peek() {
  if (front().is_hunger || front().thrown) return take();
  return front();
}

TokenParts ObviousLexer::parts(const Token& token) const {
  const auto& item = std::any_cast<const Item&>(token);
  const Value& value = item.value;
  return {item.kind,  item.offset,  text_of(item), value.integer,
          value.real, value.symbol, value.string,  value.message};
}

Groups ObviousLexer::groups(const Token& token) const {
  const auto& item = std::any_cast<const Item&>(token);
  return item.kind == kError ? Groups() : item.groups;
}

Place ObviousLexer::location(const Token& token) const {
  return input_of(token).place(std::any_cast<const Item&>(token).offset);
}

Place ObviousLexer::end_location(const Token& token) const {
  const auto& item = std::any_cast<const Item&>(token);
  return input_of(token).place(item.offset + item.length);
}

void ObviousLexer::set_next_line(std::uint64_t line, std::optional<std::string_view> name) {
  const bool is_empty = is_acting_ ? match_.length == 0 : input().offset == 0;
  input().set_next_line(input().offset - (is_empty ? 0 : 1), line, name);
}

std::string_view ObviousLexer::input_name(const Token& token) const {
  return input_of(token).name(std::any_cast<const Item&>(token).offset);
}

std::string_view ObviousLexer::text_of(const Item& item) const {
  return inputs_[item.input].text().substr(item.offset, item.length);
}

void ObviousLexer::reset(const Source& source) {
  open_.clear();
  postponed_.clear();
  state_ = {};
  has_read_error_ = false;
  push_input(source);
}

void ObviousLexer::push_input(const Source& source) {
  (state_.pieces || !postponed_.empty() ? postponed_ : open_).push_back(inputs_.size());
  inputs_.push_back({library_, source});
  if (source.is_in_memory()) inputs_.back().skip_mark();
}

void ObviousLexer::resume(const Source& source) {
  reset(source);
  state_ = remembered_;
  input().offset = 0;
  input().is_resumed = true;
  input().begins_a_line = remembered_line_start_;
  input().first_width = remembered_width_;
}

void ObviousLexer::remember_state() {
  remembered_ = state_;
  remembered_.pieces.reset();
  remembered_.pending.clear();
  remembered_width_ = input().width(rules_->spec().options);
  for (const Item& waiting : state_.pending) {
    if (waiting.kind != kEnd) remembered_.last = KindId{waiting.kind};
  }
  remembered_line_start_ = input().starts_line(input().offset);
}

bool ObviousLexer::pop_input() {
  if (!postponed_.empty()) {
    postponed_.pop_back();
    return true;
  }
  if (input_depth() == 0) return false;
  if (state_.pieces) {
    const std::ptrdiff_t earlier = std::ssize(state_.pending);
    const Item error = complete(kError, 0, fault());
    state_.pending.insert(state_.pending.begin() + earlier, error);
  }
  open_.pop_back();
  return true;
}

void ObviousLexer::feed(std::string_view chunk) {
  Input& outermost = inputs_[open_.front()];
  if (!outermost.is_finished) outermost.fed += chunk.size();
}

void ObviousLexer::push(std::uint32_t condition) {
  state_.stack.push_back({std::exchange(state_.condition, condition)});
}

bool ObviousLexer::pop_condition() {
  if (state_.stack.empty()) return false;
  state_.condition = state_.stack.back().condition;
  state_.stack.pop_back();
  return true;
}

bool ObviousLexer::pop() {
  if (pop_condition()) return true;
  add_to_queue(consume(kError, 0, fault()));
  return false;
}

void ObviousLexer::save() {
  checkpoint_ = {open_.back(), input(), state_};
  has_saved_in_action_ = is_acting_;
  if (running_ && running_->first == open_.back())
    checkpoint_->input.note_if_stalled(running_->second);
  // The text of a stream's token would not last.
  const auto is_streamed = [&](const Item& item) {
    return !item.thrown && !inputs_[item.input].source.is_in_memory();
  };
  if (std::ranges::any_of(state_.pending, is_streamed)) checkpoint_.reset();
}

bool ObviousLexer::restore() {
  if (!checkpoint_ || checkpoint_->input_number != open_.back() || !input().source.is_in_memory()) {
    return false;
  }
  input() = checkpoint_->input;
  state_ = checkpoint_->state;
  if (!state_.pieces) postponed_.clear();
  return true;
}

bool ObviousLexer::at_line_start() const {
  return inputs_[match_.input].starts_line(match_.offset);
}

std::uint32_t ObviousLexer::error(std::string_view message) {
  match_.value = {.message = std::string(message)};
  return kError;
}

void ObviousLexer::less(std::size_t length) {
  match_.length = std::min(match_.length, length);
  inputs_[match_.input].offset = match_.offset + match_.length;
}

void ObviousLexer::queue(std::uint32_t kind, std::size_t from, std::size_t length) {
  add_to_queue({kind, match_.input, match_.offset + from, std::min(length, match_.length - from)});
}

}  // namespace lexgen::model

// The model's calls, apart from the scanning that they lead to.
#include <algorithm>
#include <utility>

#include "tests/model/obvious/obvious_lexer.hpp"

namespace lexgen::model {
namespace {

bool is_missing(const Source& source) {
  return source.medium == Medium::NamedFile && source.fails_at;
}

}  // namespace

void ObviousLexer::take_batch(std::size_t size) {
  std::vector<Item> items;
  while (items.size() < size) items.push_back(take());
  batch_ = std::make_shared<std::vector<Item>>(std::move(items));
}

bool ObviousLexer::is_like(const ObviousLexer& other) const {
  return current_input().offset == other.current_input().offset && state_ == other.state_ &&
         open_ == other.open_ && postponed_ == other.postponed_ &&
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

Token ObviousLexer::peek_at(std::size_t places) {
  needs_input_ = false;
  const auto is_thrown = [](const Item& item) { return item.thrown.has_value(); };
  if (places < state_.pending.size() && state_.pending[places].is_peeked &&
      std::ranges::none_of(state_.pending, is_thrown))
    return state_.pending[places];
  std::vector<Item> passed;
  const auto put_back = [&] {
    state_.pending.insert(state_.pending.begin(), passed.begin(), passed.end());
  };
  for (;;) {
    const std::optional<KindId> before = state_.last_given();
    if (front().thrown) {
      const Thrown thrown = {*front().thrown};
      state_.pending.pop_front();
      put_back();
      throw Thrown(thrown);
    }
    Item item = take();
    item.is_peeked = true;
    item.last_before = before;
    if (!item.is_hunger) passed.push_back(item);
    if (passed.size() > places || (item.kind == kEnd && state_.pending.empty())) {
      put_back();
      return item;
    }
  }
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

std::string_view ObviousLexer::line_text(const Token& token) const {
  return input_of(token).line(std::any_cast<const Item&>(token).offset);
}

std::string_view ObviousLexer::text_of(const Item& item) const {
  return inputs_[item.input].text().substr(item.offset, item.length);
}

void ObviousLexer::reset(const Source& source) {
  open_.clear();
  postponed_.clear();
  state_ = {};
  has_read_error_ = false;
  open(source);
  if (is_missing(source)) report_missing(consume(kError, 0));
}

void ObviousLexer::push_input(const Source& source) {
  if (!is_missing(source)) return open(source);
  report_missing(is_acting_ || is_heard_ ? match_ : consume(kError, 0));
}

void ObviousLexer::report_missing(const Item& place) {
  add_to_queue({kError, place.input, place.offset, place.length, fault()});
  has_read_error_ = true;
}

void ObviousLexer::open(const Source& source) {
  (state_.pieces || !postponed_.empty() ? postponed_ : open_).push_back(inputs_.size());
  inputs_.push_back({library_, source});
  if (source.medium == Medium::NamedFile) inputs_.back().first_name = kFileName;
  if (source.is_in_memory()) inputs_.back().skip_mark();
}

void ObviousLexer::resume(const Source& source) {
  reset(source);
  state_ = remembered_;
  if (is_missing(source)) report_missing(consume(kError, 0));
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
    if (waiting.kind != kEnd && !waiting.is_peeked) remembered_.last = KindId{waiting.kind};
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
  checkpoint_->input.first_name = input().first_name;
  input() = checkpoint_->input;
  state_ = checkpoint_->state;
  if (!state_.pieces) postponed_.clear();
  return true;
}

bool ObviousLexer::seek(std::uint64_t offset) {
  Input& current = input();
  if (!current.source.is_in_memory() || offset > current.text().size()) return false;
  const std::size_t from = std::exchange(current.offset, offset);
  current.skip_mark();
  current.has_ended &= current.offset == from;
  if (!is_acting_ || match_.input != open_.back() || match_.offset != current.offset)
    current.stalls.clear();
  state_.last = state_.last_given();
  state_.pending.clear();
  state_.pieces.reset();
  enter_postponed();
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

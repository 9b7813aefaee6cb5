// Keeps all that is not the match itself in the parser's order: queued tokens, pushed inputs, and
// the kind of the last token. While a token of several pieces is open, they wait for it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/native/machine/matcher.hpp"

namespace lexgen::runtime {

inline constexpr std::string_view kUnfinished = "the input ends inside a token";

/// Returns true, as the screener does for a token.
inline bool fail(RawToken& token, std::string_view message) {
  token.kind = kErrorTag;
  token.value = Value::of_message(message);
  return true;
}

class TokenQueue {
 public:
  void link(Front& front, InputStack& inputs, Matcher& matcher) {
    front_ = &front;
    inputs_ = &inputs;
    matcher_ = &matcher;
  }

  void queue(const RawToken& token) {
    if (matcher_->has_open_token()) return postponed_tokens_.push({token});
    pin(token);
    front_->pending.queue({token, matcher_->mode()});
    note_kind_behind(token.kind);
  }

  /// An empty one, where the lexer stands.
  void queue_error(std::string_view message) {
    queue(empty_error(message));
    set_starved(false);
  }

  template <class Visit>
  void for_each_waiting(Visit visit) const {
    front_->pending.for_each(visit);
    for (std::size_t i = 0; i < postponed_tokens_.size(); ++i) visit(postponed_tokens_[i].token);
  }

  /// Gives a checkpoint the tokens that wait. Returns false if one lies in a stream.
  bool save(RawCheckpoint& point) {
    if (!front_->pending.preserve(point.held_text)) return false;
    point.pending = front_->pending;
    if (!matcher_->has_open_token()) return true;
    if (!postponed_tokens_.preserve()) return false;
    point.postponed = postponed_tokens_;
    return true;
  }

  /// They wait again, in place of all others.
  void restore(const RawCheckpoint& point) {
    const auto keep = [this](std::string_view text) { return front_->values.strings().keep(text); };
    start_anew(point.open_token);
    front_->pending = point.pending;
    front_->pending.revive(point.held_text, keep);
    if (!matcher_->has_open_token()) return;
    postponed_tokens_ = point.postponed;
    postponed_tokens_.revive(keep);
  }

  /// Whether the last thing that the parser was told is that the fed chunks are used up.
  void set_starved(bool is_starved) { front_->is_starved = is_starved; }

  void push_input(Input input) {
    set_starved(false);
    if (matcher_->has_open_token() || !postponed_inputs_.empty()) {
      postponed_inputs_.push_back(std::move(input));
    } else {
      matcher_->push(std::move(input));
    }
  }

  /// Returns false if the input is the outermost.
  bool pop_input() {
    if (!postponed_inputs_.empty()) {
      postponed_inputs_.pop_back();
      return true;
    }
    if (inputs_->depth() == 0) return false;
    if (matcher_->has_open_token()) {
      const RawToken error = widened(empty_error(kUnfinished));
      matcher_->set_open_token(std::nullopt);
      queue(error);
      close_token();
    }
    set_starved(false);
    return matcher_->pop();
  }

  /// The parser is given a token of this kind, ahead of any that wait.
  void note_kind(std::uint32_t kind) {
    if (!screening().has_contexts()) return;
    Pending& pending = front_->pending;
    pending.set_mode_before(screening().after_kind(pending.mode_before(), kind));
    if (!pending.has_token()) note_kind_behind(kind);
  }

  /// A mode whose context is that of the last token that the parser was given.
  std::uint32_t mode_after_given() const {
    return front_->pending.empty() ? matcher_->mode() : front_->pending.mode_before();
  }

  void pin(const RawToken& token) { inputs_->pin(token.input, token.text, token.offset); }

  /// Forgets all that waits, but for the inputs of a token that is open again.
  void start_anew(std::optional<std::uint64_t> open_token) {
    drop_tokens();
    matcher_->set_open_token(open_token);
    if (!open_token) postponed_inputs_.clear();
  }

  /// Also one that is open.
  void drop_tokens() {
    matcher_->set_open_token(std::nullopt);
    postponed_tokens_.clear();
    front_->pending.clear();
    set_starved(false);
  }

  /// If a token is open, makes its last piece the whole.
  void complete_token(RawToken& piece) {
    if (!matcher_->has_open_token()) return;
    if (piece.offset >= *matcher_->open_token()) piece = widened(piece);
    close_token();
  }

  /// The text that complete_token() would give a piece.
  std::string_view whole_text(const RawToken& piece) const {
    const bool is_last = matcher_->has_open_token() && piece.offset >= *matcher_->open_token();
    return is_last ? widened(piece).text : piece.text;
  }

  void enter_postponed_inputs() {
    if (matcher_->has_open_token()) return;
    for (Input& input : postponed_inputs_) matcher_->push(std::move(input));
    postponed_inputs_.clear();
  }

 private:
  const Screening& screening() const { return front_->program->screening; }

  /// A token of this kind is now the last in the parser's order.
  void note_kind_behind(std::uint32_t kind) {
    if (screening().has_contexts())
      matcher_->set_mode(screening().after_kind(matcher_->mode(), kind));
  }

  RawToken empty_error(std::string_view message) const {
    const Byte* here = matcher_->position().cursor;
    RawToken error = matcher_->token_of({here, here, kErrorTag});
    fail(error, message);
    return error;
  }

  /// From the start of the open token to the end of this one.
  RawToken widened(RawToken token) const {
    const auto earlier = static_cast<std::size_t>(token.offset - *matcher_->open_token());
    token.set_own_text(token.own_text());
    token.text = {token.text.data() - earlier, token.text.size() + earlier};
    token.offset -= earlier;
    return token;
  }

  void close_token() {
    matcher_->set_open_token(std::nullopt);
    // A stream has moved their text since.
    for (std::size_t i = 0; i < postponed_tokens_.size(); ++i) {
      RawToken token = postponed_tokens_[i].token;
      token.text = {as_chars(matcher_->window().at(token.offset)), token.text.size()};
      queue(token);
    }
    postponed_tokens_.clear();
  }

  Front* front_ = nullptr;
  InputStack* inputs_ = nullptr;
  Matcher* matcher_ = nullptr;

  SharedQueue postponed_tokens_;
  std::vector<Input> postponed_inputs_;
};

}  // namespace lexgen::runtime

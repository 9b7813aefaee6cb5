// Keeps all that is not the match itself in the parser's order: queued tokens, pushed inputs, and
// the kind of the last token. While a token of several pieces is open, they wait for it.
#pragma once

#include <algorithm>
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
template <class Kind>
bool fail(BasicToken<Kind>& token, std::string_view message) {
  token.kind = Kind::Error;
  token.value = Value::of_message(message);
  return true;
}

template <class Grammar>
class TokenQueue {
  static constexpr Features kFeatures = Grammar::features;
  using Kind = typename Grammar::Kind;
  using Token = BasicToken<Kind>;

 public:
  explicit TokenQueue(typename Matcher<Grammar>::FrontPart& front) : matcher_(front) {}

  Matcher<Grammar>& matcher() { return matcher_; }
  Pending<Token>& pending() { return matcher_.front().pending; }

  void queue(const Token& token) {
    if (matcher_.has_open_token()) return postponed_.tokens.push_back(token);
    pin(token);
    pending().queue(token);
    if (kFeatures.has_contexts) note_kind(token.kind);
  }

  template <class Visit>
  void for_each_waiting(Visit visit) {
    pending().for_each(visit);
    std::for_each(postponed_.tokens.begin(), postponed_.tokens.end(), visit);
  }

  void push_input(Input input) {
    matcher_.front().is_starved = false;
    if (matcher_.has_open_token() || !postponed_.inputs.empty()) {
      postponed_.inputs.push_back(std::move(input));
    } else {
      matcher_.push(std::move(input));
    }
  }

  /// Returns false if the input is the outermost.
  bool pop_input() {
    if (!postponed_.inputs.empty()) {
      postponed_.inputs.pop_back();
      return true;
    }
    if (matcher_.has_open_token() && matcher_.inputs().depth() != 0) {
      postponed_.tokens.insert(postponed_.tokens.begin(), widened(empty_error(kUnfinished)));
      close_token();
    }
    return matcher_.pop();
  }

  /// A token of this kind is now the last in the parser's order.
  void note_kind(Kind kind) {
    matcher_.set_mode(matcher_.grammar().screening().after_kind(matcher_.place().mode,
                                                                static_cast<std::uint32_t>(kind)));
  }

  void pin(const Token& token) { matcher_.inputs().pin(token.input, token.text, token.offset); }

  Token empty_error(std::string_view message) const {
    const Byte* here = matcher_.place().cursor;
    Token error = matcher_.token_of({here, here, kErrorTag});
    fail(error, message);
    return error;
  }

  /// Forgets all that waits, but for the inputs of a token that is open again.
  void start_anew(std::optional<std::uint64_t> open_token) {
    matcher_.set_open_token(open_token);
    postponed_.tokens.clear();
    if (!open_token) postponed_.inputs.clear();
    pending().clear();
    matcher_.front().is_starved = false;
  }

  /// If a token is open, makes its last piece the whole.
  void complete_token(Token& piece) {
    if (!matcher_.has_open_token()) return;
    if (piece.offset >= *matcher_.open_token()) piece = widened(piece);
    close_token();
  }

  void enter_postponed_inputs() {
    if (matcher_.has_open_token()) return;
    for (Input& input : postponed_.inputs) matcher_.push(std::move(input));
    postponed_.inputs.clear();
  }

 private:
  struct Postponed {
    std::vector<Token> tokens;
    std::vector<Input> inputs;
  };

  /// From the start of the open token to the end of this one.
  Token widened(Token token) const {
    const auto earlier = static_cast<std::size_t>(token.offset - *matcher_.open_token());
    token.set_own_text(token.own_text());
    token.text = {token.text.data() - earlier, token.text.size() + earlier};
    token.offset -= earlier;
    return token;
  }

  void close_token() {
    matcher_.set_open_token(std::nullopt);
    // A stream has moved their text since.
    for (Token& token : postponed_.tokens) {
      token.text = {as_chars(matcher_.window().at(token.offset)), token.text.size()};
      queue(token);
    }
    postponed_.tokens.clear();
  }

  Matcher<Grammar> matcher_;
  Postponed postponed_;
};

}  // namespace lexgen::runtime

// Turns matches into tokens, one at a time and in order: runs the screener words, the C++ code of
// the spec's actions, and the listeners.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "runtime/native/tokens/matcher.hpp"
#include "runtime/native/tokens/stall_guard.hpp"
#include "runtime/native/values/convert.hpp"

namespace lexgen::runtime {

/// `Self` is the generated class, which has the C++ code.
template <class Self, class Grammar>
class Screener {
  static constexpr Features kFeatures = Grammar::features;

 public:
  using Kind = typename Grammar::Kind;
  using Token = BasicToken<Kind>;
  using Listener = std::function<void(const Token&)>;

  explicit Screener(typename Matcher<Grammar>::FrontPart& front) : matcher_(front) {}

  Matcher<Grammar>& matcher() { return matcher_; }
  ValueStore& values() { return values_; }
  Pending<Token>& pending() { return matcher_.front().pending; }
  const ConditionStack& stack() const { return stack_; }
  std::error_code read_error() const { return read_error_; }

  /// The match of the action that is running. Nothing but the screener and that action changes it.
  const Token& match() const { return match_; }
  bool is_acting() const { return is_acting_; }
  bool is_match_at_line_start() const { return is_match_at_line_start_; }

  // Scanning

  /// The next token, starting with what Front::try_direct() gave.
  const Token& next(Self& self, Match found) {
    if constexpr (kFeatures.has_lanes && kFeatures.has_symbols) {
      if (matcher_.open_new_name(values_)) return match_ = matcher_.front().take_row();
    }
    return scan(self, found);
  }

  [[gnu::noinline]] const Token& scan(Self& self, Match found) {
    matcher_.front().is_starved = false;
    while (pending().empty()) {
      if (screen(self, take_match(found, true))) {
        if (match_.input == matcher_.input().id() && !matcher_.front().is_starved) matcher_.open();
        return match_;
      }
      found = pending().empty() ? matcher_.front().template try_direct<false>() : found;
    }
    return match_ = pending().take();
  }

  /// Makes `found` the match, or the next that the matcher has if it is given up. Returns its tag.
  std::uint32_t take_match(Match found, bool may_read) {
    const bool is_resumed = kFeatures.has_delimiters && matcher_.cutter().is_inside_delimiters();
    std::uint32_t tag = found.tag;
    if (tag == kSkipTag) {
      tag = matcher_.next(match_, may_read, values_);
    } else {
      match_ = matcher_.token_of(found);
    }
    if constexpr (kFeatures.has_delimiters) {
      between_ = std::nullopt;
      const bool is_delimited = is_action(tag) && screening().action(tag).delimiter != 0;
      if (!is_delimited && !is_resumed) return tag;
      if (!is_resumed) tag = matcher_.go_on_to_closer(match_, tag, may_read, values_);
      const auto& delimiters = matcher_.cutter().last_delimited();
      between_ = match_.text.substr(std::min(delimiters.opener_size(), match_.text.size()));
      match_.set_own_text(match_.text.substr(0, delimiters.opener_size()));
      if (is_action(tag)) between_->remove_suffix(delimiters.closer_size());
    }
    return tag;
  }

  /// Returns whether the match has become a token for the parser.
  bool screen(Self& self, std::uint32_t tag) {
    if (tag == kErrorTag && !explain_match()) return false;
    bool is_token = false;
    if constexpr (kFeatures.has_pieces) {
      const bool follows_pieces = matcher_.has_open_token() && tag != kStarved;
      is_token = follows_pieces ? screen_after_pieces(self, tag) : screen_match(self, tag);
    } else {
      is_token = screen_match(self, tag);
    }
    // What its action has queued comes after it.
    if (kFeatures.has_contexts && is_token && pending().empty()) note_kind(match_.kind);
    return is_token;
  }

  /// Takes up to `most` rows of the run that the matcher has stepped on to, as they lie. It goes
  /// through the stops that only intern or change the condition, and leaves any other.
  BasicBatch<Kind> take_rows(std::size_t most) {
    auto& lookahead = matcher_.lookahead();
    auto& run = lookahead.run();
    const std::size_t first = lookahead.row();
    const std::size_t last = first + std::min(most, run.size - first);
    std::size_t row = first;
    std::uint32_t condition = matcher_.place().condition;
    for (bool fits = true; fits;) {
      row = std::min(lookahead.next_stop(row), last);
      while (row != last && run.intern_if_new_name(row, values_)) {
        row = std::min(lookahead.next_stop(row + 1), last);
      }
      condition = run.place_before(row).condition;
      if (row == last || !screen_in_place(run, row, condition)) break;
      fits = condition == run.place_before(++row).condition;
    }
    matcher_.take_rows(row, condition);
    return run.rows(first, row - first);
  }

  // For actions, and for the caller between tokens

  void set_value(Value value) {
    match_.value = value.has_text()
                       ? value.with_text(values_.strings().keep(value.text(value.type())))
                       : value;
  }

  void less(std::size_t length) {
    match_.set_own_text(match_.own_text());
    match_.text = match_.text.substr(0, length);
    matcher_.resume_after(match_);
  }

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
      Token error = empty_error(kUnfinished);
      postponed_.tokens.insert(postponed_.tokens.begin(), widened(error));
      close_token();
    }
    return matcher_.pop();
  }

  /// On an empty stack a pop returns false, and queues an error.
  bool change_condition(ChangeVerb verb, std::uint32_t target) {
    std::uint32_t condition = matcher_.place().condition;
    if (apply(verb + kChangeVerbs * target, condition)) {
      matcher_.set_condition(condition);
      return true;
    }
    queue(empty_error(kEmptyStack));
    matcher_.front().is_starved = false;
    return false;
  }

  /// Forgets all that depends on the text before the place.
  void start_anew(ConditionStack stack, std::optional<std::uint64_t> open_token) {
    matcher_.set_open_token(open_token);
    postponed_.tokens.clear();
    if (!open_token) postponed_.inputs.clear();
    stack_ = std::move(stack);
    pending().clear();
    stalls_.clear();
    matcher_.front().is_starved = false;
  }
  void forget_read_error() { read_error_ = {}; }

  void listen(std::size_t channel, Listener listener) {
    listeners_.resize(std::max(listeners_.size(), channel + 1));
    listeners_[channel] = listener ? std::make_shared<Listener>(std::move(listener)) : nullptr;
  }

 private:
  static constexpr std::string_view kEmptyStack = "pop with no start condition on the stack";
  static constexpr std::string_view kUnfinished = "the input ends inside a token";

  /// What has been asked for while a token was open, and takes effect after it.
  struct Postponed {
    std::vector<Token> tokens;
    std::vector<Input> inputs;
  };

  class Acting {
   public:
    explicit Acting(bool& is_acting) : is_acting_(is_acting) { is_acting_ = true; }
    Acting(const Acting&) = delete;
    Acting& operator=(const Acting&) = delete;
    ~Acting() { is_acting_ = false; }

   private:
    bool& is_acting_;
  };

  const Screening& screening() const { return matcher_.grammar().screening(); }

  /// A token of this kind is now the last in the parser's order.
  void note_kind(Kind kind) {
    matcher_.set_condition(
        screening().after_kind(matcher_.place().condition, static_cast<std::uint32_t>(kind)));
  }

  void pin(const Token& token) { matcher_.inputs().pin(token.input, token.text, token.offset); }

  static bool fail(Token& token, std::string_view message) {
    token.kind = Kind::Error;
    token.value = Value::of_message(message);
    return true;
  }

  /// Gives unmatched text its message. Returns false if it has taken the match back instead.
  [[gnu::noinline]] bool explain_match() {
    const Byte* begin = as_bytes(match_.text.data());
    if (is_too_early_to_explain(matcher_.window(), begin)) {
      matcher_.match_again(begin);
      return false;
    }
    const char* message = explain_unmatched(matcher_.window(), begin, matcher_.input().opening(),
                                            screening().text.is_unicode);
    return message == nullptr || fail(match_, message);
  }

  Token empty_error(std::string_view message) const {
    const Byte* here = matcher_.place().cursor;
    Token error = matcher_.token_of({here, here, kErrorTag});
    fail(error, message);
    return error;
  }

  bool is_action(std::uint32_t tag) const {
    return tag >= screening().kind_count && tag < kEndOfInput;
  }

  bool screen_match(Self& self, std::uint32_t tag) {
    bool is_token = true;
    match_.set_own_tag(tag < kEndOfInput ? tag : kSkipTag);
    if (tag < screening().kind_count) {
      match_.kind = static_cast<Kind>(tag);
    } else if (tag >= kEndOfInput) {
      is_token = screen_signal(self, tag);
    } else if constexpr (kFeatures.has_actions) {
      is_token = run_guarded(self, tag);
    }
    if (is_token && tag != kStarved) pin(match_);
    return is_token;
  }

  // Tokens of several pieces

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

  /// Makes the match the whole token.
  void complete_token() {
    if (!matcher_.has_open_token()) return;
    if (match_.offset >= *matcher_.open_token()) match_ = widened(match_);
    close_token();
  }

  void enter_postponed_inputs() {
    if (matcher_.has_open_token()) return;
    for (Input& input : postponed_.inputs) matcher_.push(std::move(input));
    postponed_.inputs.clear();
  }

  bool screen_after_pieces(Self& self, std::uint32_t tag) {
    if (!is_action(tag) || !screening().action(tag).is_piece) {
      if (tag != kErrorTag) match_.value = {};
      complete_token();
    }
    if (tag == kEndOfInput && !may_end_rule_complete()) tag = kErrorTag, fail(match_, kUnfinished);
    bool is_token = false;
    const std::exception_ptr failure =
        failure_of([&] { is_token = tag != kSkipTag && screen_match(self, tag); });
    enter_postponed_inputs();
    if (failure) std::rethrow_exception(failure);
    return is_token;
  }

  bool may_end_rule_complete() const {
    const std::uint32_t tag = screening().end_tags[matcher_.place().condition];
    return tag != kSkipTag && screening().action(tag).completes;
  }

  // The end of an input, and other signals

  [[gnu::noinline]] bool screen_signal(Self& self, std::uint32_t tag) {
    if (tag == kStarved) return matcher_.front().is_starved = true;
    const Byte* end = as_bytes(match_.text.data()) + match_.text.size();
    if (tag == kEndOfInput) return screen_end(self, end);
    if constexpr (kFeatures.has_delimiters) {
      if (tag == kNotClosed) {
        const auto& delimited = matcher_.cutter().last_delimited();
        return fail(match_, values_.strings().keep(
                                delimited.complaint(between_->data() - delimited.opener_size())));
      }
    }
    if (tag == kTooLong) {
      match_.text =
          match_.text.substr(0, static_cast<std::size_t>(std::min<std::uint64_t>(
                                    match_.text.size(), matcher_.settings().max_token_length)));
      fail(match_, "token is longer than the limit");
    } else {
      read_error_ = matcher_.input().error();
      const char* fault = matcher_.input().fault();
      const std::string cause = fault != nullptr ? fault
                                : read_error_ == std::errc::bad_file_descriptor
                                    ? "the file is not open"
                                    : read_error_.message();
      fail(match_, values_.strings().keep("cannot read the input: " + cause));
    }
    matcher_.end_input(end);
    return true;
  }

  bool screen_end([[maybe_unused]] Self& self, const Byte* end) {
    if (!matcher_.has_ended()) {
      matcher_.end_input(end);
      if constexpr (kFeatures.has_end_rules) {
        const std::uint32_t tag = screening().end_tags[matcher_.place().condition];
        if (tag != kSkipTag) return run(self, tag);
      }
    }
    if (!matcher_.pop()) return true;
    matcher_.inputs().free_unpinned();
    return false;
  }

  // Actions

  /// A match that leaves the place as it was must change something else, or it would recur.
  bool run_guarded(Self& self, std::uint32_t tag) {
    if constexpr (kFeatures.may_stall()) {
      const StallGuard::Visit visit = {match_.input, match_.offset, matcher_.place().condition,
                                       stack_.size()};
      if (stalls_.would_recur(visit)) return pass_character();
      const bool is_token = run(self, tag);
      if (matcher_.offset() == visit.offset && matcher_.input().id() == visit.input) {
        stalls_.add(visit);
      }
      return is_token;
    } else {
      return run(self, tag);
    }
  }

  [[gnu::noinline]] bool pass_character() {
    const Byte* begin = as_bytes(match_.text.data());
    const std::size_t length =
        screening().text.is_unicode
            ? Utf8::yy_character_length(begin, distance(begin, matcher_.window().limit))
            : 1;
    const Byte* end = begin + std::max<std::size_t>(length, 1);
    matcher_.move_to({end, matcher_.place().condition});
    match_ = matcher_.token_of({begin, end, kErrorTag});
    complete_token();
    return fail(match_, "a rule matches here without taking any text");
  }

  bool run(Self& self, std::uint32_t tag) {
    const Action& action = screening().action(tag);
    if constexpr (kFeatures.has_code || kFeatures.has_channels || kFeatures.is_observed) {
      is_match_at_line_start_ = matcher_.window().at_line_start(as_bytes(match_.text.data()));
    }
    if constexpr (kFeatures.is_observed) self.yy_before_action(tag - screening().kind_count);
    match_.kind = static_cast<Kind>(action.kind);
    if (action.kind == kErrorTag) fail(match_, action.message);
    const bool is_converted = convert_match(action);
    const bool is_sound = change_conditions(action) && is_converted;
    std::optional<Kind> kind;
    const bool is_piece = kFeatures.has_pieces && action.is_piece;
    // A piece's is Kind::End, so that its code can tell it to `skip`.
    if (action.kind != kSkipTag || !is_sound || is_piece) kind = match_.kind;
    if (is_piece && !matcher_.has_open_token()) matcher_.set_open_token(match_.offset);
    if constexpr (kFeatures.has_code) {
      if (action.code != 0 && is_sound) {
        const Acting acting(is_acting_);
        kind = self.yy_run_code(action.code, kind);
      }
    }
    if (is_piece && kind == Kind::End) {
      kind = std::nullopt;
    } else if (is_piece) {
      complete_token();
      enter_postponed_inputs();
    }
    if (kind) match_.kind = *kind;
    if constexpr (kFeatures.is_observed) self.yy_after_action(kind.has_value());
    if (!kFeatures.has_channels || !kind || action.channel == 0 || *kind == Kind::Error) {
      return kind.has_value();
    }
    tell_listener(action.channel - 1);
    return false;
  }

  void tell_listener(std::size_t channel) {
    if (channel >= listeners_.size() || !listeners_[channel]) return;
    // It may put another in its place.
    const std::shared_ptr<Listener> listener = listeners_[channel];
    const Acting acting(is_acting_);
    (*listener)(match_);
  }

  Value value_of(const Action& action, std::string_view text, Between between = std::nullopt) {
    if constexpr (kFeatures.has_symbols) {
      if (action.convert == Convert::Symbol) {
        return intern(matcher_.grammar(), action, text, values_, matcher_.window().limit, between);
      }
    }
    return convert(
        matcher_.grammar(), action, text, [this]() -> StringPool& { return values_.strings(); },
        between);
  }

  bool convert_match(const Action& action) {
    if (!kFeatures.has_values() || action.convert == Convert::Nothing) return true;
    if (match_.value.type() == Value::Type::Nothing)
      match_.value = value_of(action, match_.text, between_);
    if (match_.value.type() != Value::Type::Message) return true;
    match_.kind = Kind::Error;
    return false;
  }

  /// Applies one change to `condition` and the stack. Returns false for a pop of an empty stack.
  bool apply(std::uint32_t change, std::uint32_t& condition) {
    const std::uint32_t verb = change % kChangeVerbs;
    if (verb == kPop) {
      if (stack_.empty()) return false;
      condition = screening().with_condition(condition, stack_.back());
      stack_.pop_back();
      return true;
    }
    if (verb == kPush) stack_.push_back(static_cast<char16_t>(screening().condition_of(condition)));
    condition = screening().with_condition(condition, change / kChangeVerbs);
    return true;
  }

  bool apply_all(const Action& action, std::uint32_t& condition) {
    for (std::uint32_t i = action.first_change; i != action.end_change; ++i) {
      if (!apply(screening().changes[i], condition)) return false;
    }
    return true;
  }

  bool change_conditions(const Action& action) {
    if (!kFeatures.has_changes || action.first_change == action.end_change) return true;
    std::uint32_t condition = matcher_.place().condition;
    const bool is_sound = apply_all(action, condition);
    matcher_.set_condition(condition);
    return is_sound || !fail(match_, kEmptyStack);
  }

  /// Does all that a stop needs, if it is sure to give just its own token as the row has it.
  template <class Rows>
  bool screen_in_place(Rows& run, std::size_t row, std::uint32_t& condition) {
    const std::uint32_t tag = run.tag(row);
    if (!kFeatures.has_actions || tag < screening().kind_count) return false;
    const Action& action = screening().action(tag);
    if (action.kind <= kErrorTag || action.code != 0 || action.channel != 0 ||
        action.delimiter != 0 || run.begins[row] == run.ends[row] || action.pops > stack_.size()) {
      return false;
    }
    if constexpr (kFeatures.has_values()) {
      if (action.convert != Convert::Nothing && run.values[row].type() == Value::Type::Nothing) {
        const Value value = value_of(action, run.text_of(row));
        if (value.type() == Value::Type::Message) return false;
        run.values[row] = value;
      }
    }
    condition = run.place_before_action(row).condition;
    if (kFeatures.has_changes) apply_all(action, condition);
    condition = screening().after_kind(condition, action.kind);
    return true;
  }

  Matcher<Grammar> matcher_;
  ValueStore values_;
  Token match_;
  std::optional<std::string_view> between_;  ///< The text between its delimiters, if it has any.
  Postponed postponed_;
  bool is_acting_ = false;
  bool is_match_at_line_start_ = false;
  ConditionStack stack_;
  StallGuard stalls_;
  std::vector<std::shared_ptr<Listener>> listeners_;
  std::error_code read_error_;
};

}  // namespace lexgen::runtime

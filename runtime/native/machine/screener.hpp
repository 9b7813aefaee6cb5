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

#include "runtime/native/front/stall_guard.hpp"
#include "runtime/native/machine/conditions.hpp"
#include "runtime/native/machine/token_queue.hpp"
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

  explicit Screener(typename Matcher<Grammar>::FrontPart& front) : queue_(front) {}

  TokenQueue<Grammar>& token_queue() { return queue_; }
  Matcher<Grammar>& matcher() { return queue_.matcher(); }
  ValueStore& values() { return values_; }
  Pending<Token>& pending() { return matcher().front().pending; }
  Conditions& conditions() { return conditions_; }
  std::error_code read_error() const { return read_error_; }

  /// The match of the action that is running. Nothing but the screener and that action changes it.
  const Token& match() const { return match_; }
  bool is_acting() const { return is_acting_; }
  bool is_match_at_line_start() const { return is_match_at_line_start_; }

  // Scanning

  /// The next token, starting with what Front::try_direct() gave.
  const Token& next(Self& self, Match found) {
    if constexpr (kFeatures.has_lanes && kFeatures.has_symbols) {
      if (matcher().open_new_name(values_)) return match_ = matcher().front().take_row();
    }
    return scan(self, found);
  }

  [[gnu::noinline]] const Token& scan(Self& self, Match found) {
    matcher().front().is_starved = false;
    while (pending().empty()) {
      if (screen(self, take_match(found, true))) {
        if (match_.input == matcher().input().id() && !matcher().front().is_starved)
          matcher().open();
        return match_;
      }
      found = pending().empty() ? matcher().front().template try_direct<false>() : found;
    }
    return match_ = pending().take();
  }

  /// Makes `found` the match, or the next that the matcher has if it is given up. Returns its tag.
  std::uint32_t take_match(Match found, bool may_read) {
    const bool is_resumed = kFeatures.has_delimiters && matcher().cutter().is_inside_delimiters();
    std::uint32_t tag = found.tag;
    if (tag == kSkipTag) {
      tag = matcher().next(match_, may_read, values_);
    } else {
      match_ = matcher().token_of(found);
    }
    if constexpr (kFeatures.has_delimiters) {
      between_ = std::nullopt;
      if (!screening().is_opener(tag) && !is_resumed) return tag;
      if (!is_resumed) tag = matcher().go_on_to_closer(match_, tag, may_read, values_);
      const auto& delimiters = matcher().cutter().last_delimited();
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
      const bool follows_pieces = matcher().has_open_token() && tag != kStarved;
      is_token = follows_pieces ? screen_after_pieces(self, tag) : screen_match(self, tag);
    } else {
      is_token = screen_match(self, tag);
    }
    // What its action has queued comes after it.
    if (kFeatures.has_contexts && is_token && pending().empty()) queue_.note_kind(match_.kind);
    return is_token;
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
    matcher().resume_after(match_);
  }

  /// Null unless `after` has yet to learn of the running action's token. Its kind is filled in
  /// when the code has returned, and stays Kind::End if the parser gets none.
  std::shared_ptr<const Kind> kind_to_come() {
    if (!kFeatures.has_contexts || !is_acting_) return nullptr;
    if (!kind_to_come_) kind_to_come_ = std::make_shared<Kind>(Kind::End);
    return kind_to_come_;
  }

  /// On an empty stack a pop returns false, and queues an error.
  bool change_condition(ChangeVerb verb, std::uint32_t target) {
    std::uint32_t mode = matcher().place().mode;
    if (conditions_.apply(screening(), verb + kChangeVerbs * target, mode)) {
      matcher().set_mode(mode);
      return true;
    }
    queue_.queue(queue_.empty_error(kEmptyStack));
    matcher().front().is_starved = false;
    return false;
  }

  /// Forgets all that depends on the text before the place.
  void start_anew(ConditionStack stack, std::optional<std::uint64_t> open_token) {
    queue_.start_anew(open_token);
    conditions_.set_stack(std::move(stack));
    stalls_.clear();
  }
  void forget_read_error() { read_error_ = {}; }

  void listen(std::size_t channel, Listener listener) {
    listeners_.resize(std::max(listeners_.size(), channel + 1));
    listeners_[channel] = listener ? std::make_shared<Listener>(std::move(listener)) : nullptr;
  }

 private:
  static constexpr std::string_view kEmptyStack = "pop with no start condition on the stack";
  class Acting {
   public:
    explicit Acting(bool& is_acting) : is_acting_(is_acting) { is_acting_ = true; }
    Acting(const Acting&) = delete;
    Acting& operator=(const Acting&) = delete;
    ~Acting() { is_acting_ = false; }

   private:
    bool& is_acting_;
  };

  const Screening& screening() { return matcher().grammar().screening(); }

  /// Gives unmatched text its message. Returns false if it has taken the match back instead.
  [[gnu::noinline]] bool explain_match() {
    const Byte* begin = as_bytes(match_.text.data());
    if (is_too_early_to_explain(matcher().window(), begin)) {
      matcher().match_again(begin);
      return false;
    }
    const char* message = explain_unmatched(matcher().window(), begin, matcher().input().opening(),
                                            screening().text.is_unicode);
    return message == nullptr || fail(match_, message);
  }

  bool is_action(std::uint32_t tag) { return tag >= screening().kind_count && tag < kEndOfInput; }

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
    if (is_token && tag != kStarved) queue_.pin(match_);
    return is_token;
  }

  // Tokens of several pieces

  bool screen_after_pieces(Self& self, std::uint32_t tag) {
    if (!is_action(tag) || !screening().action(tag).is_piece) {
      if (tag != kErrorTag) match_.value = {};
      queue_.complete_token(match_);
    }
    if (tag == kEndOfInput && !may_end_rule_complete()) tag = kErrorTag, fail(match_, kUnfinished);
    bool is_token = false;
    const std::exception_ptr failure =
        failure_of([&] { is_token = tag != kSkipTag && screen_match(self, tag); });
    queue_.enter_postponed_inputs();
    if (failure) std::rethrow_exception(failure);
    return is_token;
  }

  bool may_end_rule_complete() {
    const std::uint32_t tag = screening().end_tags[matcher().place().mode];
    return tag != kSkipTag && screening().action(tag).completes;
  }

  // The end of an input, and other signals

  [[gnu::noinline]] bool screen_signal(Self& self, std::uint32_t tag) {
    if (tag == kStarved) return matcher().front().is_starved = true;
    const Byte* end = as_bytes(match_.text.data()) + match_.text.size();
    if (tag == kEndOfInput) return screen_end(self, end);
    if constexpr (kFeatures.has_delimiters) {
      if (tag == kNotClosed) {
        const auto& delimited = matcher().cutter().last_delimited();
        return fail(match_, values_.strings().keep(
                                delimited.complaint(between_->data() - delimited.opener_size())));
      }
    }
    if (tag == kTooLong) {
      match_.text =
          match_.text.substr(0, static_cast<std::size_t>(std::min<std::uint64_t>(
                                    match_.text.size(), matcher().settings().max_token_length)));
      fail(match_, "token is longer than the limit");
    } else {
      read_error_ = matcher().input().error();
      const char* fault = matcher().input().fault();
      const std::string cause = fault != nullptr ? fault
                                : read_error_ == std::errc::bad_file_descriptor
                                    ? "the file is not open"
                                    : read_error_.message();
      fail(match_, values_.strings().keep("cannot read the input: " + cause));
    }
    matcher().end_input(end);
    return true;
  }

  bool screen_end([[maybe_unused]] Self& self, const Byte* end) {
    if (!matcher().has_ended()) {
      matcher().end_input(end);
      if constexpr (kFeatures.has_end_rules) {
        const std::uint32_t tag = screening().end_tags[matcher().place().mode];
        if (tag != kSkipTag) return run(self, tag);
      }
    }
    if (!matcher().pop()) return true;
    matcher().inputs().free_unpinned();
    return false;
  }

  // Actions

  /// A match that leaves the place as it was must change something else, or it would recur.
  bool run_guarded(Self& self, std::uint32_t tag) {
    if constexpr (kFeatures.may_stall()) {
      const StallGuard::Visit visit = {match_.input, match_.offset, matcher().place().mode,
                                       conditions_.stack().size()};
      if (stalls_.would_recur(visit)) return pass_character();
      const bool is_token = run(self, tag);
      if (matcher().offset() == visit.offset && matcher().input().id() == visit.input) {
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
            ? Utf8::yy_character_length(begin, distance(begin, matcher().window().limit))
            : 1;
    const Byte* end = begin + std::max<std::size_t>(length, 1);
    matcher().move_to({end, matcher().place().mode});
    match_ = matcher().token_of({begin, end, kErrorTag});
    queue_.complete_token(match_);
    return fail(match_, "a rule matches here without taking any text");
  }

  bool run(Self& self, std::uint32_t tag) {
    const Action& action = screening().action(tag);
    if constexpr (kFeatures.has_code || kFeatures.has_channels || kFeatures.is_observed) {
      is_match_at_line_start_ = matcher().window().at_line_start(as_bytes(match_.text.data()));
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
    if (is_piece && !matcher().has_open_token()) matcher().set_open_token(match_.offset);
    if constexpr (kFeatures.has_code) {
      if (action.code != 0 && is_sound) kind = run_code(self, action, kind);
    }
    if (is_piece && kind == Kind::End) {
      kind = std::nullopt;
    } else if (is_piece) {
      queue_.complete_token(match_);
      queue_.enter_postponed_inputs();
    }
    if (kind) match_.kind = *kind;
    if constexpr (kFeatures.is_observed) self.yy_after_action(kind.has_value());
    if (!kFeatures.has_channels || !kind || action.channel == 0 || *kind == Kind::Error) {
      return kind.has_value();
    }
    tell_listener(action.channel - 1);
    return false;
  }

  std::optional<Kind> run_code(Self& self, const Action& action, std::optional<Kind> kind) {
    if (kFeatures.has_contexts) kind_to_come_.reset();
    const Acting acting(is_acting_);
    kind = self.yy_run_code(action.code, kind);
    if (kFeatures.has_contexts && kind_to_come_ && kind &&
        (action.channel == 0 || kind == Kind::Error)) {
      *kind_to_come_ = *kind;
    }
    return kind;
  }

  void tell_listener(std::size_t channel) {
    if (channel >= listeners_.size() || !listeners_[channel]) return;
    // It may put another in its place.
    const std::shared_ptr<Listener> listener = listeners_[channel];
    kind_to_come_.reset();
    const Acting acting(is_acting_);
    (*listener)(match_);
  }

  bool convert_match(const Action& action) {
    if (!kFeatures.has_values() || action.convert == Convert::Nothing) return true;
    if (match_.value.type() == Value::Type::Nothing)
      match_.value = value_of(matcher().grammar(), action, match_.text, values_,
                              matcher().window().limit, between_);
    if (match_.value.type() != Value::Type::Message) return true;
    match_.kind = Kind::Error;
    return false;
  }

  bool change_conditions(const Action& action) {
    if (!kFeatures.has_changes || action.first_change == action.end_change) return true;
    std::uint32_t mode = matcher().place().mode;
    const bool is_sound = conditions_.apply_all(screening(), action, mode);
    matcher().set_mode(mode);
    return is_sound || !fail(match_, kEmptyStack);
  }

  TokenQueue<Grammar> queue_;
  ValueStore values_;
  Token match_;
  std::optional<std::string_view> between_;  ///< The text between its delimiters, if it has any.
  bool is_acting_ = false;
  bool is_match_at_line_start_ = false;
  std::shared_ptr<Kind> kind_to_come_;
  Conditions conditions_;
  StallGuard stalls_;
  std::vector<std::shared_ptr<Listener>> listeners_;
  std::error_code read_error_;
};

}  // namespace lexgen::runtime

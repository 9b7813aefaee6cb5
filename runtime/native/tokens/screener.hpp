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
    if (found.tag == kSkipTag) return matcher_.next(match_, may_read, values_);
    match_ = matcher_.token_of(found);
    return found.tag;
  }

  /// Returns whether the match has become a token for the parser.
  bool screen(Self& self, std::uint32_t tag) {
    bool is_token = true;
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
    match_.text = match_.text.substr(0, length);
    matcher_.resume_after(match_);
  }

  void queue(const Token& token) {
    pin(token);
    pending().queue(token);
  }

  /// On an empty stack a pop returns false, and queues an error.
  bool change_condition(ChangeVerb verb, std::uint32_t target) {
    std::uint32_t condition = matcher_.place().condition;
    if (apply(verb + kChangeVerbs * target, condition)) {
      matcher_.set_condition(condition);
      return true;
    }
    const Byte* here = matcher_.place().cursor;
    Token error = matcher_.token_of({here, here, kErrorTag});
    fail(error, kEmptyStack);
    queue(error);
    matcher_.front().is_starved = false;
    return false;
  }

  /// Forgets all that depends on the text before the place.
  void start_anew(ConditionStack stack) {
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

  void pin(const Token& token) { matcher_.inputs().pin(token.input, token.text, token.offset); }

  static bool fail(Token& token, std::string_view message) {
    token.kind = Kind::Error;
    token.value = Value::of_message(message);
    return true;
  }

  [[gnu::noinline]] bool screen_signal(Self& self, std::uint32_t tag) {
    if (tag == kStarved) return matcher_.front().is_starved = true;
    const Byte* end = as_bytes(match_.text.data()) + match_.text.size();
    if (tag == kEndOfInput) return screen_end(self, end);
    if (tag == kTooLong) {
      fail(match_, "token is longer than the limit");
    } else {
      read_error_ = matcher_.input().stream()->error();
      const std::string cause = read_error_ == std::errc::bad_file_descriptor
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
    if (action.kind != kSkipTag || !is_sound) kind = match_.kind;
    if constexpr (kFeatures.has_code) {
      if (action.code != 0 && is_sound) {
        const Acting acting(is_acting_);
        kind = self.yy_run_code(action.code, kind);
      }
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

  Value value_of(const Action& action, std::string_view text) {
    if constexpr (kFeatures.has_symbols) {
      if (action.convert == Convert::Symbol) {
        return Value::of_symbol(values_.intern(text, matcher_.window().limit));
      }
    }
    return convert(matcher_.grammar(), action, text,
                   [this]() -> StringPool& { return values_.strings(); });
  }

  bool convert_match(const Action& action) {
    if (!kFeatures.has_values() || action.convert == Convert::Nothing) return true;
    if (match_.value.type() == Value::Type::Nothing) match_.value = value_of(action, match_.text);
    if (match_.value.type() != Value::Type::Message) return true;
    match_.kind = Kind::Error;
    return false;
  }

  /// Applies one change to `condition` and the stack. Returns false for a pop of an empty stack.
  bool apply(std::uint32_t change, std::uint32_t& condition) {
    const std::uint32_t verb = change % kChangeVerbs;
    if (verb == kPop) {
      if (stack_.empty()) return false;
      condition = stack_.back();
      stack_.pop_back();
      return true;
    }
    if (verb == kPush) stack_.push_back(static_cast<char16_t>(condition));
    condition = change / kChangeVerbs;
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
        run.begins[row] == run.ends[row] || action.pops > stack_.size()) {
      return false;
    }
    if constexpr (kFeatures.has_values()) {
      if (action.convert != Convert::Nothing && run.values[row].type() == Value::Type::Nothing) {
        const Value value =
            value_of(action, as_text(run.text + run.begins[row], run.text + run.ends[row]));
        if (value.type() == Value::Type::Message) return false;
        run.values[row] = value;
      }
    }
    condition = run.place_before_action(row).condition;
    if (kFeatures.has_changes) apply_all(action, condition);
    return true;
  }

  Matcher<Grammar> matcher_;
  ValueStore values_;
  Token match_;
  bool is_acting_ = false;
  bool is_match_at_line_start_ = false;
  ConditionStack stack_;
  StallGuard stalls_;
  std::vector<std::shared_ptr<Listener>> listeners_;
  std::error_code read_error_;
};

}  // namespace lexgen::runtime

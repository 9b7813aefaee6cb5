// Turns matches into tokens, one at a time and in order: runs the screener words, the C++ code of
// the spec's actions, and the listeners.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "runtime/native/failure.hpp"
#include "runtime/native/front/spec_code.hpp"
#include "runtime/native/machine/memory_words.hpp"
#include "runtime/native/machine/token_queue.hpp"
#include "runtime/native/match/unmatched.hpp"
#include "runtime/native/values/convert.hpp"

namespace lexgen::runtime {

class Screener {
 public:
  void link(Front& front, InputStack& inputs, Stacks& stacks, Matcher& matcher, TokenQueue& queue) {
    front_ = &front;
    inputs_ = &inputs;
    stacks_ = &stacks;
    matcher_ = &matcher;
    queue_ = &queue;
  }

  /// The match of the action that is running. Nothing but the screener and that action changes it.
  const RawToken& match() const { return match_; }
  bool is_acting() const { return is_acting_; }
  bool is_match_at_line_start() const { return is_match_at_line_start_; }

  // Scanning

  /// The next token, starting with what the direct engine has found and could not finish.
  const RawToken& next(SpecCode code, Match found) {
    queue_->set_starved(false);
    while (front_->pending.empty()) {
      if (screen(code, take_match(found, true))) {
        if (match_.input == matcher_->input().id() && !front_->is_starved) matcher_->open();
        return match_;
      }
      if (!front_->pending.empty()) break;
      const DirectMatch next = front_->try_direct();
      if (next.kind != 0) return match_ = front_->token_in_view<RawToken>(next);
      found = next.match;
    }
    return match_ = front_->pending.take();
  }

  /// Makes `found` the match, or the next that the matcher has if it is given up. Returns its tag.
  std::uint32_t take_match(Match found, bool may_read) {
    const bool is_resumed = matcher_->cutter().is_inside_delimiters();
    std::uint32_t tag = found.tag;
    if (tag == kSkipTag) {
      tag = matcher_->next(match_, may_read);
    } else {
      match_ = matcher_->token_of(found);
    }
    between_ = std::nullopt;
    return screening().is_opener(tag) || is_resumed ? take_delimited(tag, is_resumed, may_read)
                                                    : tag;
  }

  /// Returns whether the match has become a token for the parser.
  bool screen(SpecCode code, std::uint32_t tag) {
    if (tag == kErrorTag && !explain_match()) return false;
    own_offset_ = match_.offset;
    own_mode_ = matcher_->mode();
    const bool follows_pieces = matcher_->has_open_token() && tag != kStarved;
    const bool is_token = follows_pieces ? screen_after_pieces(code, tag) : screen_match(code, tag);
    const bool is_aside = may_have(kIsOnChannel) && std::exchange(is_delivered_, false);
    if (is_token && !is_aside) queue_->note_kind(match_.kind);
    return is_token;
  }

  // For actions, and for the caller between tokens

  void set_value(Value value) {
    match_.value = value.has_text() ? value.with_text(keep(value.text(value.type()))) : value;
  }

  void less(std::size_t length) {
    match_.set_own_text(match_.own_text());
    match_.text = match_.text.substr(0, length);
    matcher_->resume_after(match_);
  }

  /// On an empty stack a pop returns false, and queues an error.
  bool change_condition(ChangeVerb verb, std::uint32_t target) {
    std::uint32_t mode = matcher_->mode();
    const bool is_sound = stacks_->apply(screening(), verb + kChangeVerbs * target, mode);
    is_sound ? matcher_->set_mode(mode) : queue_->queue_error(kEmptyStack);
    return is_sound;
  }

  void listen(std::size_t channel, Listener listener) {
    use_of(channel).listener = listener ? std::make_shared<Listener>(std::move(listener)) : nullptr;
  }
  void deliver(std::size_t channel, bool is_delivered) {
    use_of(channel).is_delivered = is_delivered;
  }
  ChannelUses channel_uses() const {
    ChannelUses uses;
    for (std::size_t i = 0; i < channels_.size(); ++i) {
      const auto& [listener, is_delivered] = channels_[i];
      if (listener || is_delivered) uses.wanted |= channel_bit(i);
      const bool has_own_bit = channel_bit(i) != channel_bit(i + 1);
      if (is_delivered && !listener && has_own_bit) uses.delivered |= channel_bit(i);
    }
    return uses;
  }

  // For a checkpoint in an action, which is the place after the match and its token

  /// Null unless `after` has yet to learn of the running action's token. Its kind is filled in
  /// when the code has returned, and stays Kind::End if the parser gets none.
  std::shared_ptr<const std::uint32_t> kind_to_come() {
    if (!screening().has_contexts() || !is_acting_) return nullptr;
    if (!kind_to_come_) kind_to_come_ = std::make_shared<std::uint32_t>(0);
    return kind_to_come_;
  }

  /// Adds the running action's stall to a copy of the current input's guard, if it is one so far.
  void note_stall_to_come(StallGuard& copy) const {
    if (!is_acting_ || !visit_ || match_.input != matcher_->input().id()) return;
    if (matcher_->offset() == visit_->again) copy.add(*visit_);
  }

  std::error_code read_error;
  Observer* observer = nullptr;

 private:
  static constexpr std::string_view kEmptyStack = "pop with no start condition on the stack";
  static constexpr std::string_view kOtherText = "this is not the text that was kept";

  /// Calls `work` at the end of a scope, also if that is left by an exception.
  template <class Work>
  class AtExit {
   public:
    explicit AtExit(Work work) : work_(work) {}
    AtExit(const AtExit&) = delete;
    AtExit& operator=(const AtExit&) = delete;
    ~AtExit() { work_(); }

   private:
    Work work_;
  };

  struct ChannelUse {
    std::shared_ptr<Listener> listener;
    bool is_delivered = false;
  };

  ChannelUse& use_of(std::size_t channel) {
    channels_.resize(std::max(channels_.size(), channel + 1));
    return channels_[channel];
  }

  const Program& program() const { return *front_->program; }
  const Screening& screening() const { return program().screening; }
  std::string_view keep(std::string_view text) { return front_->values.strings().keep(text); }
  Observer* watcher() const { return kCompiledFeatures == kAllFeatures ? observer : nullptr; }

  std::uint32_t take_delimited(std::uint32_t tag, bool is_resumed, bool may_read) {
    if (!is_resumed) tag = matcher_->go_on_to_closer(match_, tag, may_read);
    const Delimited& delimiters = matcher_->cutter().last_delimited();
    between_ = match_.text.substr(std::min(delimiters.opener_size(), match_.text.size()));
    match_.set_own_text(match_.text.substr(0, delimiters.opener_size()));
    if (screening().is_action(tag)) between_->remove_suffix(delimiters.closer_size());
    return tag;
  }

  /// Gives unmatched text its message. Returns false if it has taken the match back instead.
  [[gnu::noinline, gnu::cold]] bool explain_match() {
    const Byte* begin = as_bytes(match_.text.data());
    if (is_too_early_to_explain(matcher_->window(), begin)) {
      matcher_->match_again(begin);
      return false;
    }
    const char* message = explain_unmatched(matcher_->window(), begin, matcher_->input().opening(),
                                            screening().text.is_unicode);
    return message == nullptr || fail(match_, message);
  }

  bool screen_match(SpecCode code, std::uint32_t tag) {
    bool is_token = true;
    match_.set_own_tag(tag < kEndOfInput ? tag : kSkipTag);
    if (tag < screening().kind_count) {
      match_.kind = tag;
    } else if (tag >= kEndOfInput) {
      is_token = screen_signal(code, tag);
    } else if (may_have(kActions)) {
      is_token = may_stall(tag) ? run_guarded(code, tag) : run(code, tag);
    }
    if (is_token && tag != kStarved) queue_->pin(match_);
    return is_token;
  }

  // Tokens of several pieces

  bool screen_after_pieces(SpecCode code, std::uint32_t tag) {
    if (!screening().is_action(tag) || !list_of(tag).does(kIsPiece | kRescans)) {
      if (tag != kErrorTag) match_.value = {};
      queue_->complete_token(match_);
    }
    if (tag == kEndOfInput && !may_end_rule_complete()) tag = kErrorTag, fail(match_, kUnfinished);
    bool is_token = false;
    const std::exception_ptr failure =
        failure_of([&] { is_token = tag != kSkipTag && screen_match(code, tag); });
    queue_->enter_postponed_inputs();
    if (failure) std::rethrow_exception(failure);
    return is_token;
  }

  bool may_end_rule_complete() const {
    const std::uint32_t tag = screening().end_tags[own_mode_];
    return tag != kSkipTag && screening().action(tag).completes;
  }

  // The end of an input, and other signals

  [[gnu::noinline, gnu::cold]] bool screen_signal(SpecCode code, std::uint32_t tag) {
    if (tag == kStarved) return queue_->set_starved(true), true;
    const Byte* end = as_bytes(match_.text.data()) + match_.text.size();
    if (tag == kEndOfInput) return screen_end(code, end);
    if (may_have(kSeeksCloser) && tag == kNotClosed) {
      const Delimited& delimited = matcher_->cutter().last_delimited();
      return fail(match_, keep(delimited.complaint(between_->data() - delimited.opener_size())));
    }
    if (tag == kTooLong) {
      const auto most =
          std::min<std::uint64_t>(match_.text.size(), front_->settings.max_token_length);
      match_.text = match_.text.substr(0, static_cast<std::size_t>(most));
      fail(match_, "token is longer than the limit");
    } else {
      read_error = matcher_->input().error();
      const char* fault = matcher_->input().fault();
      const std::string cause = fault != nullptr ? fault
                                : read_error == std::errc::bad_file_descriptor
                                    ? "the file is not open"
                                    : read_error.message();
      fail(match_, keep("cannot read the input: " + cause));
    }
    matcher_->end_input(end);
    return true;
  }

  bool screen_end(SpecCode code, const Byte* end) {
    if (!matcher_->has_ended()) {
      matcher_->end_input(end);
      const std::uint32_t tag = screening().end_tags[own_mode_];
      if (may_have(kEndRules) && tag != kSkipTag) return run(code, tag);
    }
    if (!matcher_->pop()) return true;
    inputs_->free_unpinned();
    return false;
  }

  // Actions

  bool may_stall(std::uint32_t tag) const {
    if (!program().has(kRunsCode | kTrailingContexts | kRescans)) return false;
    return match_.offset == matcher_->offset() ||
           screening().action(tag).does(kRunsCode | kRescans | kHasElse | kIsOnChannel);
  }

  /// A match that leaves the lexer where it was must change something else, or it would recur.
  bool run_guarded(SpecCode code, std::uint32_t tag) {
    const std::uint64_t token = matcher_->open_token().value_or(match_.offset);
    const StallGuard::Visit visit = {token, own_offset_, match_.offset, own_mode_,
                                     stacks_->conditions.size()};
    if (matcher_->stalls().would_recur(visit)) return pass_character();
    const InputId input = match_.input;
    visit_ = visit;
    bool is_token = false;
    const std::exception_ptr failure = failure_of([&] { is_token = run(code, tag); });
    visit_ = std::nullopt;
    if (StallGuard* stalls = matcher_->stalls_at(input, visit.again)) stalls->add(visit);
    if (failure) std::rethrow_exception(failure);
    return is_token;
  }

  [[gnu::noinline, gnu::cold]] bool pass_character() {
    const Byte* begin = as_bytes(match_.text.data());
    const Byte* end =
        begin + unmatched_length(matcher_->window(), begin, screening().text.is_unicode);
    matcher_->move_to({end, matcher_->mode()});
    match_ = matcher_->token_of({begin, end, kErrorTag});
    queue_->complete_token(match_);
    return fail(match_, "a rule matches here without taking any text");
  }

  /// The list of words that applies to the match.
  const Action& list_of(std::uint32_t tag) {
    const Action& first = screening().action(tag);
    if constexpr (may_have(kHasElse)) {
      if (first.does(kHasElse)) {
        const Action& list = MemoryWords(program(), *stacks_, tag, match_)
                                 .choose(queue_->whole_text(match_), between_, front_->values);
        // A value that was made ahead is that of the first list.
        if (&list != &first) match_.value = {};
        return list;
      }
    }
    return first;
  }

  bool run(SpecCode code, std::uint32_t tag) {
    const Action& action = list_of(tag);
    if (action.does(kRunsCode | kIsOnChannel) || watcher() != nullptr) {
      is_match_at_line_start_ = matcher_->window().at_line_start(as_bytes(match_.text.data()));
    }
    if (watcher() != nullptr) watcher()->before_action(tag - screening().kind_count, action);
    match_.kind = action.kind;
    if (action.kind == kErrorTag) fail(match_, action.message);
    const bool is_sound =
        action.does(kUsesMemory | kRescans) ? apply_with_memory(action, tag) : apply(action);
    const bool is_piece = action.does(kIsPiece);
    Verdict verdict;
    // A piece's is Kind::End, so that its code can tell it to `skip`.
    if (action.kind != kSkipTag || !is_sound || is_piece) verdict = match_.kind;
    if (is_piece && !matcher_->has_open_token()) matcher_->set_open_token(match_.offset);
    if (action.does(kRunsCode) && is_sound && code.run != nullptr)
      verdict = run_code(code, action, verdict);
    if (is_piece && verdict == kSkipTag) {
      verdict = std::nullopt;
    } else if (is_piece || (action.does(kRescans) && verdict)) {
      queue_->complete_token(match_);
      queue_->enter_postponed_inputs();
    }
    if (verdict) match_.kind = *verdict;
    if (watcher() != nullptr) watcher()->after_action(verdict.has_value());
    if (!verdict || is_for_parser(action, *verdict)) return verdict.has_value();
    return is_delivered_ = put_on_channel(action.channel);
  }

  static bool is_for_parser(const Action& action, std::uint32_t kind) {
    return !action.does(kIsOnChannel) || kind == kErrorTag;
  }

  template <class Work>
  void act(Work work) {
    if (may_have(kContexts)) kind_to_come_.reset();
    is_acting_ = true;
    const AtExit done([this] { is_acting_ = false; });
    work();
  }

  Verdict run_code(SpecCode code, const Action& action, Verdict verdict) {
    act([&] { verdict = code.run(code.lexer, action.code, verdict); });
    if (may_have(kContexts) && kind_to_come_ && verdict && is_for_parser(action, *verdict)) {
      *kind_to_come_ = *verdict;
    }
    return verdict;
  }

  /// Returns whether the parser gets the token too.
  bool put_on_channel(std::size_t channel) {
    if (channel >= channels_.size()) return false;
    // The listener may put another in its place.
    const ChannelUse use = channels_[channel];
    if (use.listener) act([&] { (*use.listener)(match_); });
    return use.is_delivered;
  }

  bool convert_match(const Action& action) {
    if (!action.does(kConverts)) return true;
    if (match_.value.type() == Value::Type::Nothing) {
      match_.value = value_of(program(), action, match_.text, front_->values,
                              matcher_->window().limit, between_);
    }
    if (match_.value.type() != Value::Type::Message) return true;
    match_.kind = kErrorTag;
    return false;
  }

  /// Carries out a list's words. Returns false if one has failed, and made the match an error.
  bool apply(const Action& list) {
    const bool is_converted = convert_match(list);
    if (!list.does(kChangesCondition)) return is_converted;
    std::uint32_t mode = matcher_->mode();
    const bool has_changed = stacks_->apply_all(screening(), list, mode);
    return enter(mode, has_changed) && is_converted;
  }

  [[gnu::noinline]] bool apply_with_memory([[maybe_unused]] const Action& list,
                                           [[maybe_unused]] std::uint32_t tag) {
    bool is_sound = true;
    if constexpr (may_have(kUsesMemory | kRescans)) {
      const MemoryWords words(program(), *stacks_, tag, match_);
      is_sound = words.is_same(list) ? convert_match(list) : !fail(match_, kOtherText);
      std::uint32_t mode = matcher_->mode();
      const bool has_changed = words.change_conditions(list, mode);
      is_sound = enter(mode, has_changed) && is_sound;
      if (list.does(kRescans) && is_sound) less(0);
      if (list.does(kIndents))
        words.indent(list, matcher_->has_ended() ? 0 : matcher_->line_width(), *queue_);
    }
    return is_sound;
  }

  /// After changes of the condition, which are sound unless a `pop` has failed.
  bool enter(std::uint32_t mode, bool is_sound) {
    matcher_->set_mode(mode);
    return is_sound || !fail(match_, kEmptyStack);
  }

  Front* front_ = nullptr;
  InputStack* inputs_ = nullptr;
  Stacks* stacks_ = nullptr;
  Matcher* matcher_ = nullptr;
  TokenQueue* queue_ = nullptr;

  RawToken match_;
  std::uint64_t own_offset_ = 0;             ///< Of the match, without any pieces before it.
  std::optional<std::string_view> between_;  ///< The text between its delimiters, if it has any.
  std::optional<StallGuard::Visit> visit_;   ///< Of the action that is running.
  std::uint32_t own_mode_ = 0;  ///< Before any tokens that waited for it have counted for `after`.
  bool is_acting_ = false;
  bool is_match_at_line_start_ = false;
  bool is_delivered_ = false;  ///< The token is a channel's, which `after` does not see.
  std::shared_ptr<std::uint32_t> kind_to_come_;
  std::vector<ChannelUse> channels_;
};

}  // namespace lexgen::runtime

// Turns matches into tokens: runs the screener words and the C++ code of the spec's actions.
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

#include "runtime/native/action.hpp"
#include "runtime/native/input/input_stack.hpp"
#include "runtime/native/input/owned_texts.hpp"
#include "runtime/native/tokens/matcher.hpp"
#include "runtime/native/tokens/stall_guard.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/reals.hpp"
#include "runtime/native/values/strings.hpp"
#include "runtime/native/values/symbol_table.hpp"

namespace lexgen::runtime {

/// `Self` is the generated class, which has the C++ code.
template <class Self, class Grammar>
class Screener {
 public:
  using Kind = typename Grammar::Kind;
  using Token = BasicToken<Kind>;

  /// All that a short input can do without, and that needs the heap.
  struct Extras {
    StringPool pool;
    std::unique_ptr<Symbols> own_symbols;
    std::unique_ptr<Symbols> borrowed_symbols;
    std::vector<std::function<void(const Token&)>> listeners;
    std::vector<Token> queue;
    std::size_t queue_taken = 0;
    Includes includes;
    OwnedTexts texts;
    StallGuard stalls;
    std::error_code read_error;
  };

  template <class Text>
  [[gnu::always_inline]] Screener(const Grammar& grammar, Text text)
      : matcher(grammar, std::move(text)) {}

  Matcher<Grammar> matcher;
  std::u16string stack;  ///< Of conditions. A string, because it holds a few without the heap.
  Token current;         ///< Being screened, or the result of the last scan().
  bool is_current_held = false;  ///< It has been peeked at, and is the next to hand out.
  bool has_queue = false;
  bool is_starved = false;
  std::unique_ptr<Extras> extras_if_any;

  Extras& extras() {
    if (!extras_if_any) extras_if_any = std::make_unique<Extras>();
    return *extras_if_any;
  }

  Symbols& symbols() {
    Extras& all = extras();
    if (all.borrowed_symbols) return *all.borrowed_symbols;
    if (!all.own_symbols) all.own_symbols = std::make_unique<SymbolTable>();
    return *all.own_symbols;
  }

  Token make_token(Kind kind, const Byte* begin, const Byte* end) const {
    const Input& input = matcher.input();
    return {kind, input.is_stream, as_text(begin, end), input.window.offset(begin), {}};
  }

  /// Whether all that is left to do is to give Kind::End.
  bool is_finished() const {
    const Input& input = matcher.input();
    return !Grammar::has_end_rules && input.cursor == input.window.limit && !input.is_stream &&
           !extras_if_any;
  }

  /// Makes `current` the next token, starting with what Matcher::next_quickly() gave. Unless
  /// `may_read`, it neither refills nor passes the end, but goes back to where it was after the
  /// last action, and returns false.
  ///
  /// The match comes in parts, so that the caller can keep it in registers.
  [[gnu::noinline]] bool scan(Self& self, const Byte* begin, const Byte* end, std::uint32_t tag,
                              bool may_read) {
    Match match = {begin, end, tag};
    if (matcher.input().is_stream && !is_starved) matcher.input().stream->protect_text();
    if (extras_if_any) extras_if_any->includes.age();
    is_starved = false;
    for (Place before = matcher.place();; match = matcher.next_quickly()) {
      if (match.tag == kSkipTag) match = matcher.next(may_read);
      if (match.tag >= kEndOfInput && !may_read) {
        matcher.move_to(before);
        return false;
      }
      if (screen(self, match)) return true;
      if (has_queue) {
        take_queued();
        return true;
      }
      before = matcher.place();
    }
  }

  void enqueue(const Token& token) {
    extras().queue.push_back(token);
    has_queue = true;
  }

  void take_queued() {
    Extras& all = *extras_if_any;
    current = all.queue[all.queue_taken++];
    if (all.queue_taken == all.queue.size()) clear_queue();
  }

  void clear_queue() {
    if (!std::exchange(has_queue, false)) return;
    extras_if_any->queue.clear();
    extras_if_any->queue_taken = 0;
  }

  /// Applies one change to `condition` and the stack. Returns false for a pop of an empty stack.
  bool change_condition(std::uint32_t verb, std::uint32_t target, std::uint32_t& condition) {
    if (verb == kPush) stack.push_back(static_cast<char16_t>(condition));
    if (verb == kPop) {
      if (stack.empty()) return false;
      target = stack.back();
      stack.pop_back();
    }
    condition = target;
    return true;
  }

  /// Returns false if the input is the outermost.
  bool leave_include() {
    if (!extras_if_any || extras_if_any->includes.empty()) return false;
    change_input([this](Input& input) { extras_if_any->includes.leave(input); });
    return true;
  }

  template <class Change>
  void change_input(Change change) {
    matcher.change_input(change);
    if (extras_if_any) extras_if_any->stalls.clear();
    is_starved = false;
  }

  static constexpr std::string_view kEmptyStack = "pop with no start condition on the stack";

 private:
  /// Returns whether the match gave a token for the parser.
  bool screen(Self& self, Match match) {
    const Grammar& grammar = matcher.grammar();
    const bool is_token = matcher.is_plain(match.tag);
    current =
        make_token(is_token ? static_cast<Kind>(match.tag) : Kind::End, match.begin, match.end);
    if (is_token) return true;
    if (match.tag >= kEndOfInput) return screen_signal(self, match);
    if constexpr (Grammar::has_actions) return run_guarded(self, match.tag - grammar.kind_count);
    return false;
  }

  bool screen_signal(Self& self, Match match) {
    if (match.tag == kStarved) return is_starved = true;
    if (match.tag == kEndOfInput) {
      if (matcher.input().has_ended) return !leave_include();
      matcher.mark_ended();
      if constexpr (Grammar::has_actions) {
        const Grammar& grammar = matcher.grammar();
        const std::uint32_t tag = grammar.end_tags[matcher.condition()];
        if (tag != kSkipTag) return run(self, tag - grammar.kind_count);
      }
      return !leave_include();
    }
    if (match.tag == kTooLong) {
      fail("token is longer than the limit");
    } else {
      const std::error_code error = extras().read_error = matcher.input().stream->error();
      const std::string cause =
          error == std::errc::bad_file_descriptor ? "the file is not open" : error.message();
      fail(extras().pool.keep("cannot read the input: " + cause));
    }
    change_input([&](Input& input) { input.cut_off(match.end); });
    return true;
  }

  /// A match that leaves the place as it was must change something else, or it would recur.
  bool run_guarded(Self& self, std::uint32_t action) {
    const Byte* begin = as_bytes(current.text.data());
    const StallGuard::Visit visit = {current.offset, matcher.condition(), stack.size()};
    if constexpr (Grammar::may_stall) {
      if (extras_if_any && extras_if_any->stalls.would_recur(visit)) return pass_character(begin);
    }
    const bool is_token = run(self, action);
    if constexpr (Grammar::may_stall) {
      if (matcher.position() == begin && matcher.input().window.offset(begin) == visit.offset) {
        extras().stalls.add(visit);
      }
    }
    return is_token;
  }

  bool pass_character(const Byte* begin) {
    const Window& window = matcher.input().window;
    const std::size_t length = matcher.grammar().is_unicode
                                   ? Utf8::yy_character_length(begin, distance(begin, window.limit))
                                   : 1;
    matcher.move_to({begin + std::max<std::size_t>(length, 1), matcher.condition()});
    current = make_token(Kind::Error, begin, matcher.position());
    return fail("a rule matches here without taking any text");
  }

  bool run(Self& self, std::uint32_t index) {
    const Action& action = matcher.grammar().actions[index];
    if constexpr (Grammar::is_observed) self.before_action(index);
    current.kind = static_cast<Kind>(action.kind);
    if (action.kind == kErrorTag) fail(action.message);
    const bool is_converted = convert(action);
    const bool is_sound = change_conditions(action) && is_converted;
    std::optional<Kind> kind;
    if (action.kind != kSkipTag || !is_sound) kind = current.kind;
    if constexpr (Grammar::has_code) {
      if (action.code != 0 && is_sound) kind = self.run_code(action.code, kind);
    }
    if (kind) current.kind = *kind;
    if constexpr (Grammar::is_observed) self.after_action(kind.has_value());
    if (!kind || action.channel == 0 || *kind == Kind::Error) return kind.has_value();
    if (extras_if_any && action.channel <= extras_if_any->listeners.size()) {
      const auto& listener = extras_if_any->listeners[action.channel - 1];
      if (listener) listener(current);
    }
    return false;
  }

  bool convert(const Action& action) {
    if (action.convert == Convert::Nothing) return true;
    // What the spec does not use is not compiled.
    if constexpr (Grammar::has_integers) {
      if (action.convert == Convert::Integer)
        current.value = convert_integer(current.text, action.base);
    }
    if constexpr (Grammar::has_reals) {
      if (action.convert == Convert::Real) current.value = convert_real<double>(current.text);
    }
    if constexpr (Grammar::has_strings) {
      if (action.convert == Convert::String)
        current.value = convert_string(current.text, extras().pool);
    }
    if constexpr (Grammar::has_symbols) {
      if (action.convert == Convert::Symbol)
        current.value = Value::of_symbol(symbols().intern(current.text));
    }
    if (current.value.type() != Value::Type::Message) return true;
    current.kind = Kind::Error;
    return false;
  }

  bool change_conditions(const Action& action) {
    if (action.first_change == action.end_change) return true;
    const Grammar& grammar = matcher.grammar();
    std::uint32_t condition = matcher.condition();
    const std::uint32_t expected =
        guess_condition(action, grammar.changes, grammar.after_pop, condition);
    bool is_sound = true;
    for (std::uint32_t i = action.first_change; i != action.end_change && is_sound; ++i) {
      is_sound = change_condition(grammar.changes[i] % kChangeVerbs,
                                  grammar.changes[i] / kChangeVerbs, condition);
    }
    matcher.set_condition(condition, expected);
    if (!is_sound) fail(kEmptyStack);
    return is_sound;
  }

  bool fail(std::string_view message) {
    current.kind = Kind::Error;
    current.value = Value::of_message(message);
    return true;
  }
};

}  // namespace lexgen::runtime

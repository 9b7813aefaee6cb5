// The interface of a generated lexer: what its callers use, and what its actions do.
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
#include <type_traits>
#include <utility>
#include <vector>

#include "runtime/native/token_iterator.hpp"
#include "runtime/native/tokens/batch_builder.hpp"
#include "runtime/native/tokens/screener.hpp"

namespace lexgen::runtime {

template <class Grammar>
class ThreadedLanes;

template <class Self, class Grammar>
class BasicLexer {
 public:
  using Kind = typename Grammar::Kind;
  using Condition = typename Grammar::Condition;
  using Channel = typename Grammar::Channel;
  using Token = BasicToken<Kind>;
  using Batch = BasicBatch<Kind>;
  using Location = lexgen::runtime::Location;
  using SymbolTable = lexgen::runtime::SymbolTable;
  using Vectors = lexgen::runtime::Vectors;

  /// A place in an input in memory, with the conditions and the tokens that wait there.
  class Checkpoint {
    friend BasicLexer;
    const Byte* input_ = nullptr;
    Place place_;
    bool has_ended_ = false;
    std::u16string stack_;
    std::optional<Token> held_;
    std::vector<Token> queue_;
  };

  // Input

  /// Scans text in place. The text must outlive the lexer's use of it.
  explicit BasicLexer(std::string_view text) : screener_({}, text) {}

  /// Takes over a temporary string, until the next reset().
  template <class Text, IfTemporaryString<Text>* = nullptr>
  explicit BasicLexer(Text&& text) : BasicLexer(std::string_view()) {
    reset(std::forward<Text>(text));
  }

  /// Reads a FILE*, a std::istream or a callback. A temporary stream is taken over.
  template <class Source, class = ReaderFor<Source>>
  explicit BasicLexer(Source&& source) : screener_({}, make_reader(std::forward<Source>(source))) {}

  /// Waits for feed() and finish().
  BasicLexer() : screener_({}, Reader()) {}

  /// Starts afresh on what a constructor takes. Settings, listeners, values and memory are kept.
  template <class... Source>
  void reset(Source&&... source) {
    while (screener_.leave_include()) {
    }
    screener_.change_input([&](Input& input) { open(input, std::forward<Source>(source)...); });
    screener_.matcher.set_condition(0, 0);
    screener_.stack.clear();
    screener_.clear_queue();
    screener_.is_current_held = false;
    if (!screener_.extras_if_any) return;
    screener_.extras_if_any->read_error = {};
    screener_.extras_if_any->texts.keep_only(screener_.matcher.input().window.data);
  }

  /// Goes on in another input, and comes back when that ends.
  template <class Source>
  void push_input(Source&& source) {
    screener_.change_input([&](Input& input) {
      screener_.extras().includes.enter(input);
      open(input, std::forward<Source>(source));
    });
  }

  /// Leaves a pushed input early. Returns false if there is none.
  bool pop_input() { return screener_.leave_include(); }

  std::size_t input_depth() const {
    return screener_.extras_if_any ? screener_.extras_if_any->includes.depth() : 0;
  }

  /// Copies a chunk of the input.
  void feed(std::string_view chunk) {
    pushed_stream([&](Stream& stream) { stream.feed(chunk); });
  }
  void finish() {
    pushed_stream([](Stream& stream) { stream.finish(); });
  }

  /// Whether the last Kind::End, or empty batch, only meant that the fed chunks are used up.
  bool needs_input() const { return screener_.is_starved; }

  /// Why an input could not be read to its end. An error token has said so too.
  std::error_code read_error() const {
    return screener_.extras_if_any ? screener_.extras_if_any->read_error : std::error_code();
  }

  // Settings

  /// Reads no more than it takes to decide each token.
  void set_interactive(bool is_interactive = true) {
    screener_.matcher.change_settings(
        [=](MatcherSettings& all) { all.is_interactive = is_interactive; });
  }

  /// A longer token, or candidate for one, gives an error token and ends its input.
  void set_max_token_length(std::uint64_t bytes) {
    const std::uint64_t most = std::min(bytes, MatcherSettings().max_token_length);
    screener_.matcher.change_settings([=](MatcherSettings& all) { all.max_token_length = most; });
  }

  void limit_vectors(Vectors most) {
    screener_.matcher.change_settings([=](MatcherSettings& all) { all.vectors = most; });
  }

  void listen(Channel channel, std::function<void(const Token&)> listener) {
    auto& listeners = screener_.extras().listeners;
    listeners.resize(grammar().channel_count);
    listeners[static_cast<std::size_t>(channel)] = std::move(listener);
  }

  // Tokens

  [[gnu::always_inline]] Token next() { return take<false>(); }

  Token peek() {
    if (!screener_.is_current_held) {
      screener_.current = next();
      screener_.is_current_held = !screener_.is_starved;
    }
    return screener_.current;
  }

  TokenIterator<BasicLexer> begin() { return TokenIterator<BasicLexer>(*this); }
  TokenIterator<BasicLexer> end() { return {}; }

  Batch next_batch() {
    if constexpr (Grammar::has_lanes) {
      if (!screener_.is_current_held && !screener_.has_queue && screener_.matcher.fill_cache()) {
        const Batch run = screener_.matcher.cache().take_plain_run(grammar().kind_count);
        if (run.size != 0) {
          const Input& input = screener_.matcher.input();
          batch_.start(input.window.at(run.base), run.base, input.is_stream);
          return run;
        }
      }
    }
    return build_batch();
  }

  /// A token of the last batch, with its text and value.
  Token token(const Batch& batch, std::size_t index) const { return batch_.token(batch, index); }

  /// Calls consume(batch) for all that is left: in order, one call at a time, on any of the
  /// threads.
  template <class Consumer>
  void for_each_batch([[maybe_unused]] unsigned threads, Consumer&& consume) {
    bool has_ended = false;
    const auto hand_out_batch = [&] {
      const Batch batch = next_batch();
      has_ended = batch.size == 0;
      if (!has_ended) consume(batch);
      return !has_ended;
    };
    if constexpr (Grammar::has_lanes) {
      if (threads > 1) ThreadedLanes<Grammar>::run(screener_.matcher, threads, hand_out_batch);
    }
    while (!has_ended && hand_out_batch()) {
    }
  }

  static constexpr std::string_view name(Kind kind) {
    const auto index = static_cast<std::size_t>(kind);
    return index < Grammar::kind_count ? Grammar::kind_names[index] : "";
  }

  /// Of a stream's tokens, at least the last two can be located.
  Location location(const Token& token) const {
    const Byte* text = as_bytes(token.text.data());
    const bool unicode = grammar().is_unicode;
    auto found = screener_.matcher.input().locate(text, token.offset, unicode);
    if (!found && screener_.extras_if_any) {
      found = screener_.extras_if_any->includes.locate(text, token.offset, unicode);
    }
    if (!found && !token.from_stream) {
      Input before;
      before.open(as_text(text - static_cast<std::size_t>(token.offset), text), unicode);
      found = before.locate(text, token.offset, unicode);
    }
    return found.value_or(Location());
  }

  // Start conditions

  Condition condition() const { return static_cast<Condition>(screener_.matcher.condition()); }
  void begin(Condition target) { change_condition(kBegin, target); }
  void push(Condition target) { change_condition(kPush, target); }

  /// On an empty stack it returns false, and queues an error token.
  bool pop() {
    if (change_condition(kPop, {})) return true;
    const Byte* here = screener_.matcher.position();
    Token error = screener_.make_token(Kind::Error, here, here);
    error.value = Value::of_message(Screener<Self, Grammar>::kEmptyStack);
    screener_.enqueue(error);
    return false;
  }

  // Values

  Symbols& symbols() { return screener_.symbols(); }

  /// Interns into the SymbolTable of any lexer. The table must outlive its use here.
  template <class Table>
  void use_symbols(Table& table) {
    screener_.extras().borrowed_symbols = std::make_unique<BorrowedSymbols<Table>>(table);
  }

  /// Ends the life of the strings and messages of all tokens so far, and reuses their memory.
  void release_strings() {
    if (screener_.extras_if_any) screener_.extras_if_any->pool.clear();
  }

  // Backtracking

  Checkpoint save() const {
    const Input& input = screener_.matcher.input();
    Checkpoint point;
    point.input_ = input.window.data;
    point.place_ = screener_.matcher.place();
    point.has_ended_ = input.has_ended;
    point.stack_ = screener_.stack;
    if (screener_.is_current_held) point.held_ = screener_.current;
    if (screener_.has_queue) {
      const auto& all = *screener_.extras_if_any;
      point.queue_.assign(all.queue.begin() + static_cast<std::ptrdiff_t>(all.queue_taken),
                          all.queue.end());
    }
    return point;
  }

  /// Returns false, and does nothing, unless the point was saved in this input and in memory.
  bool restore(const Checkpoint& point) {
    const Input& input = screener_.matcher.input();
    if (input.is_stream || input.window.data != point.input_ ||
        point.place_.cursor > input.window.limit) {
      return false;
    }
    screener_.matcher.jump_to(point.place_, point.has_ended_);
    screener_.stack = point.stack_;
    screener_.current = point.held_.value_or(Token());
    screener_.is_current_held = point.held_.has_value();
    screener_.clear_queue();
    for (const Token& waiting : point.queue_) screener_.enqueue(waiting);
    if (screener_.extras_if_any) screener_.extras_if_any->stalls.clear();
    return true;
  }

 protected:
  BasicLexer(const Grammar& tables, std::string_view text) : screener_(tables, text) {}

  // For actions

  /// `return skip;` drops the match.
  static constexpr std::nullopt_t skip = std::nullopt;

  /// The match, with the value that the screener words gave it.
  const Token& token() const { return screener_.current; }
  std::string_view text() const { return token().text; }
  Location location() const { return location(token()); }
  bool at_line_start() const {
    return screener_.matcher.input().window.at_line_start(as_bytes(text().data()));
  }

  void set_integer(std::int64_t integer) { screener_.current.value = Value::of_integer(integer); }
  void set_real(double real) { screener_.current.value = Value::of_real(real); }
  void set_symbol(std::uint32_t symbol) { screener_.current.value = Value::of_symbol(symbol); }
  void set_string(std::string_view string) {
    screener_.current.value = Value::of_string(screener_.extras().pool.keep(string));
  }

  /// `return error("...");` gives an error token with a copy of the message.
  Kind error(std::string_view message) {
    screener_.current.value = Value::of_message(screener_.extras().pool.keep(message));
    return Kind::Error;
  }

  /// Keeps the first bytes of the match, and gives the rest back to the input.
  void less(std::size_t length) {
    screener_.current.text = text().substr(0, length);
    const Byte* end = as_bytes(text().data()) + text().size();
    const std::uint64_t offset = token().offset + text().size();
    if (screener_.matcher.input().window.holds(end, offset)) {
      screener_.matcher.move_to({end, screener_.matcher.condition()});
    } else if (screener_.extras_if_any) {
      screener_.extras_if_any->includes.resume_at(end, offset);
    }
  }

  /// Adds a token after the action's own. Its text is a part of the match: by default the empty
  /// one at its end.
  void queue(Kind kind, std::size_t from = std::string_view::npos,
             std::size_t length = std::string_view::npos) {
    from = std::min(from, text().size());
    screener_.enqueue(
        {kind, token().from_stream, text().substr(from, length), token().offset + from, {}});
  }

 private:
  friend TokenIterator<BasicLexer>;

  Self& self() { return static_cast<Self&>(*this); }
  const Grammar& grammar() const { return screener_.matcher.grammar(); }

  void open(Input& input) { input.open(Reader(), grammar().is_unicode); }
  void open(Input& input, std::string_view text) { input.open(text, grammar().is_unicode); }
  template <class Text, IfTemporaryString<Text>* = nullptr>
  void open(Input& input, Text&& text) {
    open(input, screener_.extras().texts.keep(std::forward<Text>(text)));
  }
  template <class Source, class = ReaderFor<Source>>
  void open(Input& input, Source&& source) {
    input.open(make_reader(std::forward<Source>(source)), grammar().is_unicode);
  }

  template <class Use>
  void pushed_stream(Use use) {
    const Input& input = input_depth() == 0 ? screener_.matcher.input()
                                            : screener_.extras_if_any->includes.outermost();
    if (input.is_stream) use(*input.stream);
  }

  bool change_condition(ChangeVerb verb, Condition target) {
    const std::uint32_t before = screener_.matcher.condition();
    std::uint32_t after = before;
    if (!screener_.change_condition(verb, static_cast<std::uint32_t>(target), after)) return false;
    screener_.matcher.set_condition(after, before);
    return true;
  }

  /// A loop over all tokens `kIsHot`, and is worth a copy of the direct engine.
  template <bool kIsHot>
  [[gnu::always_inline]] Token take() {
    if (screener_.is_current_held || screener_.has_queue) {
      if (!std::exchange(screener_.is_current_held, false)) screener_.take_queued();
      return screener_.current;
    }
    const Match match = screener_.matcher.template next_quickly<kIsHot>();
    if (screener_.matcher.is_plain(match.tag)) {
      return screener_.make_token(static_cast<Kind>(match.tag), match.begin, match.end);
    }
    if (match.tag == kSkipTag && screener_.is_finished()) {
      return screener_.make_token(Kind::End, match.end, match.end);
    }
    screener_.scan(self(), match.begin, match.end, match.tag, true);
    return screener_.current;
  }

  /// After its first token a batch reads nothing, so that all its text stays in one buffer.
  Batch build_batch() {
    const Token first = next();
    if (first.kind == Kind::End) return {};
    batch_.start(first);
    while (batch_.room() != 0) {
      if (screener_.has_queue) {
        screener_.take_queued();
      } else {
        const Input& input = screener_.matcher.input();
        if (!batch_.reaches(input.cursor, input.window.offset(input.cursor))) break;
        const Match match = screener_.matcher.add_plain_run(batch_);
        if (batch_.room() == 0 || !screener_.scan(self(), match.begin, match.end, match.tag, false))
          break;
      }
      const Token& token = screener_.current;
      screener_.is_current_held = token.kind == Kind::End || !batch_.fits(token);
      if (screener_.is_current_held) break;
      batch_.add(token);
    }
    return batch_.batch();
  }

  Screener<Self, Grammar> screener_;
  BatchBuilder<Kind> batch_;
};

}  // namespace lexgen::runtime

// The interface of a generated lexer: what its callers use, and what its actions do.
//
// It adds the spec's types to a LexerCore, and has the way to a token that is at hand. An action is
// a member function, so each private name starts with yy_, and hides none of the user's. The rest
// of the interface is in optional_members.hpp.
#pragma once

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

#include "runtime/native/front/token_iterator.hpp"
#include "runtime/native/lexer_core.hpp"

namespace lexgen::runtime {

template <class Grammar>
class DirectEngine;
template <class Self, class Vocabulary>
struct CoreOf;

/// `Self` is the generated class. A Vocabulary has the names and the facts that callers need:
///
///     enum class Kind, Condition, Channel
///     static constexpr uint32_t kind_count, and const char* kind_names[], kind_spellings[]
///     static constexpr bool has_values, has_groups, has_code, has_contexts
///     template <class T> struct KindsIn, with T::Name for each kind in its array `all`
///     static const Program program
///     using Inlined      the Grammar of routines.hpp if all is in one header, and else void
template <class Self, class Vocabulary>
class BasicLexer {
 public:
  using Kind = typename Vocabulary::Kind;
  using Condition = typename Vocabulary::Condition;
  using Channel = typename Vocabulary::Channel;
  using Token = BasicToken<Kind, Vocabulary::has_groups>;
  using Batch = BasicBatch<Kind>;
  using Checkpoint = BasicCheckpoint<BasicLexer>;
  using Location = lexgen::runtime::Location;
  using ScanState = BasicScanState<BasicLexer>;
  using SymbolTable = lexgen::runtime::SymbolTable;
  using Vectors = lexgen::runtime::Vectors;
  /// The base whose reset() is complete, even if a member of the spec's hides it.
  using yy_Resettable = BasicLexer;

  // Input

  /// Scans text in place. The text must outlive the lexer's use of it.
  explicit BasicLexer(std::string_view text) : BasicLexer(Vocabulary::program, text) {}

  /// Takes over a temporary string, until the next reset().
  template <class Text, IfTemporaryString<Text>* = nullptr>
  explicit BasicLexer(Text&& text) : BasicLexer(std::string_view()) {
    reset(std::forward<Text>(text));
  }

  /// Reads a FILE*, a std::istream or a callback. A temporary stream is taken over.
  template <class Source, class = ReaderFor<Source>>
  explicit BasicLexer(Source&& source) : BasicLexer(std::string_view()) {
    reset(std::forward<Source>(source));
  }

  /// Reads a whole file, and keeps it until the next reset().
  explicit BasicLexer(const NamedFile& file) : BasicLexer(std::string_view()) { reset(file); }

  /// Waits for feed() and finish().
  BasicLexer() : BasicLexer(std::string_view()) { reset(); }

  /// The other is left with an empty input, and as if it were new.
  BasicLexer(BasicLexer&& other) noexcept = default;
  BasicLexer& operator=(BasicLexer&& other) noexcept = default;
  ~BasicLexer() = default;

  /// Starts afresh on what a constructor takes. Settings, listeners, values and memory are kept.
  template <class Source>
  void reset(Source&& source) {
    yy_core.reset(yy_input(std::forward<Source>(source)), nullptr);
  }
  void reset() { yy_core.reset(Reader(), nullptr); }

  /// The same, as if the input came after text that left this state.
  template <class Source>
  void reset(Source&& source, const ScanState& state) {
    yy_core.reset(yy_input(std::forward<Source>(source)), &state.raw_);
  }
  ScanState scan_state() const {
    ScanState state;
    state.raw_ = yy_core.scan_state();
    return state;
  }

  /// Goes on in another input, and comes back when that ends.
  template <class Source>
  void push_input(Source&& source) {
    yy_core.push_input(yy_input(std::forward<Source>(source)));
  }

  /// Leaves a pushed input early. Returns false if there is none.
  bool pop_input() { return yy_core.pop_input(); }
  std::size_t input_depth() const { return yy_core.input_depth(); }

  /// Copies a chunk of the input.
  void feed(std::string_view chunk) { yy_core.feed(chunk); }
  void finish() { yy_core.finish(); }

  /// Whether the last Kind::End, or empty batch, only meant that the fed chunks are used up.
  bool needs_input() const { return yy_core.front.is_starved; }

  /// Why an input could not be read to its end. An error token has said so too.
  std::error_code read_error() const { return yy_core.read_error(); }

  // Settings

  /// Reads no more than it takes to decide each token.
  void set_interactive(bool is_interactive = true) { yy_core.set_interactive(is_interactive); }
  /// A longer token, or candidate for one, gives an error token and ends its input.
  void set_max_token_length(std::uint64_t bytes) { yy_core.set_max_token_length(bytes); }
  void limit_vectors(Vectors most) { yy_core.limit_vectors(most); }
  void listen(Channel channel, std::function<void(const Token&)> listener) {
    Listener raw;
    if (listener)
      raw = [hear = std::move(listener)](const RawToken& heard) { hear(heard.as<Token>()); };
    yy_core.listen(static_cast<std::size_t>(channel), std::move(raw));
  }

  // Tokens

  [[gnu::always_inline]] Token next() { return yy_take<false>(yy_code()); }

  Token peek() { return yy_peek(yy_code()); }
  /// The token so many places after the next, or Kind::End if that comes first.
  Token peek(std::size_t places) { return yy_peek(yy_code(), places); }

  TokenIterator<BasicLexer> begin() { return TokenIterator<BasicLexer>(*this); }
  TokenIterator<BasicLexer> end() { return {}; }

  Batch next_batch() { return yy_batch(yy_for_batches().next_batch(yy_code())); }

  /// A token of the last batch, with its text and value.
  [[gnu::always_inline]] Token token(const Batch& batch, std::size_t index) const {
    const bool has_values = Vocabulary::has_values || batch.values != nullptr;
    auto made = batch.template token_with<Token>(index, batch.kinds[index],
                                                 has_values ? batch.values[index] : Value{});
    if (Vocabulary::has_groups && batch.own_texts != nullptr)
      made.set_own_text(batch.own_texts[index]);
    return made;
  }

  /// Calls consume(batch) for all that is left: in order, one call at a time, on any of the
  /// threads.
  template <class Consumer>
  void for_each_batch(unsigned threads, Consumer&& consume) {
    yy_for_batches().for_each_batch(yy_code(), threads, [&consume](const Rows& rows) {
      const Batch batch = yy_batch(rows);
      consume(batch);
    });
  }

  static constexpr std::string_view name(Kind kind) {
    const auto index = static_cast<std::size_t>(kind);
    return index < Vocabulary::kind_count ? Vocabulary::kind_names[index] : "";
  }

  // Places

  /// Of a stream's tokens, at least the last two can be located.
  [[gnu::always_inline]] Location location(const Token& token) const {
    const Front& front = yy_core.front;
    if (front.located.has(token)) return front.located.locations[token.row];
    if (front.line.has(token)) return front.line.location_of(token);
    return yy_core.location(token.row, token.input, token.text.data(), token.offset);
  }

  /// The place just after a token.
  Location end_location(const Token& token) const {
    return yy_core.end_location(token.template as<RawToken>());
  }
  /// Of an offset in the current input, if that is in memory.
  Location location(std::uint64_t offset) const { return yy_core.location(offset); }
  /// They live as long as the batch.
  Locations locations_of(const Batch& batch) const { return yy_core.locations_of(batch); }

  /// Numbers the line after the one where the last match ends, as #line does.
  void set_next_line(std::uint64_t number) { yy_core.set_next_line(number, std::nullopt); }
  void set_next_line(std::uint64_t number, std::string_view input_name) {
    yy_core.set_next_line(number, input_name);
  }
  std::string_view input_name(const Token& token) const {
    return yy_core.input_name(token.template as<RawToken>());
  }

  // Start conditions

  Condition condition() const { return static_cast<Condition>(yy_core.condition()); }
  void begin(Condition target) {
    yy_core.change_condition(kBegin, static_cast<std::uint32_t>(target));
  }
  void push(Condition target) {
    yy_core.change_condition(kPush, static_cast<std::uint32_t>(target));
  }
  /// On an empty stack it returns false, and queues an error token.
  bool pop() { return yy_core.change_condition(kPop, 0); }

  // Values

  Symbols& symbols() { return yy_core.front.values.symbols(); }

  /// Interns into the SymbolTable of any lexer. The table must outlive its use here.
  template <class Table>
  void use_symbols(Table& table) {
    yy_core.forget_what_is_ahead();
    if constexpr (std::is_same_v<Table, SymbolTable>) {
      yy_core.front.values.borrow(table);
    } else {
      yy_core.front.values.borrow(std::make_unique<BorrowedSymbols<Table>>(table));
    }
  }

  /// Ends the life of the strings and messages of all tokens that have been handed out.
  void release_strings() { yy_core.release_strings(); }

  // Backtracking

  Checkpoint save() const {
    Checkpoint point;
    point.raw_ = yy_core.save();
    return point;
  }
  /// Returns false, and does nothing, unless the point was saved in this input and in memory.
  bool restore(const Checkpoint& point) { return yy_core.restore(point.raw_); }

 protected:
  [[gnu::always_inline]] BasicLexer(const Program& program, std::string_view text)
      : yy_core(program, text) {}

  void yy_observe(Observer& observer) { yy_core.observe(observer); }

  // For actions

  /// `return skip;` drops the match.
  static constexpr std::nullopt_t skip = std::nullopt;

  /// The match, with the value that the screener words gave it.
  const Token& token() const { return yy_match.emplace(yy_core.match().as<Token>()); }
  std::string_view text() const { return yy_core.match().text; }
  Location location() const { return location(token()); }
  bool at_line_start() const { return yy_core.at_line_start(); }

  void set_integer(std::int64_t integer) { yy_set_value(Value::of_integer(integer)); }
  void set_real(double real) { yy_set_value(Value::of_real(real)); }
  void set_symbol(std::uint32_t symbol) { yy_set_value(Value::of_symbol(symbol)); }
  void set_string(std::string_view string) { yy_set_value(Value::of_string(string)); }

  /// `return error("...");` gives an error token with a copy of the message.
  Kind error(std::string_view message) {
    yy_set_value(Value::of_message(message));
    return Kind::Error;
  }

  /// Keeps the first bytes of the match, and gives the rest back to the input.
  void less(std::size_t length) {
    yy_core.less(length);
    token();
  }

  /// Adds a token after the action's own. Its text is a part of the match: by default the empty
  /// one at its end.
  void queue(Kind kind, std::size_t from = std::string_view::npos,
             std::size_t length = std::string_view::npos) {
    yy_core.queue(static_cast<std::uint32_t>(kind), from, length);
  }

 private:
  friend TokenIterator<BasicLexer>;
  friend CoreOf<Self, Vocabulary>;

  /// A loop over all tokens `kIsHot`, and is worth a copy of the direct engine.
  template <bool kIsHot>
  [[gnu::always_inline]] Token yy_take(SpecCode code) {
    Front& front = yy_core.front;
    Match match = {};
    if (is_usually(front.pending.empty())) {
      if (front.next_row != front.end_row) {
        const std::size_t row = front.next_row++;
        const Value value = Vocabulary::has_values ? front.take_value(row) : Value{};
        return front.run.token_with<Token>(
            row, static_cast<const Kind*>(front.run.raw_kinds.data())[row], value);
      }
      DirectMatch found = {{front.position.cursor, front.position.cursor, kSkipTag}};
      if (front.is_in_view()) yy_scan_directly<kIsHot>(front, found);
      if (is_usually(found.kind != 0) || front.is_finished(found.match))
        return front.token_in_view<Token>(found);
      match = {found.match.begin, found.match.end, found.match.tag};
    } else if (front.pending.is_held_next()) {
      return front.pending.take_held().as<Token>();
    }
    return yy_core.next(code, match.begin, match.end, match.tag).template as<Token>();
  }

  Token yy_peek(SpecCode code) {
    Pending& pending = yy_core.front.pending;
    if (pending.is_held_next()) return pending.held().as<Token>();
    const std::uint32_t mode_before = Vocabulary::has_contexts ? yy_core.mode_after_given() : 0;
    const Token taken = yy_take<false>(code);
    if (!needs_input()) pending.hold(taken.template as<RawToken>(), mode_before);
    return taken;
  }
  Token yy_peek(SpecCode code, std::size_t places) {
    return places == 0 ? yy_peek(code) : yy_core.peek(code, places).template as<Token>();
  }

  template <bool kIsHot>
  [[gnu::always_inline]] static void yy_scan_directly(Front& front, DirectMatch& found) {
    using Grammar = typename Vocabulary::Inlined;
    if constexpr (std::is_void_v<Grammar>) {
      front.program->routines.scan_directly(front.view, front.position, &front, found);
    } else if constexpr (kIsHot) {
      DirectEngine<Grammar>::scan(front.view, front.position, &front, found);
    } else {
      DirectEngine<Grammar>::scan_out_of_line(front.view, front.position, &front, found);
    }
  }

  LexerCore& yy_for_batches() {
    if constexpr (std::is_void_v<typename Vocabulary::Inlined>) {
      yy_core.front.fill_directly = yy_core.front.program->routines.fill_directly;
    } else {
      yy_core.front.fill_directly = DirectEngine<typename Vocabulary::Inlined>::fill;
    }
    return yy_core;
  }

  static Batch yy_batch(const Rows& rows) {
    return {rows, static_cast<const Kind*>(rows.raw_kinds.data())};
  }

  SpecCode yy_code() {
    if constexpr (Vocabulary::has_code) {
      return {this, [](void* lexer, std::uint32_t code, Verdict verdict) -> Verdict {
                const auto kind =
                    static_cast<Self*>(static_cast<BasicLexer*>(lexer))
                        ->yy_run_code(code, verdict ? std::optional(static_cast<Kind>(*verdict))
                                                    : std::nullopt);
                return kind ? Verdict(static_cast<std::uint32_t>(*kind)) : std::nullopt;
              }};
    } else {
      return {};
    }
  }

  static std::string_view yy_input(std::string_view bytes) { return bytes; }
  static NamedFile yy_input(const NamedFile& file) { return file; }
  template <class Text, IfTemporaryString<Text>* = nullptr>
  static std::string yy_input(Text&& bytes) {
    return std::forward<Text>(bytes);
  }
  template <class Source, class = ReaderFor<Source>>
  static Reader yy_input(Source&& source) {
    return make_reader(std::forward<Source>(source));
  }

  void yy_set_value(Value value) {
    yy_core.set_value(value);
    token();
  }

  mutable LexerCore yy_core;
  /// What token() gives. Each change of the match renews it, since an action may keep the
  /// reference.
  mutable std::optional<Token> yy_match;
};

}  // namespace lexgen::runtime

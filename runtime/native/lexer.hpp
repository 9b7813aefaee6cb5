// The interface of a generated lexer: what its callers use, and what its actions do.
//
// Only the way to a token that is at hand is defined here; lexer_calls.hpp has the rest. An action
// is a member function, so each private name starts with yy_, and hides none of the user's.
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

#include "runtime/native/front/checkpoint.hpp"
#include "runtime/native/front/front.hpp"
#include "runtime/native/front/token_iterator.hpp"
#include "runtime/native/settings.hpp"
#include "runtime/native/source.hpp"
#include "runtime/native/values/symbol_table.hpp"

namespace lexgen::runtime {

template <class Self, class Grammar>
class Machine;
template <class Self, class Grammar>
class Screener;

/// `Self` is the generated class. grammar.hpp says what a Vocabulary is.
template <class Self, class Vocabulary>
class BasicLexer {
 public:
  using Kind = typename Vocabulary::Kind;
  using Condition = typename Vocabulary::Condition;
  using Channel = typename Vocabulary::Channel;
  using Token = BasicToken<Kind>;
  using Batch = BasicBatch<Kind>;
  using Checkpoint = BasicCheckpoint<Token>;
  using Location = lexgen::runtime::Location;
  using ScanState = lexgen::runtime::ScanState;
  using SymbolTable = lexgen::runtime::SymbolTable;
  using Vectors = lexgen::runtime::Vectors;

  // Input

  /// Scans text in place. The text must outlive the lexer's use of it.
  explicit BasicLexer(std::string_view text) : BasicLexer(Vocabulary(), text) {}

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

  /// Waits for feed() and finish().
  BasicLexer() : BasicLexer(std::string_view()) { reset(); }

  /// The other is left with an empty input, and as if it were new.
  BasicLexer(BasicLexer&& other) noexcept : yy_front(other.yy_front.vocabulary, {}) {
    yy_take_over(other);
  }
  BasicLexer& operator=(BasicLexer&& other) noexcept {
    if (this != &other) yy_take_over(other);
    return *this;
  }
  ~BasicLexer() {
    if (yy_has_machine) yy_drop_machine();
  }

  /// Starts afresh on what a constructor takes. Settings, listeners, values and memory are kept.
  template <class Source>
  void reset(Source&& source) {
    yy_reset(yy_input(std::forward<Source>(source)), nullptr);
  }
  void reset() { yy_reset(Reader(), nullptr); }

  /// The same, as if the input came after text that left this state.
  template <class Source>
  void reset(Source&& source, const ScanState& state) {
    yy_reset(yy_input(std::forward<Source>(source)), &state);
  }
  ScanState scan_state() const;

  /// Goes on in another input, and comes back when that ends.
  template <class Source>
  void push_input(Source&& source) {
    yy_push(yy_input(std::forward<Source>(source)));
  }

  /// Leaves a pushed input early. Returns false if there is none.
  bool pop_input();
  std::size_t input_depth() const;

  /// Copies a chunk of the input.
  void feed(std::string_view chunk);
  void finish();

  /// Whether the last Kind::End, or empty batch, only meant that the fed chunks are used up.
  bool needs_input() const { return yy_front.is_starved; }

  /// Why an input could not be read to its end. An error token has said so too.
  std::error_code read_error() const;

  // Settings

  /// Reads no more than it takes to decide each token.
  void set_interactive(bool is_interactive = true);
  /// A longer token, or candidate for one, gives an error token and ends its input.
  void set_max_token_length(std::uint64_t bytes);
  void limit_vectors(Vectors most);
  void listen(Channel channel, std::function<void(const Token&)> listener);

  // Tokens

  [[gnu::always_inline]] Token next() { return yy_take<false>(); }

  Token peek() {
    if (yy_front.pending.is_held_next()) return yy_front.pending.held().copy();
    const Token token = next();
    if (!yy_front.is_starved) yy_front.pending.hold(token);
    return token;
  }

  TokenIterator<BasicLexer> begin() { return TokenIterator<BasicLexer>(*this); }
  TokenIterator<BasicLexer> end() { return {}; }

  Batch next_batch();

  /// A token of the last batch, with its text and value.
  [[gnu::always_inline]] Token token(const Batch& batch, std::size_t index) const {
    return batch.template token<Vocabulary::features.has_values()>(index);
  }

  /// Calls consume(batch) for all that is left: in order, one call at a time, on any of the
  /// threads.
  template <class Consumer>
  void for_each_batch(unsigned threads, Consumer&& consume) {
    yy_for_each_batch(threads, [&consume](const Batch& batch) { consume(batch); });
  }

  static constexpr std::string_view name(Kind kind) {
    const auto index = static_cast<std::size_t>(kind);
    return index < Vocabulary::kind_count ? Vocabulary::kind_names[index] : "";
  }

  // Places

  /// Of a stream's tokens, at least the last two can be located.
  [[gnu::always_inline]] Location location(const Token& token) const {
    if (Vocabulary::features.has_lanes && yy_front.located.has(token)) {
      return yy_front.located.locations[token.row];
    }
    return yy_locate(token.row, token.input, token.text, token.offset);
  }

  /// The place just after a token.
  Location end_location(const Token& token) const;
  /// Of an offset in the current input, if that is in memory.
  Location location(std::uint64_t offset) const;
  /// They live as long as the batch.
  Locations locations_of(const Batch& batch) const;

  /// Numbers the line after the one where the last match ends, as #line does.
  void set_next_line(std::uint64_t number);
  void set_next_line(std::uint64_t number, std::string_view input_name);
  std::string_view input_name(const Token& token) const;

  // Start conditions

  Condition condition() const;
  void begin(Condition target);
  void push(Condition target);
  /// On an empty stack it returns false, and queues an error token.
  bool pop();

  // Values

  Symbols& symbols();

  /// Interns into the SymbolTable of any lexer. The table must outlive its use here.
  template <class Table>
  void use_symbols(Table& table) {
    yy_use_symbols(std::make_unique<BorrowedSymbols<Table>>(table));
  }

  /// Ends the life of the strings and messages of all tokens that have been handed out.
  void release_strings();

  // Backtracking

  Checkpoint save() const;
  /// Returns false, and does nothing, unless the point was saved in this input and in memory.
  bool restore(const Checkpoint& point);

 protected:
  [[gnu::always_inline]] BasicLexer(const Vocabulary& vocabulary, std::string_view text)
      : yy_front(vocabulary, text) {
    if (!yy_front.can_start_alone()) yy_make_machine();
  }

  // For actions

  /// `return skip;` drops the match.
  static constexpr std::nullopt_t skip = std::nullopt;

  /// The match, with the value that the screener words gave it.
  const Token& token() const;
  std::string_view text() const { return token().text; }
  Location location() const { return location(token()); }
  bool at_line_start() const;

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
  void less(std::size_t length);

  /// Adds a token after the action's own. Its text is a part of the match: by default the empty
  /// one at its end.
  void queue(Kind kind, std::size_t from = std::string_view::npos,
             std::size_t length = std::string_view::npos);

 private:
  friend TokenIterator<BasicLexer>;
  using yy_Machine = Machine<Self, typename Vocabulary::Grammar>;

  /// A loop over all tokens `kIsHot`, and is worth a copy of the direct engine.
  template <bool kIsHot>
  [[gnu::always_inline]] Token yy_take() {
    Match match = {};
    if (is_usually(yy_front.pending.empty())) {
      if (yy_front.has_row()) return yy_front.take_row();
      match = yy_front.template try_direct<kIsHot>();
      if constexpr (Vocabulary::features.has_direct) {
        if (is_token_already<Vocabulary>(match)) {
          return yy_front.token_in_view(static_cast<Kind>(match.tag), match);
        }
      }
      if (yy_front.is_finished(match)) return yy_front.token_in_view(Kind::End, match);
    } else if (yy_front.pending.is_held_next()) {
      return yy_front.pending.take_held().copy();
    }
    return yy_scan(match.begin, match.end, match.tag).copy();
  }

  // These two take a match or a token in parts, so that the caller can keep it in registers.
  const Token& yy_scan(const Byte* first, const Byte* last, std::uint32_t tag);
  Location yy_locate(std::uint16_t row, InputId input, std::string_view bytes,
                     std::uint64_t offset) const;

  static std::string_view yy_input(std::string_view bytes) { return bytes; }
  template <class Text, IfTemporaryString<Text>* = nullptr>
  static std::string yy_input(Text&& bytes) {
    return std::forward<Text>(bytes);
  }
  template <class Source, class = ReaderFor<Source>>
  static Reader yy_input(Source&& source) {
    return make_reader(std::forward<Source>(source));
  }

  void yy_reset(std::string_view bytes, const ScanState* state);
  void yy_reset(std::string&& bytes, const ScanState* state);
  void yy_reset(Reader&& reader, const ScanState* state);
  void yy_push(std::string_view bytes);
  void yy_push(std::string&& bytes);
  void yy_push(Reader&& reader);
  void yy_for_each_batch(unsigned threads, const std::function<void(const Batch&)>& consume);
  void yy_use_symbols(std::unique_ptr<Symbols> table);
  /// Copies a string or a message.
  void yy_set_value(Value value);

  /// The machine lies in the lexer, and so needs no heap. A short input of plain tokens does not
  /// need it at all, so it is made when it is first asked for.
  yy_Machine& yy_machine() const;
  void yy_make_machine() const;
  void yy_drop_machine();
  void yy_take_over(BasicLexer& other);

  mutable Front<Vocabulary> yy_front;
  mutable bool yy_has_machine = false;
  alignas(std::max_align_t) mutable unsigned char yy_room[kMachineSize<Token>];
};

}  // namespace lexgen::runtime

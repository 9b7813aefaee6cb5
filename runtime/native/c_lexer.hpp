// What the functions of a C header do. The generated ones only pass their arguments on.
//
// No exception gets out. A call that gives tokens turns it into an error token. Any other returns
// zero. After a failed allocation the lexer may be half way through a step, so its input ends.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <new>
#include <string_view>

#include "runtime/native/optional_members.hpp"

namespace lexgen::runtime {

/// The last four are the header's structs.
template <class Lexer, class Vocabulary, class CText, class CToken, class CBatch, class CPlace>
class CLexer {
  /// The spec's own members may hide its calls.
  using Base = BasicLexer<Lexer, Vocabulary>;
  using Kind = typename Base::Kind;
  using Token = typename Base::Token;

 public:
  template <class Handle>
  static Handle* make(const char* text, std::size_t size) noexcept {
    return attempt([&] { return new (std::nothrow) Handle(std::string_view(text, size)); }, [] {});
  }

  template <class Handle>
  static Handle* open(const char* path) noexcept {
    const auto work = [&] { return new (std::nothrow) Handle(NamedFile(path)); };
    return attempt(work, [] {});
  }

  explicit CLexer(std::string_view text) : lexer_(text) {}
  explicit CLexer(const NamedFile& file) : lexer_(file) {}

  bool reset(const char* text, std::size_t size) noexcept {
    recover();
    typename Lexer::yy_Resettable& whole = lexer_;
    return change([&] { return whole.reset(std::string_view(text, size)), true; });
  }

  // Tokens

  /// A row of a run needs no call, so this needs no stack frame.
  [[gnu::always_inline]] int next(CToken* out) noexcept {
    Front& front = core().front;
    const std::size_t row = front.next_row;
    if (!is_usually(row != front.end_row) || !is_usually(state_ == State::Sound) ||
        !is_usually(front.pending.empty()))
      return next_slowly(out);
    const Value value = Vocabulary::has_values ? front.run.values[row] : Value{};
    if (value.type() == Value::Type::NewName) return next_slowly(out);
    front.next_row = row + 1;
    const Kind kind = static_cast<const Kind*>(front.run.raw_kinds.data())[row];
    return give_sound(front.run.token_with<Token>(row, kind, value), out);
  }

  int peek(std::size_t places, CToken* out) noexcept {
    if (state_ == State::Sound) {
      const Pending& pending = core().front.pending;
      const bool was_held = pending.has_failure();
      change([&] { return give(base().peek(places), out); });
      if (state_ == State::Sound) return out->kind;
      tokens_before_trouble_ =
          was_held || pending.has_failure() ? 0 : std::min(pending.size(), places);
    }
    if (state_ != State::Thrown || places >= tokens_before_trouble_) return show_trouble(out);
    return give(core().front.pending[places].token.template as<Token>(), out);
  }

  bool seek(std::uint64_t offset) noexcept {
    const bool has_moved = change([&] { return core().seek(offset); });
    if (has_moved) recover();
    return has_moved;
  }

  std::size_t next_batch(CBatch* out) noexcept {
    static constexpr std::uint32_t kZero = 0;
    batch_ = {};
    single_ = {};
    if (state_ == State::Sound) batch_ = change([&] { return base().next_batch(); });
    if (state_ != State::Sound) {
      single_kind_ = as_kind(next_in_trouble(&single_));
      single_end_ = static_cast<std::uint32_t>(single_.size);
      *out = {single_.kind != 0 ? 1U : 0U,
              as_c(&single_kind_, out->kinds),
              &kZero,
              &single_end_,
              single_.text,
              single_.offset};
    } else {
      *out = {batch_.size, as_c(batch_.kinds, out->kinds), batch_.begins, batch_.ends, batch_.text,
              batch_.base};
    }
    return out->size;
  }

  int batch_token(std::size_t index, CToken* out) noexcept {
    if (index < batch_.size) return give(base().token(batch_, index), out);
    *out = single_;
    return out->kind;
  }

  // Places

  CPlace location(const CToken* token) noexcept {
    return ask(token, [&](const Token& own) { return place_of(base().location(own)); });
  }
  CPlace end_location(const CToken* token) noexcept {
    return ask(token, [&](const Token& own) { return place_of(base().end_location(own)); });
  }
  CText line_text(const CToken* token) noexcept {
    return ask(token, [&](const Token& own) {
      return text_of(core().line_text(own.template as<RawToken>()));
    });
  }
  CText input_name(const CToken* token) noexcept {
    return ask(token, [&](const Token& own) { return text_of(base().input_name(own)); });
  }

  bool batch_locations(CPlace* out) noexcept {
    if (batch_.size == 0) return single_.kind != 0 && (*out = location(&single_), true);
    return change([&] {
      for (const auto& location : base().locations_of(batch_)) *out++ = place_of(location);
      return true;
    });
  }

  // Conditions, names and channels

  int condition() noexcept {
    return change([&] { return static_cast<int>(base().condition()); });
  }
  bool begin(int target) noexcept {
    return change([&] { return base().begin(static_cast<Condition>(target)), true; });
  }
  bool push(int target) noexcept {
    return change([&] { return base().push(static_cast<Condition>(target)), true; });
  }
  bool pop() noexcept {
    return change([&] { return base().pop(); });
  }

  CText symbol_name(std::uint64_t symbol) noexcept {
    const auto number = static_cast<std::uint32_t>(symbol);
    return change([&] { return text_of(base().symbols().name(number)); });
  }
  bool deliver(int channel) noexcept {
    return change([&] { return core().deliver(static_cast<std::size_t>(channel), true), true; });
  }
  bool release_strings() noexcept {
    return change([&] { return base().release_strings(), true; });
  }

  static const char* name(int kind) { return is_kind(kind) ? Vocabulary::kind_names[kind] : ""; }
  static const char* spelling(int kind) {
    return is_kind(kind) ? Vocabulary::kind_spellings[kind] : "";
  }

 private:
  using Condition = typename Base::Condition;

  enum class State : std::uint8_t {
    Sound,
    Thrown,       ///< An error token is due, and then the lexer goes on.
    OutOfMemory,  ///< The same, but then its input ends.
    Ended
  };

  static constexpr std::size_t kLongestMessage = 255;
  /// In the place of a row, for a token that is not the lexer's.
  static constexpr std::uint32_t kNowhere = ~std::uint32_t{0};

  Base& base() { return lexer_; }
  LexerCore& core() { return CoreOf<Lexer, Vocabulary>::in(lexer_); }

  static Kind as_kind(int kind) { return static_cast<Kind>(kind); }
  static bool is_kind(int kind) {
    return static_cast<std::uint32_t>(kind) < Vocabulary::kind_count;
  }
  static CText text_of(std::string_view text) { return {text.data(), text.size()}; }
  static CPlace place_of(typename Base::Location place) { return {place.line, place.column}; }
  template <class Number>
  static const Number* as_c(const Kind* kinds, const Number* /*type*/) {
    static_assert(sizeof(Number) == sizeof(Kind));
    return reinterpret_cast<const Number*>(kinds);
  }

  [[gnu::noinline]] int next_slowly(CToken* out) noexcept {
    if (state_ != State::Sound) return next_in_trouble(out);
#ifdef __cpp_exceptions
    try {
      return give(base().next(), out);
    } catch (...) {
      note_exception();
      return give_trouble(out);
    }
#else
    return give(base().next(), out);
#endif
  }

  [[gnu::always_inline]] static int give(const Token& token, CToken* out) {
    give_sound(token, out);
    if (token.kind == Kind::Error) out->value.message = text_of(token.message());
    return out->kind;
  }

  [[gnu::always_inline]] static int give_sound(const Token& token, CToken* out) {
    static_assert(sizeof out->yy_input >= sizeof token.input);
    const auto input = token.input;
    std::memcpy(out->yy_input, static_cast<const void*>(&input), sizeof input);
    out->yy_row = token.row;
    out->text = token.text.data();
    out->size = token.text.size();
    out->offset = token.offset;
    out->value.integer = token.value.bits();
    out->value.string.size = token.value.text_size();
    if (sizeof(const char*) != sizeof(std::int64_t) && token.value.has_text()) {
      out->value.string = text_of(token.string());
    }
    return out->kind = static_cast<int>(token.kind);
  }

  template <class Question>
  auto ask(const CToken* token, Question question) -> decltype(question(Token())) {
    if (token->yy_row == kNowhere) return {};
    Token own = {as_kind(token->kind),
                 static_cast<std::uint16_t>(token->yy_row),
                 {},
                 {token->text, token->size},
                 token->offset};
    std::memcpy(static_cast<void*>(&own.input), token->yy_input, sizeof own.input);
    return change([&] { return question(own); });
  }

  // Exceptions

  template <class Work, class Recover>
  static auto attempt(Work work, [[maybe_unused]] Recover recover) -> decltype(work()) {
#ifdef __cpp_exceptions
    try {
      return work();
    } catch (...) {
      recover();
      return {};
    }
#else
    return work();
#endif
  }

  template <class Work>
  auto change(Work work) -> decltype(work()) {
    if (state_ == State::OutOfMemory || state_ == State::Ended) return {};
    return attempt(work, [this] { note_exception(); });
  }

  /// In a handler.
  [[gnu::noinline]] void note_exception() {
#ifdef __cpp_exceptions
    const auto note = [this](State state, std::string_view message) {
      state_ = state;
      message_size_ = message.copy(message_, kLongestMessage);
    };
    try {
      throw;
    } catch (const std::bad_alloc&) {
      note(State::OutOfMemory, "out of memory");
    } catch (const std::exception& thrown) {
      note(State::Thrown, thrown.what());
    } catch (...) {
      note(State::Thrown, "an action has thrown an exception");
    }
#endif
  }

  int show_trouble(CToken* out) const {
    *out = {};
    out->yy_row = kNowhere;
    out->text = "";
    if (state_ == State::Ended) return 0;
    out->value.message = {message_, message_size_};
    return out->kind = static_cast<int>(Kind::Error);
  }

  void recover() {
    state_ = State::Sound;
    tokens_before_trouble_ = 0;
  }

  [[gnu::noinline]] int next_in_trouble(CToken* out) {
    if (state_ != State::Thrown || tokens_before_trouble_ == 0) return give_trouble(out);
    --tokens_before_trouble_;
    return give(core().front.pending.take().template as<Token>(), out);
  }

  [[gnu::noinline]] int give_trouble(CToken* out) {
    const int kind = show_trouble(out);
    state_ = state_ == State::Thrown ? State::Sound : State::Ended;
    return kind;
  }

  State state_ = State::Sound;
  Lexer lexer_;
  std::size_t tokens_before_trouble_ = 0;  ///< A peek() has passed them, and they still wait.
  typename Base::Batch batch_;             ///< Empty if the last had only `single_`.
  CToken single_ = {};
  Kind single_kind_ = {};
  std::uint32_t single_end_ = 0;
  std::size_t message_size_ = 0;
  char message_[kLongestMessage];
};

}  // namespace lexgen::runtime

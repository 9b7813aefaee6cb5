// What the functions of a C header do. The generated ones only pass their arguments on.
//
// No exception gets out. What an action throws makes its match an error token. After any other,
// such as a failed allocation, the lexer may be half way through a step. So it is broken: it gives
// one error token and then the end, and all other calls return zero, until it is reset.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <new>
#include <string_view>
#include <utility>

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
    state_ = State::Sound;
    typename Lexer::yy_Resettable& whole = lexer_;
    return change([&] { return whole.reset(std::string_view(text, size)), true; });
  }

  // Tokens

  /// A row of a run needs no call, so this needs no stack frame.
  [[gnu::always_inline]] int next(CToken* out) noexcept {
    Front& front = core().front;
    const std::size_t row = front.next_row;
    if (!is_usually(row != front.end_row) || !is_usually(front.pending.empty()))
      return next_slowly(out);
    const Value value = Vocabulary::has_values ? front.run.values[row] : Value{};
    if (value.type() == Value::Type::NewName) return next_slowly(out);
    front.next_row = row + 1;
    const Kind kind = static_cast<const Kind*>(front.run.raw_kinds.data())[row];
    return give_sound(front.run.token_with<Token>(row, kind, value), out);
  }

  int peek(std::size_t places, CToken* out) noexcept {
    change([&] { return give(core().peek(code(), places).template as<Token>(), out); });
    return state_ == State::Sound ? out->kind : show_breakdown(out);
  }

  bool seek(std::uint64_t offset) noexcept {
    return change([&] { return core().seek(offset); });
  }

  std::size_t next_batch(CBatch* out) noexcept {
    static constexpr Kind kError = Kind::Error;
    static constexpr std::uint32_t kZero = 0;
    batch_ = change([&] { return Base::yy_batch(base().yy_for_batches().next_batch(code())); });
    if (state_ == State::Sound) {
      *out = {batch_.size, as_c(batch_.kinds, out->kinds), batch_.begins, batch_.ends, batch_.text,
              batch_.base};
    } else {
      const bool is_news = std::exchange(state_, State::Ended) == State::Broken;
      *out = {is_news ? 1U : 0U, as_c(&kError, out->kinds), &kZero, &kZero, "", 0};
    }
    return out->size;
  }

  int batch_token(std::size_t index, CToken* out) noexcept {
    if (index < batch_.size) return give(base().token(batch_, index), out);
    return state_ == State::Sound ? give_nowhere(Kind::End, out) : give_nowhere(Kind::Error, out);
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

  /// A broken lexer has yet to give its error token.
  enum class State : std::uint8_t { Sound, Broken, Ended };

  static constexpr std::size_t kLongestMessage = 255;

  Base& base() { return lexer_; }
  LexerCore& core() { return base().yy_core; }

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
    const int kind = change([&] { return give(base().template yy_take<false>(code()), out); });
    if (is_usually(state_ == State::Sound)) return kind;
    show_breakdown(out);
    state_ = State::Ended;
    return out->kind;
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
    Token own = {as_kind(token->kind),
                 static_cast<std::uint16_t>(token->yy_row),
                 {},
                 {token->text, token->size},
                 token->offset};
    std::memcpy(static_cast<void*>(&own.input), token->yy_input, sizeof own.input);
    return change([&] { return question(own); });
  }

  // Exceptions

  /// If `work` throws, `recover` is called in the handler.
  template <class Work, class Recover>
  [[gnu::always_inline]] static auto attempt(Work work, [[maybe_unused]] Recover recover)
      -> decltype(work()) {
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
  [[gnu::always_inline]] auto change(Work work) -> decltype(work()) {
    if (!is_usually(state_ == State::Sound)) return {};
    return attempt(work, [this] { break_down(); });
  }

  /// The spec's code, made to return an error where it would throw.
  SpecCode code() {
    return {this, [](void* self, std::uint32_t number, Verdict verdict) {
              static_cast<CLexer*>(self)->run_code(number, verdict);
              return verdict;
            }};
  }

  void run_code(std::uint32_t number, Verdict& verdict) {
    const SpecCode own = base().yy_code();
    const auto fail = [&] {
      core().set_value(Value::of_message(describe_exception()));
      verdict = kErrorTag;
    };
    attempt([&] { return verdict = own.run(own.lexer, number, verdict); }, fail);
  }

  /// In a handler. It throws a failed allocation on.
  static const char* describe_exception() {
#ifdef __cpp_exceptions
    try {
      throw;
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& thrown) {
      return thrown.what();
    } catch (...) {  // NOLINT(bugprone-empty-catch)
    }
#endif
    return "the spec's code has thrown an exception";
  }

  /// In a handler.
  [[gnu::noinline]] void break_down() {
    const char* cause = attempt(describe_exception, [] {});
    message_size_ = std::string_view(cause != nullptr ? cause : "out of memory")
                        .copy(message_, kLongestMessage);
    state_ = State::Broken;
    core().front.end_row = core().front.next_row;
  }

  int show_breakdown(CToken* out) const {
    return give_nowhere(state_ == State::Broken ? Kind::Error : Kind::End, out);
  }

  int give_nowhere(Kind kind, CToken* out) const {
    *out = {};
    out->text = "";
    if (kind == Kind::Error) out->value.message = {message_, message_size_};
    return out->kind = static_cast<int>(kind);
  }

  Lexer lexer_;
  State state_ = State::Sound;
  typename Base::Batch batch_;
  std::size_t message_size_ = 0;
  char message_[kLongestMessage];
};

}  // namespace lexgen::runtime

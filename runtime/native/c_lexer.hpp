// What the functions of a C header do. The generated ones only pass their arguments on.
//
// A call costs as much as a token of a run does. So the header takes those itself, as getc() does,
// from rows that are lent to it in the handle. Any call that may move the lexer takes them back.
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

/// `C` has the header's structs: Handle, Text, Token, Batch and Place.
template <class Lexer, class Vocabulary, class C>
class CLexer : C::Handle {
  using Handle = typename C::Handle;
  using CText = typename C::Text;
  using CToken = typename C::Token;
  using CPlace = typename C::Place;
  /// The spec's own members may hide its calls.
  using Base = BasicLexer<Lexer, Vocabulary>;
  using Inside = CoreOf<Lexer, Vocabulary>;
  using Kind = typename Base::Kind;
  using Token = typename Base::Token;

 public:
  static Handle* make(const char* text, std::size_t size) noexcept {
    return attempt([&] { return new (std::nothrow) CLexer(std::string_view(text, size)); }, [] {});
  }
  static Handle* open(const char* path) noexcept {
    return attempt([&] { return new (std::nothrow) CLexer(NamedFile(path)); }, [] {});
  }
  static CLexer* of(Handle* handle) noexcept { return static_cast<CLexer*>(handle); }

  bool reset(const char* text, std::size_t size) noexcept {
    state_ = State::Sound;
    typename Lexer::yy_Resettable& whole = lexer_;
    return change([&] { return whole.reset(std::string_view(text, size)), true; });
  }

  // Tokens

  /// For a token that the header cannot take itself.
  int next(CToken* out) noexcept {
    const int kind = change([&] { return give(Inside::next(lexer_, code()), out); });
    if (is_usually(state_ == State::Sound)) return lend_rows(), kind;
    return give_nowhere(take_news() ? Kind::Error : Kind::End, out);
  }

  int peek(std::size_t places, CToken* out) noexcept {
    change([&] { return give(Inside::peek(lexer_, code(), places), out); });
    if (state_ == State::Sound) return out->kind;
    return give_nowhere(state_ == State::Broken && places == 0 ? Kind::Error : Kind::End, out);
  }

  bool seek(std::uint64_t offset) noexcept {
    return change([&] { return core().seek(offset); });
  }

  std::size_t next_batch(typename C::Batch* out) noexcept {
    static constexpr Kind kError = Kind::Error;
    static constexpr std::uint32_t kZero = 0;
    batch_ = change([&] { return Inside::next_batch(lexer_, code()); });
    if (state_ == State::Sound) {
      *out = {batch_.size, as_c(batch_.kinds, out->kinds), batch_.begins, batch_.ends, batch_.text,
              batch_.base};
    } else {
      *out = {take_news() ? 1U : 0U, as_c(&kError, out->kinds), &kZero, &kZero, "", 0};
    }
    return out->size;
  }

  int batch_token(std::size_t index, CToken* out) noexcept {
    if (index < batch_.size) return give(base().token(batch_, index), out);
    return give_nowhere(state_ == State::Sound ? Kind::End : Kind::Error, out);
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
    return guard([&] { return text_of(base().symbols().name(number)); });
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

  template <class Input>
  explicit CLexer(const Input& input) : Handle(), lexer_(input) {}

  Base& base() { return lexer_; }
  LexerCore& core() { return Inside::with(&lexer_); }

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

  /// The header reads a value as a word for its type and size, and one for a number or a pointer.
  void lend_rows() {
    constexpr bool kCanRead = !Vocabulary::has_values || sizeof(char*) == sizeof(std::uint64_t);
    const Front& front = core().front;
    if (!kCanRead || front.next_row == front.end_row || !front.pending.empty()) return;
    Handle& lent = *this;
    lent = {static_cast<std::uint32_t>(front.next_row),
            static_cast<std::uint32_t>(front.end_row),
            as_c(static_cast<const Kind*>(front.run.raw_kinds.data()), lent.yy_kinds),
            front.run.begins,
            front.run.ends,
            reinterpret_cast<const std::uint64_t*>(front.run.values),
            front.run.text,
            front.run.base,
            {}};
    std::memcpy(lent.yy_input, static_cast<const void*>(&front.run.input), sizeof(InputId));
  }

  void take_back_rows() {
    if (this->yy_end == 0) return;
    core().front.next_row = this->yy_next;
    this->yy_next = this->yy_end = 0;
  }

  [[gnu::always_inline]] static int give(const Token& token, CToken* out) {
    static_assert(sizeof out->yy_input >= sizeof token.input);
    const auto input = token.input;
    std::memcpy(out->yy_input, static_cast<const void*>(&input), sizeof input);
    out->yy_row = token.row;
    out->text = token.text.data();
    out->size = token.text.size();
    out->offset = token.offset;
    out->value.integer = token.value.bits();
    out->value.yy_words[1] = token.value.text_size();
    if (sizeof(char*) != sizeof(std::uint64_t) && token.value.has_text())
      out->value.string = text_of(token.string());
    if (token.kind == Kind::Error) out->value.message = text_of(token.message());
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
    return guard([&] { return question(own); });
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
  [[gnu::always_inline]] auto guard(Work work) -> decltype(work()) {
    if (!is_usually(state_ == State::Sound)) return {};
    return attempt(work, [this] { break_down(); });
  }

  template <class Work>
  [[gnu::always_inline]] auto change(Work work) -> decltype(work()) {
    take_back_rows();
    return guard(work);
  }

  /// The spec's code, made to return an error where it would throw.
  SpecCode code() {
    return {this, [](void* self, std::uint32_t number, Verdict verdict) {
              static_cast<CLexer*>(self)->run_code(number, verdict);
              return verdict;
            }};
  }

  void run_code(std::uint32_t number, Verdict& verdict) {
    const SpecCode own = Inside::code(lexer_);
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
    take_back_rows();
  }

  /// Whether the caller has yet to learn that the lexer is broken.
  bool take_news() { return std::exchange(state_, State::Ended) == State::Broken; }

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

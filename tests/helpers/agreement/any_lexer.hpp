// Lexers of different types behind one interface, so that one set of checks serves them all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lexgen::testing {

struct SeenToken {
  std::uint32_t kind = 0;
  std::uint64_t offset = 0;
  std::uint64_t length = 0;

  friend bool operator==(const SeenToken&, const SeenToken&) = default;
};

/// What the screener and the locator say of a token.
struct TokenDetails {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
  std::int64_t integer = 0;
  double real = 0;
  std::uint32_t symbol = 0;
  std::string text, string, message;

  friend bool operator==(const TokenDetails&, const TokenDetails&) = default;
};

using ReadCallback = std::function<std::size_t(char*, std::size_t)>;

class AnyLexer {
 public:
  AnyLexer() = default;
  AnyLexer(const AnyLexer&) = delete;
  AnyLexer& operator=(const AnyLexer&) = delete;
  virtual ~AnyLexer() = default;

  virtual void scan(std::string_view text, int vectors) = 0;
  virtual void read(ReadCallback callback, bool interactive) = 0;
  virtual void wait_for_chunks() = 0;
  virtual void feed(std::string_view chunk, bool is_last) = 0;
  virtual void begin(std::uint32_t condition) = 0;
  virtual void set_max_token_length(std::uint64_t bytes) = 0;
  virtual void save() = 0;
  virtual bool restore() = 0;

  virtual SeenToken next() = 0;
  virtual SeenToken peek() = 0;
  virtual TokenDetails details() = 0;  ///< Of the token from the last next().
  /// Adds one batch, and returns whether it had any tokens.
  virtual bool add_batch(std::vector<SeenToken>& tokens) = 0;
  virtual void add_all(unsigned threads, std::vector<SeenToken>& tokens) = 0;
};

template <class Lexer>
class LexerAs final : public AnyLexer {
 public:
  template <class... Arguments>
  explicit LexerAs(const Arguments&... arguments) : lexer_(arguments...) {}

  void scan(std::string_view text, int vectors) override {
    lexer_.reset(text);
    lexer_.limit_vectors(static_cast<typename Lexer::Vectors>(vectors));
  }
  void read(ReadCallback callback, bool interactive) override {
    lexer_.reset(std::move(callback));
    lexer_.set_interactive(interactive);
  }
  void wait_for_chunks() override { lexer_.reset(); }
  void feed(std::string_view chunk, bool is_last) override {
    lexer_.feed(chunk);
    if (is_last) lexer_.finish();
  }
  void begin(std::uint32_t condition) override {
    lexer_.begin(static_cast<typename Lexer::Condition>(condition));
  }
  void set_max_token_length(std::uint64_t bytes) override { lexer_.set_max_token_length(bytes); }
  void save() override { point_ = lexer_.save(); }
  bool restore() override { return lexer_.restore(point_); }

  SeenToken next() override { return seen(last_ = lexer_.next()); }
  SeenToken peek() override { return seen(lexer_.peek()); }
  TokenDetails details() override {
    const auto [line, column] = lexer_.location(last_);
    return {line,
            column,
            last_.integer(),
            last_.real(),
            last_.symbol(),
            std::string(last_.text),
            std::string(last_.string()),
            std::string(last_.message())};
  }
  bool add_batch(std::vector<SeenToken>& tokens) override {
    return add(lexer_.next_batch(), tokens);
  }
  void add_all(unsigned threads, std::vector<SeenToken>& tokens) override {
    lexer_.for_each_batch(threads, [&](const typename Lexer::Batch& batch) { add(batch, tokens); });
  }

 private:
  static SeenToken seen(const typename Lexer::Token& token) {
    return {static_cast<std::uint32_t>(token.kind), token.offset, token.text.size()};
  }

  static bool add(const typename Lexer::Batch& batch, std::vector<SeenToken>& tokens) {
    for (std::size_t i = 0; i < batch.size; ++i) {
      tokens.push_back({static_cast<std::uint32_t>(batch.kinds[i]), batch.base + batch.begins[i],
                        batch.ends[i] - batch.begins[i]});
    }
    return batch.size != 0;
  }

  Lexer lexer_;
  typename Lexer::Token last_;
  typename Lexer::Checkpoint point_;
};

/// A generated lexer that is linked into the tests.
struct CompiledLexer {
  std::string_view name;
  std::string_view spec;
  std::unique_ptr<AnyLexer> (*make)();
};

template <class Lexer>
std::unique_ptr<AnyLexer> make_lexer() {
  return std::make_unique<LexerAs<Lexer>>();
}

/// In two files, which can be compiled side by side.
std::vector<CompiledLexer> compiled_lexers_0();
std::vector<CompiledLexer> compiled_lexers_1();

}  // namespace lexgen::testing

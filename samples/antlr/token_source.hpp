// Feeds a parser of ANTLR's from a lexer that `lexgen --from-antlr` has made of the same grammar.
// It suits any such lexer: copy it into your project.
#pragma once

#include <antlr4-runtime.h>

#include <cstddef>
#include <functional>
#include <iostream>
#include <memory>
#include <string>
#include <string_view>

template <class Lexer>
class LexgenTokenSource : public antlr4::TokenSource {
 public:
  using Token = typename Lexer::Token;

  /// `text` must outlive the source. `stream` is only handed on, for code that asks a token for it.
  explicit LexgenTokenSource(std::string_view text, antlr4::CharStream* stream = nullptr)
      : text_(text), stream_(stream), lexer_(text) {
    if (text.substr(0, 3) == "\xEF\xBB\xBF") counted_bytes_ = 3;
  }
  LexgenTokenSource(const LexgenTokenSource&) = delete;
  LexgenTokenSource& operator=(const LexgenTokenSource&) = delete;

  /// Passes on the tokens of one of the lexer's channels, under ANTLR's number for it.
  template <class Channel>
  void forward(Channel channel, std::size_t number) {
    lexer_.deliver(channel);
    // A token does not name its channel, but the listener hears it just before it is handed out.
    lexer_.listen(channel, [this, number](const Token&) { channel_ = number; });
  }

  /// Hears of text that is no token, which the parser never sees. Columns count from 0.
  std::function<void(std::size_t line, std::size_t column, std::string_view message)> on_error =
      [](std::size_t line, std::size_t column, std::string_view message) {
        std::cerr << "line " << line << ':' << column << ' ' << message << '\n';
      };

  std::unique_ptr<antlr4::Token> nextToken() override {
    channel_ = antlr4::Token::DEFAULT_CHANNEL;
    for (;;) {
      const Token token = lexer_.next();
      const auto place = lexer_.location(token);
      line_ = place.line;
      column_ = place.column - 1;
      if (token.kind != Lexer::Kind::Error) return convert(token);
      on_error(line_, column_, token.message());
    }
  }

  std::size_t getLine() const override { return line_; }
  std::size_t getCharPositionInLine() override { return column_; }
  antlr4::CharStream* getInputStream() override { return stream_; }
  std::string getSourceName() override {
    return stream_ == nullptr ? antlr4::IntStream::UNKNOWN_SOURCE_NAME : stream_->getSourceName();
  }
  antlr4::TokenFactory<antlr4::CommonToken>* getTokenFactory() override { return &factory_; }

 private:
  std::unique_ptr<antlr4::Token> convert(const Token& token) {
    const bool is_end = token.kind == Lexer::Kind::End;
    const std::size_t type = is_end ? antlr4::Token::EOF : static_cast<std::size_t>(token.kind) - 1;
    const std::size_t start = characters_before(token.offset);
    const std::size_t stop = characters_before(token.offset + token.text.size()) - 1;
    const std::string text(is_end ? "<EOF>" : token.text);
    return factory_.create({this, stream_}, type, text, channel_, start, stop, line_, column_);
  }

  /// ANTLR counts code points, and lexgen bytes. Offsets come in ascending order.
  std::size_t characters_before(std::size_t offset) {
    for (; counted_bytes_ < offset; ++counted_bytes_) {
      if ((text_[counted_bytes_] & 0xC0) != 0x80) ++characters_;
    }
    return characters_;
  }

  std::string_view text_;
  antlr4::CharStream* stream_;
  Lexer lexer_;
  antlr4::CommonTokenFactory factory_;
  std::size_t channel_ = antlr4::Token::DEFAULT_CHANNEL;
  std::size_t counted_bytes_ = 0;
  std::size_t characters_ = 0;
  std::size_t line_ = 1;
  std::size_t column_ = 0;
};

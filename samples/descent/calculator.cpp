// A calculator for a file or standard input: an LL(1) recursive-descent parser on peek() and
// next().
//
//   statement = ("let" Name "=" sum | sum) ";"
//   sum       = product {("+" | "-") product}
//   product   = factor {("*" | "/") factor}
//   factor    = Integer | Real | Name | "-" factor | "(" sum ")"
#include <cstdint>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>

#include "calculator.hpp"

namespace {

using calculator::Lexer;
using Kind = Lexer::Kind;
using Token = Lexer::Token;

/// A spelling is a literal such as `)`, which gets quotes, or some words such as "a name".
std::string describe(Kind kind) {
  const std::string words(Lexer::spelling(kind));
  return words.find(' ') == std::string::npos ? '`' + words + '`' : words;
}

/// Blanks as wide as some UTF-8. It keeps the tabs, so it holds for any width of theirs.
std::string blanks_under(std::string_view text) {
  std::string blanks;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool starts_character = (text[i] & 0xC0) != 0x80;
    const bool is_combining_accent = text.substr(i) >= "\u0300" && text.substr(i) < "\u0370";
    if (starts_character && !is_combining_accent) blanks += text[i] == '\t' ? '\t' : ' ';
  }
  return blanks;
}

class Calculator {
 public:
  explicit Calculator(const Lexer::File& file) : lexer_(file) {}

  /// Answers each statement as soon as its ";" is typed.
  Calculator() : lexer_(std::cin) {
    lexer_.set_interactive();
    lexer_.set_input_name("<stdin>");
  }

  void run() {
    while (lexer_.peek().kind != Kind::End) statement();
  }

 private:
  static constexpr int kDeepestNesting = 1000;

  void statement() {
    const std::uint32_t name = accept(Kind::Let) ? expect(Kind::Name).symbol() : 0;
    if (name != 0) expect(Kind::Assign);
    const double value = sum(0);
    expect(Kind::Semicolon);
    if (name != 0) {
      variables_[name] = value;
    } else {
      std::cout << value << '\n';
    }
  }

  double sum(int depth) {
    double value = product(depth);
    while (true) {
      if (accept(Kind::Plus)) {
        value += product(depth);
      } else if (accept(Kind::Minus)) {
        value -= product(depth);
      } else {
        return value;
      }
    }
  }

  double product(int depth) {
    double value = factor(depth);
    while (true) {
      if (accept(Kind::Times)) {
        value *= factor(depth);
      } else if (accept(Kind::Divide)) {
        value /= factor(depth);
      } else {
        return value;
      }
    }
  }

  double factor(int depth) {
    const Token token = lexer_.next();
    if (depth == kDeepestNesting) fail(token, "nested too deeply");
    switch (token.kind) {
      case Kind::Integer:
        return static_cast<double>(token.integer());
      case Kind::Real:
        return token.real();
      case Kind::Name:
        if (variables_.count(token.symbol()) == 0) fail(token, "unknown variable");
        return variables_[token.symbol()];
      case Kind::Minus:
        return -factor(depth + 1);
      case Kind::Open: {
        const double value = sum(depth + 1);
        expect(Kind::Close);
        return value;
      }
      default:
        fail(token, "expected a value, found " + describe(token.kind));
    }
  }

  bool accept(Kind kind) {
    if (lexer_.peek().kind != kind) return false;
    lexer_.next();
    return true;
  }

  Token expect(Kind kind) {
    const Token token = lexer_.next();
    if (token.kind != kind)
      fail(token, "expected " + describe(kind) + ", found " + describe(token.kind));
    return token;
  }

  /// An error token knows better than the grammar what is wrong.
  [[noreturn]] void fail(const Token& token, const std::string& complaint) const {
    const auto [line, column] = lexer_.location(token);
    const std::string_view source = lexer_.line_text(token);
    std::ostringstream out;
    out << lexer_.input_name(token) << ':' << line << ':' << column << ": "
        << (token.kind == Kind::Error ? token.message() : complaint);
    if (!source.empty()) {
      const auto before = static_cast<std::size_t>(token.text.data() - source.data());
      out << '\n' << source << '\n' << blanks_under(source.substr(0, before)) << '^';
    }
    throw std::runtime_error(out.str());
  }

  Lexer lexer_;
  std::map<std::uint32_t, double> variables_;
};

}  // namespace

int main(int argc, char** argv) {
  try {
    argc > 1 ? Calculator(Lexer::File{argv[1]}).run() : Calculator().run();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}

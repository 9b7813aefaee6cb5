// A calculator for standard input: an LL(1) recursive-descent parser on peek() and next().
//
//   statement = ("let" Name "=" sum | sum) ";"
//   sum       = product {("+" | "-") product}
//   product   = factor {("*" | "/") factor}
//   factor    = Integer | Real | Name | "-" factor | "(" sum ")"
#include <cstdint>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>

#include "calc.hpp"

namespace {

using calc::Lexer;
using Kind = Lexer::Kind;
using Token = Lexer::Token;

class Calculator {
 public:
  /// Answers each statement as soon as its ";" is typed.
  explicit Calculator(std::istream& input) : lexer_(input) { lexer_.set_interactive(); }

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
        fail(token, "expected a value");
    }
  }

  bool accept(Kind kind) {
    if (lexer_.peek().kind != kind) return false;
    lexer_.next();
    return true;
  }

  Token expect(Kind kind) {
    const Token token = lexer_.next();
    if (token.kind != kind) fail(token, "expected " + std::string(Lexer::name(kind)));
    return token;
  }

  /// An error token knows better than the grammar what is wrong.
  [[noreturn]] void fail(const Token& token, const std::string& complaint) const {
    const auto [line, column] = lexer_.location(token);
    throw std::runtime_error(
        std::to_string(line) + ':' + std::to_string(column) + ": " +
        (token.kind == Kind::Error ? std::string(token.message()) : complaint));
  }

  Lexer lexer_;
  std::map<std::uint32_t, double> variables_;
};

}  // namespace

int main() {
  try {
    Calculator(std::cin).run();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}

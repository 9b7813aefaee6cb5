// Lets a range-for, or an algorithm, take a lexer's tokens up to Kind::End.
#pragma once

#include <cstddef>
#include <iterator>

namespace lexgen::runtime {

template <class Lexer>
class TokenIterator {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = typename Lexer::Token;
  using difference_type = std::ptrdiff_t;
  using pointer = const value_type*;
  using reference = const value_type&;

  TokenIterator() = default;
  [[gnu::always_inline]] explicit TokenIterator(Lexer& lexer)
      : lexer_(&lexer), token_(lexer.next()) {}

  reference operator*() const { return token_; }
  pointer operator->() const { return &token_; }

  [[gnu::always_inline]] TokenIterator& operator++() {
    token_ = lexer_->template yy_take<true>(lexer_->yy_code());
    return *this;
  }
  TokenIterator operator++(int) {
    const TokenIterator before = *this;
    ++*this;
    return before;
  }

  friend bool operator==(const TokenIterator& a, const TokenIterator& b) {
    return a.is_end() == b.is_end();
  }
  friend bool operator!=(const TokenIterator& a, const TokenIterator& b) { return !(a == b); }

 private:
  bool is_end() const { return token_.kind == Lexer::Kind::End; }

  Lexer* lexer_ = nullptr;
  value_type token_;
};

}  // namespace lexgen::runtime

// Under newline=any, the place between a CR and its LF is on their line.
#include <gtest/gtest.h>

#include <string>

#include "tests/helpers/lexer_in_memory.hpp"
#include "tests/native/listing.hpp"

namespace lexgen::testing {
namespace {

class PlaceAfterCr : public ::testing::Test {
 protected:
  using Lexer = LexerInMemory<>;

  std::string end_of(const Lexer::Token& token) const {
    const auto [line, column] = lexer.end_location(token);
    return std::to_string(line) + ':' + std::to_string(column);
  }

  SpecInMemory spec{"%lexer L\n%option newline=any\n%%\na*\\r -> Cr\n\\n -> Lf\n"};
  Lexer lexer{spec.program};
};

TEST_F(PlaceAfterCr, StaysOnceItsTextIsNotTheCurrentInput) {
  for (const std::size_t length : {2U, 5000U}) {
    for (const char* after : {"\n", "\r", ""}) {
      const std::string text = repeated("a", length) + '\r' + after;
      const std::string wanted = *after == '\n' ? "1:" + std::to_string(length + 2) : "2:1";
      lexer.reset(text);
      const Lexer::Token token = lexer.next();
      EXPECT_EQ(end_of(token), wanted);
      lexer.push_input("other");
      EXPECT_EQ(end_of(token), wanted);
      lexer.reset("other");
      EXPECT_EQ(end_of(token), wanted);
    }
  }
}

TEST_F(PlaceAfterCr, StaysWhereAPageOfAStreamThatWaitsEndedThere) {
  // One of the two has a CR as the last byte of the first page.
  for (const std::size_t shift : {0U, 1U}) {
    const std::string text = repeated("a", 120'000 + shift) + repeated("\r\n", 6000);
    lexer.reset(in_pieces(text, text.size()));
    lexer.next(), lexer.next();
    for (std::size_t line = 2; line <= 6000; ++line) {
      const Lexer::Token cr = lexer.next();
      lexer.push_input("other");
      ASSERT_EQ(end_of(cr), std::to_string(line) + ":2");
      lexer.pop_input();
      lexer.next();
    }
  }
}

}  // namespace
}  // namespace lexgen::testing

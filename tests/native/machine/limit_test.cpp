// The record of failures spares the lexer a second long back-up. It must not hide that a candidate
// is too long.
#include <gtest/gtest.h>

#include <string>

#include "tests/helpers/lexer_in_memory.hpp"

namespace lexgen::testing {
namespace {

constexpr std::string_view kTooLong = "token is longer than the limit";

class LimitOnLength : public ::testing::Test {
 protected:
  const SpecInMemory tags_{
      "%lexer L\n%x WORD\n%%\n\"<\"[^>]*\">\" -> Tag\n. -> Other\n"
      "<WORD>[^ ]+\" \" -> Word begin(INITIAL)\n",
      Engine::Table};
  LexerInMemory<> lexer_{tags_.program};
};

TEST_F(LimitOnLength, HoldsForACandidateThatABatchHasLookedAt) {
  lexer_.reset("a<" + std::string(200, 'x'));
  lexer_.set_max_token_length(200);
  EXPECT_EQ(lexer_.next_batch().size, 1U);
  EXPECT_EQ(lexer_.next().message(), kTooLong);
}

TEST_F(LimitOnLength, HoldsForACandidateThatStartsBeforeAShorterOne) {
  lexer_.reset('<' + std::string(100, 'x') + " <" + std::string(200, 'x'));
  lexer_.set_max_token_length(250);
  const auto start = lexer_.save();
  lexer_.begin(1);
  lexer_.next();
  EXPECT_EQ(lexer_.next().text, "<");
  lexer_.restore(start);
  EXPECT_EQ(lexer_.next().message(), kTooLong);
}

}  // namespace
}  // namespace lexgen::testing

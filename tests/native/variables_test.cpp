// A `%variable` is part of where the lexer stands.
#include <gmock/gmock.h>

#include <utility>

#include "hooks.hpp"

namespace lexgen::testing {
namespace {

using ::testing::ElementsAre;

TEST(Variables, GetTheirFirstValuesBackFromAReset) {
  Hooks lexer{"(a (b"};
  EXPECT_EQ(lexer.next_batch().size, 2U);
  EXPECT_EQ(lexer.depth, 3);
  lexer.reset("(c");
  EXPECT_EQ(lexer.depth, 1);
  lexer.next();
  EXPECT_THAT(lexer.open, ElementsAre("(c"));
}

TEST(Variables, GoBackWithACheckpointUnlessThatIsRefused) {
  Hooks lexer{"(a (b"};
  lexer.next();
  const Hooks::Checkpoint point = lexer.save();
  lexer.next();
  ASSERT_TRUE(lexer.restore(point));
  EXPECT_THAT(lexer.open, ElementsAre("(a"));
  lexer.reset("another");
  ASSERT_FALSE(lexer.restore(point));
  EXPECT_EQ(lexer.depth, 1);
}

TEST(Variables, TellScanStatesApartAndStartAnInput) {
  const auto state_after = [](std::string_view text) {
    Hooks lexer{text};
    lexer.next();
    return lexer.scan_state();
  };
  EXPECT_TRUE(state_after("(a") == state_after(" (a"));
  EXPECT_TRUE(state_after("(a") != state_after("(b"));
  Hooks lexer;
  lexer.reset("(b", state_after("(a"));
  lexer.next();
  EXPECT_THAT(lexer.open, ElementsAre("(a", "(b"));
}

TEST(Variables, MoveWithTheirLexer) {
  Hooks lexer{"(a (b"};
  lexer.next();
  Hooks other = std::move(lexer);
  other.next();
  EXPECT_THAT(other.open, ElementsAre("(a", "(b"));
}

}  // namespace
}  // namespace lexgen::testing

// Threads go with everything else.
#include <gtest/gtest.h>

#include <memory>
#include <string>

#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

TEST(Threads, ALimitEndsOnlyTheIncludeThatHasTheLongToken) {
  const std::string inner = many_words() + '"' + many_words() + "\" lost";
  const std::string outer = many_words() + "! " + many_words() + "last";
  for (const Way way : kWays) {
    Hooks lexer{outer};
    lexer.set_max_token_length(70'000);
    lexer.on_bang = [&](Hooks& self) { self.push_input(inner); };
    EXPECT_EQ(texts_of(lexer, way), "12000* ! 12000* error 12000* last");
  }
}

TEST(Threads, AnIncludeMayBeTheTextThatIncludesIt) {
  const std::string text = "a " + many_words() + "! " + many_words() + 'z';
  Hooks lexer{text};
  lexer.on_bang = [&](Hooks& self) {
    if (self.input_depth() == 0) self.push_input(text);
  };
  EXPECT_EQ(texts_of(lexer, Way::Threads), "a 12000* ! a 12000* ! 12000* z 12000* z");
}

TEST(Threads, AConsumerMayResetTheLexerAndFreeTheOldText) {
  auto text = std::make_unique<std::string>(many_words() + many_words());
  Hooks lexer{*text};
  std::size_t names = 0;
  std::size_t others = 0;
  lexer.for_each_batch(4, [&](const Hooks::Batch& batch) {
    if (text) {
      lexer.reset(repeated("$name ", 60'000));
      text.reset();
      return;
    }
    for (std::size_t i = 0; i < batch.size; ++i)
      ++(lexer.token(batch, i).symbol() == 1 ? names : others);
  });
  EXPECT_EQ(names, 60'000U);
  EXPECT_EQ(others, 0U);
}

TEST(Threads, AConsumersChangeOfConditionAppliesFromTheNextBatch) {
  const std::string text = repeated(many_words(), 2);
  Hooks lexer{text};
  bool is_upper = false;
  std::size_t right = 0;
  lexer.for_each_batch(3, [&](const Hooks::Batch& batch) {
    const Hooks::Kind wanted = is_upper ? Hooks::Kind::Upper : Hooks::Kind::Word;
    for (std::size_t i = 0; i < batch.size; ++i) right += batch.kinds[i] == wanted ? 1U : 0U;
    is_upper = !is_upper;
    lexer.begin(is_upper ? Hooks::Condition::UPPER : Hooks::Condition::INITIAL);
  });
  EXPECT_EQ(right, 24'000U);
}

TEST(Threads, PlacesAreRightAfterThreadsThatDidNotPay) {
  struct Enough {};
  const std::string text = "!bcd\n" + repeated("word\n", 60'000);
  Hooks lexer{text};
  const auto waste_a_run = [&](const Hooks::Batch& /*batch*/) {
    for (int i = 0; i < 5000; ++i) {
      lexer.begin(i % 50 == 0 ? Hooks::Condition::INITIAL : Hooks::Condition::UPPER);
      lexer.next();
    }
    throw Enough();
  };
  EXPECT_THROW(lexer.for_each_batch(2, waste_a_run), Enough);
  const Hooks::Batch batch = lexer.next_batch();
  ASSERT_NE(batch.size, 0U);
  EXPECT_EQ(lexer.locations_of(batch)[0].line, lexer.token(batch, 0).offset / 5 + 1);
}

}  // namespace
}  // namespace lexgen::testing

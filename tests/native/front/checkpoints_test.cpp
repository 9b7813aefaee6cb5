// Checkpoints know their input, and work in an action and after any error.
#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "before.hpp"
#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

TEST(Checkpoints, OfTheSameTextInAnotherInputOrLexerAreRefused) {
  const std::string_view text = "a b c";
  Hooks lexer{text};
  lexer.next();
  const Hooks::Checkpoint point = lexer.save();
  EXPECT_FALSE(lexer.restore(Hooks::Checkpoint()));
  EXPECT_FALSE(lexer.restore(Hooks{"a longer text"}.save()));
  lexer.push_input(text);
  EXPECT_FALSE(lexer.restore(point));
  const Hooks::Checkpoint inner = lexer.save();
  EXPECT_EQ(texts_of(lexer), "a b c b c");
  EXPECT_FALSE(lexer.restore(inner));
  EXPECT_TRUE(lexer.restore(point));
  EXPECT_EQ(texts_of(lexer), "b c");
}

TEST(Checkpoints, GoWithALexerThatIsMoved) {
  Hooks first{std::string("a b")};
  const Hooks::Checkpoint point = first.save();
  first.next();
  Hooks second = std::move(first);
  EXPECT_TRUE(second.restore(point));
  EXPECT_EQ(texts_of(second), "a b");
}

TEST(Checkpoints, OfAnActionKnowItsTokenAsTheOneBefore) {
  using Kind = Before::Kind;
  const auto after_restore = [](std::string_view text, std::optional<Kind> verdict) {
    Before lexer{text};
    lexer.verdict = verdict;
    while (lexer.next().kind != Kind::End) {
    }
    return lexer.restore(lexer.point) ? lexer.next().kind : Kind::Error;
  };
  EXPECT_EQ(after_restore("a!?", Kind::Bang), Kind::AfterBang);
  EXPECT_EQ(after_restore("?!?", Kind::A), Kind::AfterA);
  EXPECT_EQ(after_restore("a!?", Kind::Error), Kind::AfterOther);
  EXPECT_EQ(after_restore("a!?", std::nullopt), Kind::AfterA);
  EXPECT_EQ(after_restore("a#?", Kind::Bang), Kind::AfterA);
}

TEST(Checkpoints, OfOneActionLetALaterOneLoop) {
  const std::string text = "a !mark " + many_words() + "!jump z";
  for (const Way way : kWays) {
    Hooks lexer{text};
    lexer.on_bang = [point = Hooks::Checkpoint(), calls = 0](Hooks& self) mutable {
      if (++calls == 1) point = self.save();
      if (calls == 2) self.restore(point);
    };
    EXPECT_EQ(texts_of(lexer, way), "a !mark 12000* !jump 12000* !jump z");
  }
}

TEST(Checkpoints, UndoTheEndThatTheLengthLimitMade) {
  Hooks lexer{"a toolong b"};
  lexer.set_max_token_length(5);
  const Hooks::Checkpoint start = lexer.save();
  EXPECT_EQ(texts_of(lexer), "a error");
  const Hooks::Checkpoint end = lexer.save();
  lexer.set_max_token_length(7);
  ASSERT_TRUE(lexer.restore(start));
  EXPECT_EQ(texts_of(lexer), "a toolong b");
  ASSERT_TRUE(lexer.restore(end));
  EXPECT_EQ(texts_of(lexer), "");
}

TEST(Checkpoints, WorkAfterAnExceptionAndAfterAnIncludeThatFailed) {
  Hooks lexer{"a ! b"};
  lexer.on_bang = [](Hooks& self) {
    self.push_input([](char*, std::size_t) { return -1; });
    throw 1;
  };
  const Hooks::Checkpoint start = lexer.save();
  for (const Way way : kWays) {
    EXPECT_EQ(texts_of(lexer, way), "a <1> error b");
    ASSERT_TRUE(lexer.restore(start));
  }
}

TEST(Actions, KnowTheirMatchAfterTheyHaveChangedTheInput) {
  const std::array<void (*)(Hooks&), 3> changes = {
      [](Hooks& self) { self.push_input(std::istringstream("x")); },
      [](Hooks& self) { self.pop_input(); }, [](Hooks& self) { self.reset("x"); }};
  for (const auto change : changes) {
    for (const auto& [text, wanted] : {std::pair{"!a", "!a@1:1^"}, {"\n\n !b", "!b@3:2"}}) {
      Hooks lexer{""};
      lexer.push_input(std::istringstream(text));
      std::string answer;
      lexer.on_bang = [&](Hooks& self) {
        change(self);
        answer = self.about_match();
      };
      lexer.next();
      EXPECT_EQ(answer, wanted);
    }
  }
}

}  // namespace
}  // namespace lexgen::testing

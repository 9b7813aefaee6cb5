// What docs/spec-language.md says of matches that take no text.
#include <gtest/gtest.h>

#include <string>

#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

/// The kinds of the tokens that are left, with `thrown` for an exception. It stops a lexer that
/// spins.
std::string kinds_of(Hooks& lexer) {
  std::string kinds;
  for (int count = 0; count < 30; ++count) {
    try {
      const Hooks::Kind kind = lexer.next().kind;
      if (kind == Hooks::Kind::End) break;
      add_word(kinds, std::string(Hooks::name(kind)));
    } catch (int) {
      add_word(kinds, "thrown");
    }
  }
  return kinds;
}

/// Each "!" gives its text back, and then does `more`.
std::string kinds_after_stalls(std::string_view text, const std::function<void(Hooks&)>& more) {
  Hooks in_memory{text};
  Hooks streamed{in_pieces(text, 1)};
  streamed.set_interactive();
  in_memory.on_bang = streamed.on_bang = [&](Hooks& lexer) { lexer.keep(0), more(lexer); };
  std::string kinds = kinds_of(in_memory);
  EXPECT_EQ(kinds_of(streamed), kinds);
  return kinds;
}

TEST(Stalls, CountAlsoIfTheActionThrows) {
  EXPECT_EQ(kinds_after_stalls("a! b", [](Hooks&) { throw 1; }), "Word thrown Error Word");
}

TEST(Stalls, MayHappenOnceInEachCondition) {
  const auto toggle = [](Hooks& lexer) {
    using enum Hooks::Condition;
    lexer.begin(lexer.condition() == INITIAL ? UPPER : INITIAL);
  };
  EXPECT_EQ(kinds_after_stalls("! b", toggle), "Bang Bang Error Word");
}

TEST(Stalls, MayRecurOnALowerStackAndNotOnAHigherOne) {
  const auto push = [](Hooks& lexer) { lexer.push(Hooks::Condition::INITIAL); };
  EXPECT_EQ(kinds_after_stalls("! b", push), "Bang Error Word");

  Hooks lexer{"! b"};
  int depth = 0;
  for (; depth < 3; ++depth) push(lexer);
  lexer.on_bang = [&](Hooks& same) { same.keep(0), depth-- > 0 && same.pop(); };
  EXPECT_EQ(kinds_of(lexer), "Bang Bang Bang Bang Error Word");
}

TEST(Stalls, BelongToTheirInput) {
  const auto include = [](Hooks& lexer) {
    if (lexer.input_depth() == 0) lexer.push_input("! x");
  };
  EXPECT_EQ(kinds_after_stalls("! b", include), "Bang Bang Error Word Error Word");
}

TEST(Stalls, GoWithACheckpoint) {
  Hooks lexer{"! b"};
  Hooks::Checkpoint in_action;
  lexer.on_bang = [&](Hooks& same) { same.keep(0), in_action = same.save(); };
  const Hooks::Checkpoint before = lexer.save();
  lexer.next();
  const Hooks::Checkpoint after = lexer.save();
  for (const auto& [point, wanted] : {std::pair{before, "Bang Error Word"},
                                      {after, "Error Word"},
                                      {in_action, "Error Word"},
                                      {before, "Bang Error Word"}}) {
    ASSERT_TRUE(lexer.restore(point));
    EXPECT_EQ(kinds_of(lexer), wanted);
  }
}

}  // namespace
}  // namespace lexgen::testing

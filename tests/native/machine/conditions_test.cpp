// Start conditions, ends of input, includes and backtracking, in a class with a source file.
#include <gtest/gtest.h>

#include <string>

#include "modes.hpp"
#include "tests/native/listing.hpp"

namespace lexgen::testing {
namespace {

using two::words::Modes;
using Condition = Modes::Condition;

void add_files(Modes& lexer) {
  lexer.files = {
      {"one", "b\n c <two d"}, {"two", "e"}, {"none", ""}, {"early", "f - g"}, {"open", "(*"}};
}

std::string scan_modes(std::string_view text) { return tokens_of<Modes>(text, add_files); }

TEST(HeaderFile, SectionThreeGoesIntoTheSourceFile) { EXPECT_EQ(Modes::answer(), 42); }

TEST(Conditions, PushAndPopNestAsWordsAndFromCode) {
  EXPECT_EQ(scan_modes("a (* (* b *)\n c *) d"), "Word:a Word:d");
  EXPECT_EQ(scan_modes(repeated("(*", 500) + repeated("*)", 500) + "a"), "Word:a");
  EXPECT_EQ(
      scan_modes("\"a ${b \"c\"} d\""),
      "Quote:\" Text:a  OpenCode:${ Word:b Quote:\" Text:c Quote:\" CloseCode:} Text: d Quote:\"");
}

TEST(Conditions, PoppingAnEmptyStackIsAnErrorToken) {
  const std::string message = "!pop with no start condition on the stack";
  EXPECT_EQ(scan_modes("*) } a"),
            "Error:*)" + message + " CloseCode:} Error:" + message + " Word:a");
  Modes lexer{"a"};
  EXPECT_FALSE(lexer.pop());
  EXPECT_EQ(list(lexer), "Error:" + message + " Word:a");
}

TEST(Conditions, AParsersChangeAppliesAfterTheLastTokenItHasSeen) {
  const std::string text = repeated("> > > > ", 3000);
  Modes lexer{text};
  for (int round = 0; round < 3000; ++round) {
    ASSERT_EQ(lexer.peek().kind, Modes::Kind::Shift);
    lexer.push(Condition::TYPES);
    ASSERT_EQ(lexer.condition(), Condition::TYPES);
    ASSERT_EQ(lexer.next().kind, Modes::Kind::Shift);
    ASSERT_EQ(lexer.next().kind, Modes::Kind::CloseType);
    ASSERT_EQ(lexer.next().kind, Modes::Kind::CloseType);
    ASSERT_TRUE(lexer.pop());
    ASSERT_EQ(lexer.next().kind, Modes::Kind::Shift);
  }
}

TEST(Conditions, AnEndRuleFiresOnceAndEndFollowsAgainAndAgain) {
  EXPECT_EQ(scan_modes("a (* b"), "Word:a Error:!comment is not closed");
  Modes lexer{"\"a"};
  EXPECT_EQ(list(lexer), "Quote:\" Text:a Quote:");
  EXPECT_EQ(lexer.peek().kind, Modes::Kind::End);
  EXPECT_EQ(lexer.next().offset, 2U);
  EXPECT_EQ(lexer.next_batch().size, 0U);
  EXPECT_EQ(lexer.ends, 0);
  lexer.reset("");
  EXPECT_EQ(list(lexer) + list(lexer), "");
  EXPECT_EQ(lexer.ends, 1);
}

TEST(Context, AnchorsAndTrailingContextLookAtTheirNeighbours) {
  EXPECT_EQ(scan_modes(".a 1..2. b\n.c"), "Label:.a Bound:1 Range:.. Number:2. Last:b Label:.c");
}

TEST(EmptyMatches, NeverMakeTheLexerSpin) {
  const std::string stuck = "!a rule matches here without taking any text";
  EXPECT_EQ(scan_modes("!xx?x"), "Xs:xx Error:?!unexpected character Xs:x");
  EXPECT_EQ(scan_modes("!y"), "Before: Word:y");
  EXPECT_EQ(scan_modes("!zw"), "Stuck: Error:z" + stuck + " Stuck: Error:w" + stuck);
}

TEST(Includes, AnInputEndsAndTheOneBeforeItGoesOn) {
  const std::string included = "Word:a Last:b Word:c Word:e Word:d Word:z";
  EXPECT_EQ(scan_modes("a <one z"), included);
  EXPECT_EQ(scan_modes("a @one @none <none z"), included);
  EXPECT_EQ(scan_modes("<early z - y"), "Word:f Word:z Word:y");
  EXPECT_EQ(scan_modes("<open *) z"), "Error:!comment is not closed Word:z");
  EXPECT_EQ(scan_modes("+ab z"), "Word:+ Word:new Word:ab Word:z");
}

TEST(Includes, EachInputHasItsOwnPlacesAndItsOwnEnd) {
  Modes lexer{"a @one\n z"};
  add_files(lexer);
  EXPECT_EQ(list_places(lexer), "a@1:1 b@1:1 c@2:2 e@1:1 d@2:9 z@2:2");
  EXPECT_EQ(lexer.ends, 3);
}

TEST(Includes, ATokenSurvivesAPeekPastTheEndOfItsInput) {
  Modes lexer{"@two z"};
  add_files(lexer);
  const Modes::Token last = lexer.next();
  EXPECT_EQ(lexer.input_depth(), 1U);
  EXPECT_EQ(lexer.peek().text, "z");
  EXPECT_EQ(lexer.input_depth(), 0U);
  EXPECT_EQ(last.text, "e");
  EXPECT_EQ(lexer.location(last).column, 1U);
}

TEST(Includes, AParserCanIncludeBetweenTokensOfALongInput) {
  const std::string text = repeated("a b ", 5000);
  Modes lexer{text};
  std::string seen;
  for (const auto& token : lexer) {
    seen += token.text;
    if (token.text == "a" && seen.size() % 1001 == 0) lexer.push_input("x");
  }
  EXPECT_NE(seen.find("axb"), std::string::npos);
  std::erase(seen, 'x');
  EXPECT_TRUE(seen == repeated("ab", 5000));
}

TEST(Backtracking, RestoreBringsBackThePlaceTheConditionsAndAPeekedToken) {
  const std::string text = "\"${a b} c\" " + repeated("d 1..2 ", 2000) + "(*";
  Modes lexer{text};
  lexer.next();
  lexer.next();
  lexer.peek();
  const Modes::Checkpoint point = lexer.save();
  const std::string first = list(lexer);
  EXPECT_TRUE(first.starts_with("Word:a Word:b CloseCode:} Text: c"));
  ASSERT_TRUE(lexer.restore(point));
  EXPECT_EQ(lexer.location(lexer.peek()).column, 4U);
  EXPECT_TRUE(list(lexer) == first);
}

TEST(Backtracking, AStreamOrAnotherInputCannotBeRestored) {
  Modes lexer{in_pieces("a b", 1)};
  EXPECT_FALSE(lexer.restore(lexer.save()));
  lexer.reset("a b");
  const Modes::Checkpoint point = lexer.save();
  lexer.reset("c d");
  EXPECT_FALSE(lexer.restore(point));
  EXPECT_EQ(list(lexer), "Word:c Word:d");
}

}  // namespace
}  // namespace lexgen::testing

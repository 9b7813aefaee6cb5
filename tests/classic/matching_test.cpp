// The kinds of spec and input on which scanner generators go wrong.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

using namespace std::string_literals;
using ::testing::StartsWith;

class Matching : public ::testing::TestWithParam<std::string> {
 protected:
  /// Prints RULE:LENGTH for each match of the rules, which have no actions.
  static std::string tokens(const std::string& declarations, const std::string& rules,
                            std::string_view input) {
    const std::string spec = declarations + R"(
%{
#define YY_USER_ACTION printf("%d:%d ", yy_act == YY_NUM_RULES ? 0 : yy_act, yyleng);
#define ECHO
%}
%%
)" + rules;
    return Program(spec, "lexgen -w --main --engine=" + GetParam(), "gcc -O1").output(input);
  }
};

TEST_P(Matching, AFailedCandidateFallsBackToTheLastAcceptAlsoAtTheEnd) {
  EXPECT_EQ(tokens("", "-\n--\n--->\n", "---x--->---"), "2:2 1:1 0:1 3:4 2:2 1:1 ");
}

TEST_P(Matching, NulIsAByteLikeAnyOther) {
  EXPECT_EQ(tokens("", "\\([^)]*\\)\nx\\0\\0y\n\\0\n", "(\0)x\0\0yx\0\0(\0"s),
            "1:3 2:4 0:1 3:1 3:1 0:1 3:1 ");
}

TEST_P(Matching, AnchorsKnowOnlyTheLineFeed) {
  EXPECT_EQ(tokens("", "^x$\nx$\n^x\nx\n", "x\nx\r\n\rx\nx"),
            "1:1 0:1 3:1 0:1 0:1 0:1 2:1 0:1 3:1 ");
}

TEST_P(Matching, ATrailingContextIsSplitWhereBothSidesMatch) {
  EXPECT_EQ(tokens("", "zx*/xy*\n", "zxxxyy zx"), "1:3 0:1 0:1 0:1 0:1 1:1 0:1 ");
}

TEST_P(Matching, TheEndOfTheInputCountsAsACharacterAlsoForReject) {
  const std::string rules = "go/([^a-z]|{end})\n[a-z]+/o*{end} REJECT;\n[a-z]+\n";
  EXPECT_EQ(tokens("", rules, "go got go"), "1:2 0:1 3:3 0:1 1:2 ");
  EXPECT_EQ(tokens("", rules, "too"), "2:3 3:3 ");
}

TEST_P(Matching, AnEmptyTokenNeedsATrailingContext) {
  EXPECT_EQ(tokens("%x SEEN", "\"\"/! BEGIN(SEEN);\n<SEEN>! BEGIN(INITIAL);\na*\n", "aa!b"),
            "3:2 1:0 2:1 0:1 ");
}

TEST_P(Matching, CopiesOfACountedRepeatAndNestedDefinitionsKeepTheirMeaning) {
  EXPECT_EQ(tokens("%option caseless\nPAIR ab|cd\nFIRST ^=\nHEAD {FIRST}k{2,}",
                   "{HEAD}\n{PAIR}{2}\n", "=kKkaBCd=kk"),
            "1:4 2:4 0:1 0:1 0:1 ");
}

TEST_P(Matching, ReservedWordsAreFoundInTheScreenerToo) {
  EXPECT_EQ(tokens("%option keywords=\"screener\"", "if\nelse\n[a-z]+\n", "if iff else"),
            "1:2 0:1 3:3 0:1 2:4 ");
}

TEST_P(Matching, LexgensOwnOperatorsWork) {
  EXPECT_EQ(tokens("", "\"(*\"{until}\"*)\"\n([a-z]+){-}(no)\n", "(*a**)*)no not"),
            "1:6 0:1 0:1 2:1 2:1 0:1 2:3 ");
}

TEST_P(Matching, UnicodeSkipsAByteOrderMarkAndTakesCharactersOrElseSingleBytes) {
  EXPECT_EQ(tokens("%option unicode\n%{\n#define YY_READ_BUF_SIZE 1\n%}", "\\p{Greek}+\n=.\n",
                   "\uFEFFαβ=😀€\uFEFF\xE2\x82γ\xC0\xAF\xF0\x9F"),
            "1:4 2:5 0:3 0:3 0:1 0:1 1:2 0:1 0:1 0:1 0:1 ");
}

// The next two would take many minutes if their time were quadratic.
TEST_P(Matching, ACandidateThatFailsAgainAndAgainIsNotWalkedAgain) {
  const Program program(
      "%{\nint count;\n%}\n%%\na+b ;\na ++count;\n<<EOF>> printf(\"%d\", count); return 0;\n",
      "lexgen --main --engine=" + GetParam());
  EXPECT_EQ(program.output(std::string(500'000, 'a')), "500000");
}

TEST_P(Matching, ALongTokenThatComesInSmallPiecesIsNotWalkedAgain) {
  EXPECT_EQ(tokens("%{\n#define YY_READ_BUF_SIZE 16\n%}", "a+\n", std::string(4'000'000, 'a')),
            "1:4000000 ");
}

INSTANTIATE_TEST_SUITE_P(Engines, Matching, ::testing::Values("table", "direct"),
                         [](const auto& engine) { return engine.param; });

TEST(UnicodeStrings, AByteOrderMarkIsSkippedOnlyAtTheStart) {
  const Program program(R"(%option unicode noyywrap
%%
[=\n]  ECHO;
.+x    ;
.      printf("%d", yyleng);
%%
int main(void) {
  yy_scan_string("\357\273\277=");
  yylex();
  yy_scan_string("\n\357\273\277");
  return yylex();
}
)");
  EXPECT_EQ(program.output(), "=\n3");
}

TEST(SpecText, OverlappingCountedRepeatsGiveAScanner) {
  EXPECT_EQ(scan("%%\n[a-c]{1,150}c{1,600} printf(\"%d \", yyleng);\n", std::string(753, 'c')),
            "750 3 ");
}

TEST(SpecText, UserCodeIsCopiedAsItIsAndKeepsItsLineNumbers) {
  EXPECT_EQ(scan(R"(%{
static const int at[] = {1, __LINE__};
%}
%%
  int local = __LINE__;
a  { printf("%s%c%d ", "{'[[", '}', at[at[0]]); // it's not } code
   }
  /* an indented ]] comment */
%{
#define LATER __LINE__
%}
b  |
c  printf("%d %d %s", local, LATER, __FILE__); /* " */
)",
                 "ab", kAsCxx),
            "{'[[}2 5 13 spec.l");
}

TEST(SpecText, ASpecSavedOnWindowsGivesTheSameScanner) {
  EXPECT_EQ(
      scan("\uFEFF%{\r\n#define SHOW \\\r\n putchar('!')\r\n%}\r\nD [0-9]\r\n%%\r\n<*>{\r\n{D} "
           "|\r\nx SHOW;\r\n}\r\n",
           "1\rx"),
      "!\r!");
}

TEST(SpecText, AnUndefinedNameIsAnErrorOnItsLine) {
  const RunResult result = Workspace().run("lexgen", "%%\n  /* note */\na/{B} ;\n");
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, StartsWith("<stdin>:3:"));
}

}  // namespace
}  // namespace lexgen::testing

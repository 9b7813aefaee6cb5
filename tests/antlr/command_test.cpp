// --from-antlr on files, and the sample that feeds ANTLR's parser.
#include <gmock/gmock.h>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;

class FromAntlr : public ::testing::Test, public Workspace {};

TEST_F(FromAntlr, TheSpecHasTheGrammarsOrderNamesAndComments) {
  const std::string grammar = R"(/*
 * Tags.
 */
lexer grammar Tags;

// Outside.
OPEN : '<' -> pushMode(TAG) ;  // A tag starts.
TEXT : ~'<'+ ;

mode TAG;
NAME : LETTER /* first */ (LETTER | '0'..'9' | '-')* ;
PAIR : NAME '=' NAME ;

CLOSE : '>' -> popMode ;
fragment LETTER : 'a'..'z' | [A-Z] ;
fragment DIGIT : [0-9] ;
)";
  write("Tags.g4", grammar);
  const RunResult result = run("lexgen --from-antlr=Tags.g4 -o tags.l && lexgen --check tags.l");
  EXPECT_EQ(result.out + result.err, "");
  EXPECT_EQ(read("tags.l"), R"(/* Tags. */
/* From the ANTLR grammar Tags. A kind's number is ANTLR's token type plus 1. */
%lexer Tags
%option unicode
%x TAG

NAME    {LETTER}({LETTER}|[0-9\-])*
LETTER  [a-zA-Z]
/* Not used: DIGIT  [0-9] */

%%

/* Outside. */
"<"    -> OPEN push(TAG)  /* A tag starts. */
[^<]+  -> TEXT

<TAG>{
  /* first */
  {NAME}           -> NAME
  {NAME}"="{NAME}  -> PAIR

  ">"  -> CLOSE pop
}
)");
  const std::string as_windows_saves_it = R"((printf '\357\273\277'; sed 's/$/\r/' Tags.g4))";
  EXPECT_EQ(run(as_windows_saves_it + " | lexgen --from-antlr=-").out, read("tags.l"));
}

TEST_F(FromAntlr, ImportedRulesComeLastAndTheFirstOfANameCounts) {
  write("Main.g4", "lexer grammar Main; import A, B; X : 'x' -> mode(M) ; mode M; M1 : 'm' ;");
  write("A.g4", "lexer grammar A; import C, Main; X : 'a' ; Y : 'y' ; mode M; M2 : 'n' ;");
  write("B.g4", "lexer grammar B; import C; Z : 'b' ; W : 'w' ;");
  write("more/C.g4", "lexer grammar C; tokens { T } Z : 'z' {f();} ;");
  const RunResult result = run("lexgen --from-antlr=Main.g4 --include-dir=more");
  EXPECT_THAT(result.err, HasSubstr("more/C.g4:1:39: warning: this action of the rule 'Z'"));
  write("main.l", result.out);
  EXPECT_EQ(run("lexgen --scan - main.l | awk '{ printf $2 }'", "yzwxmn").out, "YZWXM1M2");
  EXPECT_EQ(run("grep -o -e '-> [A-Z0-9]*' main.l | cut -c4- | xargs").out, "X Y Z W M1 M2\n");
  EXPECT_THAT(run("lexgen --from-antlr=Main.g4").err,
              HasSubstr("A.g4:1:25: error: there is no file 'C.g4'"));
  EXPECT_THAT(run("lexgen --from-antlr=Main.g4 --max-spec-bytes=100").err,
              HasSubstr("Main.g4:1:28: error: the size of the grammars in bytes is over"));
}

TEST_F(FromAntlr, AFailedRunLosesNoFile) {
  write("G.g4", "lexer grammar G; import H;");
  write("H.g4", "lexer grammar H; A : 'a' {f();} ;");
  write("g.l", "kept");
  EXPECT_EQ(run("lexgen --from-antlr=G.g4 -Werror -o g.l").status, 1);
  EXPECT_EQ(run("lexgen --from-antlr=missing.g4 -o g.l").status, 1);
  EXPECT_EQ(run("lexgen --from-antlr=G.g4 g.l").status, 2);
  EXPECT_EQ(run("lexgen --from-antlr=G.g4 --check -o g.l").status, 2);
  EXPECT_EQ(read("g.l"), "kept");
  EXPECT_EQ(run("lexgen --from-antlr=G.g4 -o G.g4").status, 1);
  EXPECT_EQ(run("lexgen --from-antlr=G.g4 -o H.g4").status, 1);
  EXPECT_EQ(run("lexgen --from-antlr=G.g4 -Wno-antlr-code -Werror -o g.l").status, 0);
}

TEST_F(FromAntlr, ExtendedTheSampleGivesAntlrsParserItsNumbersChannelsAndPlaces) {
#ifdef SETTINGS
  const RunResult result = run(shell_word(SETTINGS), "é /* c */ =\n ?[1];");
  EXPECT_EQ(result.out, R"([@0,0:0='é',<6>,1:0]
[@1,2:8='/* c */',<9>,channel=1,1:2]
[@2,10:10='=',<1>,1:10]
[@3,14:14='[',<3>,2:2]
[@4,15:15='1',<7>,2:3]
[@5,16:16=']',<5>,2:4]
[@6,17:17=';',<2>,2:5]
[@7,18:17='<EOF>',<-1>,2:6]
(file (setting é = (value [ (value 1) ]) ;) <EOF>)
)");
  EXPECT_THAT(result.err, HasSubstr("line 2:1 unexpected character"));
  EXPECT_THAT(run(shell_word(SETTINGS), "a 1;").out, HasSubstr("<missing '='>"));
#else
  GTEST_SKIP() << "ANTLR is not installed";
#endif
}

}  // namespace
}  // namespace lexgen::testing

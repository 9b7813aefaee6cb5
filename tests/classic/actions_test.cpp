// What an action may call, and the cases in which flex gets that wrong.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;

TEST(Actions, UnmatchedInputIsEchoedAndARuleWithoutAnActionDropsItsText) {
  EXPECT_EQ(scan("%%\nzap\n", "a zap b\n"), "a  b\n");
}

TEST(Actions, RejectTriesLaterRulesThenShorterMatchesThenTheDefaultRule) {
  EXPECT_EQ(scan(R"(%%
a|ab|abc  printf("1:%s ", yytext); REJECT;
[a-z]+    { printf("2:%s ", yytext); REJECT }
ab/c      printf("3:%s ", yytext); REJECT;
)",
                 "abc"),
            "1:abc 2:abc 3:ab 1:ab 2:ab 1:a 2:a a2:bc 2:b b2:c c");
}

TEST(Actions, RejectChoosesByTheInputEvenIfTheActionHasChangedIt) {
  EXPECT_EQ(scan("%%\nab  yytext[0] = 'X'; REJECT;\nab  printf(\"<%s>\", yytext);\n", "ab"),
            "<Xb>");
}

TEST(Actions, RejectWorksOnATokenThatIsLargerThanTheBuffer) {
  EXPECT_EQ(scan("%%\na+  if (yyleng > 50000) REJECT; printf(\"%d \", yyleng);\n",
                 std::string(50'003, 'a'), kSanitized),
            "50000 3 ");
}

TEST(Actions, EachNewlineCountsOnce) {
  EXPECT_EQ(scan(R"(%option yylineno
%%
m\n      yymore();
l\n\n    yyless(2);
u        unput('\n');
i        input();
r\n\n    REJECT;
t/\n\n
!        printf("%d", yylineno);
.
)",
                 "m\n!l\n\n!u!i\n!r\n\n!t\n\n!\n!"),
            "2\n4\n45\n\n7\n\n9\n10");
}

TEST(Actions, TextThatInputTookComesBackUnharmed) {
  EXPECT_EQ(scan(R"(%%
"<ab"  input(); input(); printf("{%s}", yytext); yyless(1);
m    input(); yymore();
r    input(); REJECT;
!    printf("[%s]", yytext);
)",
                 "x<abcd m-! r+"),
            "x{<ab}abcd [m-!] r+");
}

TEST(Actions, InputReturnsZeroAtTheEndAndLeavesYytext) {
  EXPECT_EQ(scan(R"(%%
ab  { int last, byte; while ((byte = input())) last = byte; printf("%s %d", yytext, last); }
)",
                 "ab" + std::string(40'000, '.') + "\xFF", kSanitized),
            "ab 255");
}

TEST(Actions, InputGoesOnIntoTheFileThatYywrapOpens) {
  const Program program(R"(%%
"<".  { int byte; while ((byte = input()) != '>') putchar(byte); }
%%
int yywrap(void) { static int calls; return calls++ || !(yyin = fopen("next", "r")); }
int main(void) { return yylex(); }
)",
                        "lexgen", kSanitized);
  program.folder().write("next", "cd>ef");
  EXPECT_EQ(program.output("1<-ab"), "1abcdef");
}

TEST(Actions, UnputHasNoLimit) {
  EXPECT_EQ(scan(R"(%%
x   for (int i = 0; i < 100000; ++i) unput('a');
a+  printf("%d", yyleng);
)",
                 "xab", kSanitized),
            "100001b");
}

TEST(Actions, UnputOfTheTokenReadsEachByteBeforeItIsOverwritten) {
  EXPECT_EQ(scan(R"(%x AGAIN
%%
[a-z]+    { for (int i = yyleng; i-- > 0;) unput(yytext[i]); unput('('); BEGIN(AGAIN); }
<AGAIN>.+ ECHO;
)",
                 "abc)", kSanitized),
            "(abc)");
}

TEST(Actions, MovingYytextDisturbsNothing) {
  EXPECT_EQ(scan(R"(%%
'[a-z]+'  { ++yytext; yyleng -= 2; ECHO; }
"#"[a-z]+ { static char other[4]; yytext = other; yyless(2); ECHO; }
)",
                 "'ab' #cd"),
            "ab #cd");
}

TEST(Actions, AnArrayKeepsItsTextThroughUnputAndYymore) {
  EXPECT_EQ(scan(R"(%array
%%
ab  { unput('c'); unput('c'); unput('c'); ECHO; yytext[0] = 'A'; yymore(); }
c+  { yyless(4); printf(" %s %d ", yytext, (int)sizeof yytext); }
)",
                 "ab", kSanitized),
            "ab Abcc 8192  c 8192 ");
}

TEST(Actions, ATokenThatOverflowsTheArrayIsFatal) {
  const Program program("%array\n%{\n#define YYLMAX 4\n%}\n%%\na+ ECHO;\n", "lexgen --main",
                        "gcc -Werror");
  const RunResult result = program.run("aaa aaaa");
  EXPECT_EQ(result.out, "aaa ");
  EXPECT_EQ(result.err, "token too large, exceeds YYLMAX\n");
  EXPECT_EQ(result.status, 2);
}

TEST(Actions, TheConditionStackGrowsAndReportsAnUnderflow) {
  const Program program(R"spec(%option stack
%s IN
%%
"("  yy_push_state(IN);
")"  yy_pop_state();
"?"  printf("%d/%d/%d ", YY_START, yy_top_state(), yy_start_stack_ptr);
)spec",
                        "lexgen --main");
  const RunResult result =
      program.run("?(?" + std::string(1000, '(') + "?" + std::string(1001, ')') + "?)");
  EXPECT_EQ(result.out, "0/0/0 1/0/1 1/1/1001 0/0/0 ");
  EXPECT_EQ(result.err, "start-condition stack underflow\n");
}

TEST(Actions, NodefaultMakesUnmatchedInputFatal) {
  const RunResult result = Program("%%\na ECHO;\n", "lexgen -s -w --main").run("aab");
  EXPECT_EQ(result.out, "aa");
  EXPECT_EQ(result.err, "flex scanner jammed\n");
  EXPECT_EQ(result.status, 2);
}

TEST(Actions, AnEndRuleSeesNoTextAndMayShareAnActionOrGoOnWithAnotherFile) {
  const Program program(R"(%x TAIL
%{
#define YY_USER_ACTION putchar('.');
%}
%%
<INITIAL><<EOF>>  printf("[%s]", yytext); yyin = fopen("next", "r"); BEGIN(TAIL);
<TAIL>x        |
<TAIL><<EOF>>  { printf("end"); return 0; }
)",
                        "lexgen --main");
  program.folder().write("next", "b");
  EXPECT_EQ(program.output("a"), ".a[].bend");
}

TEST(Actions, DebugTracesEachMatchAsFlexDoes) {
  const std::string spec = "%option debug main\n%%\nab ;\n\nc/d ;\n";
  const std::string trace = Program(spec).run("abcd").err;
  EXPECT_THAT(trace, HasSubstr("--accepting rule at line 5 (\"cd\")\n"));
  EXPECT_EQ(trace, Program(spec, "flex").run("abcd").err);
}

}  // namespace
}  // namespace lexgen::testing

// Names of flex's skeleton that its manual leaves out, and names that collide with the scanner's.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

constexpr std::string_view kStrictC = "gcc -x c -Wall -Wextra -Werror";

TEST(Skeleton, UndocumentedNamesDoWhatTheyDoInFlex) {
  const std::string spec = R"lex(%option noyywrap noinput nounput noyy_top_state
%option yylineno stack yymore prefix="tiny"
%x IN
%{
#undef BEGIN
#define BEGIN(c) (printf("<%d>", c), yy_start = 1 + 2 * (c))
#undef YY_LESS_LINENO
#define YY_LESS_LINENO(n) printf("(less %d of %d)", n, yyleng)
#define YY_START_STACK_INCR 3
%}
%%
  #undef YY_RULE_SETUP
  #define YY_RULE_SETUP printf("%d", yy_act);
a\n     yyless(1); printf("@%d", yylineno);
b       yy_more_flag = 1;
c       printf("[%s %d %d]", yytext, yy_more_len, YY_MORE_ADJ);
def     *yy_cp = yy_hold_char; yy_cp = yy_bp + 1; YY_DO_BEFORE_ACTION; printf("[%s]", yytext);
"("     yy_push_state(IN); printf("%d", yy_start_stack_depth);
<IN>")" yy_pop_state();
!       yy_push_state(IN); return (YY_CHAR)*yytext;
\n      ;
%%
int main(void) {
  tinyensure_buffer_stack();
  YY_CURRENT_BUFFER_LVALUE = tiny_create_buffer(stdin, 16);
  printf("=%d", tinylex());
  tiny_init_buffer(YY_CURRENT_BUFFER, stdin);
  tiny_load_buffer_state();
  yy_init_globals();
  printf("@%d,%d,%d", yylineno, YY_START, YY_CURRENT_BUFFER == NULL);
  tiny_scan_string("c");
  return tinylex();
}
)lex";
  const std::string input = "a\nbbcdef()!";
  const std::string expected =
      "1(less 1 of 2)@28223[bbc 2 2]4[d]9e9f5<1>36<0>7<1>=33@1,0,13[c 0 0]";
  EXPECT_EQ(Program(spec, "lexgen", kStrictC).output(input), expected);
  EXPECT_EQ(Program(spec, "flex").output(input), expected);
}

TEST(Skeleton, AConditionMayHaveANameThatTheScannerUses) {
  EXPECT_EQ(scan("%s ECHO abort memmove uint32_t SIZE\n%%\na BEGIN(ECHO);\n<ECHO>b BEGIN(abort);\n"
                 "<abort>c printf(\"%d\", uint32_t);\n",
                 "cabc", kStrictC),
            "c4");
}

TEST(Skeleton, EchoCopiesTheTextAfterTermiosAndStaysAFlagWhereItIsOne) {
  constexpr std::string_view kSpec = R"(%option noyywrap
%{
#include <termios.h>
%}
%%
a  ECHO; ECHO;
b  printf("%d", (ECHONL | ECHO) != ECHONL);
c  ECHO;
%%
int main(void) { return yylex() + (ECHO == 0); }
)";
  EXPECT_EQ(Program(kSpec, "lexgen", kStrictC).output("abcd"), "aa1cd");
}

TEST(Skeleton, ARequestWithoutEffectAndAnUndeclaredConditionAreWarnings) {
  const Workspace folder;
  folder.write("spec.l", R"(%array
%{
#ifndef YY_START
#define YY_START 0
#endif
#undef YY_AT_BOL
# define YY_AT_BOL()
%}
%%
<GONE>a ;
)");
  EXPECT_EQ(folder.run("lexgen -+ spec.l 2>&1 | grep -o '^spec.l:[0-9]*\\|.-W.*' | xargs").out,
            "spec.l:1 [-Wignored-request] spec.l:7 [-Wignored-request] "
            "spec.l:10 [-Wundeclared-condition]\n");
  EXPECT_THAT(folder.read("lex.yy.cc"), ::testing::HasSubstr("yylex"));
}

}  // namespace
}  // namespace lexgen::testing

// How a program calls a classic scanner, and what it may override.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lexgen/support/format.hpp"
#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

TEST(Overrides, EachMacroOfTheSpecTakesThePlaceOfTheDefault) {
  const Program program(R"(%option noyywrap nodefault
%{
#include <setjmp.h>
static jmp_buf failed;
static const char* source = "ab1?";
#define YY_DECL static double next(int scale)
#define YY_INPUT(place, result, room) { result = *source != 0; *place = *source; source += result; }
#define YY_USER_INIT printf("init ")
#define YY_USER_ACTION printf("rule %d of %d ", yy_act, YY_NUM_RULES);
#define YY_BREAK printf("break "); break;
#define ECHO printf("<%s> ", yytext)
#define yyterminate() return -0.5
#define YY_FATAL_ERROR(message) (printf("fatal: " message), longjmp(failed, 1))
%}
%%
[a-z]+  ECHO;
[0-9]   return scale * 1.5;
%%
int main(void) {
  if (setjmp(failed)) return printf(" %g", next(1)) < 0;
  printf("%g ", next(3));
  return (int)next(1);
}
)",
                        "lexgen -w");
  EXPECT_EQ(
      program.output(),
      "init rule 1 of 3 <ab> break rule 2 of 3 4.5 rule 3 of 3 fatal: flex scanner jammed -0.5");
}

TEST(Overrides, AllMemoryGoesThroughTheSpecsAllocatorsAndComesBack) {
  const Program program(R"(%option reentrant noyywrap stack noyyalloc noyyrealloc noyyfree
%option extra-type="int*"
%%
a+b    |
(a|c)+/c+d  yy_push_state(0, yyscanner); REJECT;
.
%%
void* yyalloc(size_t bytes, void* scanner) { ++*yyget_extra(scanner); return (char*)malloc(bytes + 16) + 16; }
void* yyrealloc(void* block, size_t bytes, void* scanner) { return (char*)realloc((char*)block - 16, bytes + 16) + 16; }
void yyfree(void* block, void* scanner) { --*yyget_extra(scanner); free((char*)block - 16); }
int main(void) {
  int blocks = 0;
  yyscan_t scanner;
  yylex_init_extra(&blocks, &scanner);
  yylex(scanner);
  printf("%d ", blocks >= 6);
  yylex_destroy(scanner);
  printf("%d", blocks);
}
)",
                        "lexgen", kSanitized);
  EXPECT_EQ(program.output(std::string(1100, 'a') + "cd" + std::string(20'000, 'a')), "1 0");
}

TEST(Overrides, RunningOutOfMemoryIsReported) {
  const Program program(R"(%option reentrant noyywrap noyyalloc
%{
#define fprintf(file, format, message) printf("[%s]", message)
static int blocks_left;
%}
%%
%%
void* yyalloc(size_t bytes, void* scanner) { return blocks_left-- > 0 ? malloc(bytes) : NULL; }
int main(void) {
  yyscan_t scanner;
  printf("%d ", yylex_init(NULL) == 1 && errno == EINVAL);
  printf("%d ", yylex_init(&scanner) == 1 && errno == ENOMEM);
  blocks_left = 2;
  yylex_init(&scanner);
  return yylex(scanner);
}
)");
  const RunResult result = program.run();
  EXPECT_EQ(result.out, "1 1 [out of dynamic memory in the scanner]");
  EXPECT_EQ(result.status, 2);
}

TEST(Interface, TheNamesThatFlexLeavesUndocumentedWork) {
  const Program program(R"(%top{
#define YY_TYPEDEF_YY_SCANNER_T
typedef struct yyguts_t* yyscan_t;
}
%option reentrant noyywrap stack
%{
#if !defined(FLEX_SCANNER) || YY_FLEX_MAJOR_VERSION * 100 + YY_FLEX_MINOR_VERSION != 206
#error
#endif
%}
%%
a  { yyconst yy_size_t length = (yy_size_t)yyg->yyleng_r;
     printf("%s %d %d ", yyg->yytext_r, (int)length, yyg->yyextra_r == yyscanner);
     printf("%c%c ", yyg->yy_hold_char, yyg->yy_c_buf_p[1]);
     printf("%d ", (int)(yyg->yy_n_chars - (yyg->yy_c_buf_p - YY_CURRENT_BUFFER->yy_ch_buf)));
     printf("%d%d ", YY_CURRENT_BUFFER->yy_input_file == stdin, yyg->yy_start_stack_ptr);
     yyunput('!', yytext, yyscanner);
     YY_CURRENT_BUFFER->yy_at_bol = 1; }
^!  yy_fatal_error("stop", yyscanner);
%%
int main(void) {
  yyscan_t scanner;
  yylex_init(&scanner);
  yyset_extra(scanner, scanner);
  return yylex(scanner);
}
)",
                        "lexgen", kAsCxx);
  const RunResult result = program.run("abc");
  EXPECT_EQ(result.out, "a 1 1 bc 2 10 ");
  EXPECT_EQ(result.err, "stop\n");
}

TEST(Interface, ScannersWithPrefixesShareAProgramAndTheirHeadersAFile) {
  const Workspace folder;
  folder.write("one.l", "%option noyywrap yylineno\n%%\n[a-z]+ return 1;\n");
  folder.write("counts.h", "#pragma once\ntypedef struct { int digits; } Counts;\n");
  folder.write("two.l", R"(%top{
#include "counts.h"
}
%option reentrant noyywrap prefix="two_" extra-type="Counts*" header-file="two.h"
%x HIDDEN
%{
#include "one.h"
#include "two.h"
%}
%%
[0-9]  yyextra->digits += oneleng;
)");
  folder.write("main.c", R"(#include "one.h"
#include "two.h"
#if defined(yytext) || defined(yylex) || defined(BEGIN) || defined(HIDDEN)
#error
#endif
int main(void) {
  Counts counts = {0};
  yyscan_t two;
  oneset_out(stderr);
  one_scan_string("\nabc");
  printf("%d ", onelex());
  printf("%s %d %d %d ", oneget_text(), oneget_leng(), oneget_lineno(), oneget_out() == stderr);
  two_lex_init_extra(&counts, &two);
  two_set_debug(7, two);
  two_lex(two);
  printf("%d %d %d", two_get_extra(two)->digits, two_get_debug(two), two_get_in(two) == stdin);
}
)");
  EXPECT_EQ(must_run(folder,
                     "lexgen -Pone --header=one.h one.l && lexgen two.l && "
                     "gcc -Wall -Werror main.c lex.one.c lex.two_.c && ./a.out",
                     "12")
                .out,
            "1 abc 3 2 1 6 7 1");
}

TEST(Interface, AnOmittedFunctionLeavesItsNameToTheSpec) {
  EXPECT_EQ(scan(R"(%option noinput nounput noyy_scan_string noyyget_text
%{
static int input = 1, yyunput = 2;
%}
%%
a  printf("%d%d", input, yyunput);
%%
char* yyget_text(void) { return NULL; }
YY_BUFFER_STATE yy_scan_string(const char* text) { return NULL; }
)",
                 "a"),
            "12");
}

TEST(Interface, AScannerHoldsOnlyWhatItsSpecUses) {
  const std::string scanner = must_run(Workspace(), "lexgen -t", "%%\na ;\n").out;
  for (const char* unused : {"yy_reject_match", "yy_keeps_token", "yy_count_lines", "yy_push_state",
                             "yy_token_length", "yy_character_length", "yyg->", "LEXGEN_"}) {
    EXPECT_THAT(scanner, Not(HasSubstr(unused)));
  }
}

TEST(Interface, FlagsDefineMacrosAndSetTheStandardFilesEarly) {
  const Program program(R"(%%
%%
int main(void) { printf("%d %d %s %d", yyin == stdin && yyout == stdout, ONE, TEXT, YY_FLEX_LEX_COMPAT + yylineno); }
)",
                        R"(lexgen -l --stdinit --noyywrap -DONE '-DTEXT="a=b"')");
  EXPECT_EQ(program.output(), "1 1 a=b 1");
}

constexpr std::string_view kSubclassSpec =
    R"spec(%option c++ yyclass="Words" prefix="word" yylineno noyywrap
%{
#include <sstream>
struct Words : wordFlexLexer {
  using wordFlexLexer::wordFlexLexer;
  int yylex() override;
  int yywrap() override { return ++wraps > 1 || (switch_streams(&more), false); }
  void LexerOutput(const char* text, int length) override { yyout << '<' << text << length << '>'; }
  void LexerError(const char* message) override { throw message; }
  int depth() const { return static_cast<int>(yy_buffer_stack_top) + yy_start_stack_ptr + YY_START; }
  std::istringstream more{"@)"}, inner{"in"};
  int wraps = 0;
};
%}
%s OPEN
%%
[a-z]+   return 1;
\n       ECHO;
"("      yy_push_state(OPEN); unput(yyinput() + 1);
")"      yy_pop_state();
@        yypush_buffer_state(yy_create_buffer(inner, 4));
<<EOF>>  yypop_buffer_state();
%%
int main() {
  std::istringstream in("ab\n(b)");
  Words words(in, std::cout);
  try {
    while (words.yylex()) std::cout << words.YYText() << words.lineno() << words.depth() << ' ';
  } catch (const char* message) {
    std::cout << message;
  }
}
)spec";

TEST(LexerClass, ASubclassWorksWithEitherHeaderAsItDoesUnderFlex) {
  const std::string expected = "ab10 <\n1>c22 in21 start-condition stack underflow";
  const std::string with_ours =
      fmt::format("{} -I{}", kAsCxx, shell_word((flex_prefix() / "include").string()));
  EXPECT_EQ(Program(kSubclassSpec, "lexgen", kAsCxx).output(), expected);
  EXPECT_EQ(Program(kSubclassSpec, "lexgen", with_ours).output(), expected);
  EXPECT_EQ(Program(kSubclassSpec, "flex", with_ours).output(), expected);
}

TEST(LexerClass, FilesThatSeeDifferentHeadersShareScanners) {
  const Workspace folder;
  folder.write("one.l", "%option noyywrap\n%%\n[a-z]+ return 1;\n");
  folder.write("two.l", R"(%option noyywrap batch prefix="two" header-file="two.hh"
%{
#define YY_INPUT(place, result, room) result = this->LexerInput(place, room)
%}
%%
[0-9]+ return 2;
)");
  folder.write("main.cc", R"(#include <FlexLexer.h>
#include <sstream>
static FlexLexer* make_one() { return new yyFlexLexer; }
#include "two.hh"
int main() {
  for (FlexLexer* lexer : {make_one(), static_cast<FlexLexer*>(new twoFlexLexer)}) {
    std::istringstream in("-ab12 and more");
    std::cout << lexer->yylex(&in) << lexer->YYText() << lexer->YYLeng() << in.rdbuf()->in_avail() << ' ';
    delete lexer;
  }
}
)");
  const std::string prefix = shell_word(flex_prefix().string());
  EXPECT_EQ(
      must_run(folder, fmt::format("{0}/bin/flex++ one.l && {0}/bin/flex++ two.l && "
                                   "g++ -c main.cc && g++ -I{0}/include lex.*.cc main.o && ./a.out",
                                   prefix))
          .out,
      "-1ab210 -ab21220 ");
}

}  // namespace
}  // namespace lexgen::testing

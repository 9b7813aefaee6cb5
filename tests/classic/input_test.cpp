// Where a classic scanner's text comes from: files, terminals, strings and stacks of buffers.
#include <gtest/gtest.h>

#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

TEST(Input, StringsAreScannedAndABufferGoesOnWhereItWasLeft) {
  const Program program(R"(%option noyywrap
%%
[a-z\0]+  return yyleng;
.
%%
int main(void) {
  char memory[] = "in place\0";
  YY_BUFFER_STATE first = yy_scan_string("a bb ccc");
  printf("%d ", yylex());
  YY_BUFFER_STATE second = yy_scan_bytes("x\0yz!", 4);
  printf("%d ", yylex());
  printf("%d ", yylex());
  printf("%d ", yy_scan_buffer(memory, sizeof memory - 1) == NULL);
  YY_BUFFER_STATE third = yy_scan_buffer(memory, sizeof memory);
  yylex();
  printf("%s %d ", memory, yytext == memory);
  yy_switch_to_buffer(first);
  printf("%s %d", memory, yylex());
  yy_delete_buffer(second);
  yy_delete_buffer(third);
  return yylex_destroy();
}
)",
                        "lexgen", kSanitized);
  EXPECT_EQ(program.output(), "1 4 0 1 in 1 in place 2");
}

TEST(Input, UnputAndInputWorkAtTheEndsOfTheCallersMemory) {
  const Program program(R"(%option noyywrap
%%
a  unput('2'); unput('1'); unput('0');
z  printf("<%d>", input());
%%
int main(void) {
  char memory[] = "abz\0";
  yy_scan_buffer(memory, sizeof memory);
  yylex();
  return yylex() + yylex_destroy();
}
)",
                        "lexgen", kSanitized);
  EXPECT_EQ(program.output("not read"), "012b<0>");
}

TEST(Input, EachBufferOfAReentrantScannerCountsItsOwnLines) {
  const Program program(R"(%option reentrant noyywrap yylineno
%%
@        yypush_buffer_state(yy_create_buffer(fopen("inner", "r"), 1, yyscanner), yyscanner);
"?"      printf("%d ", yylineno);
\n
<<EOF>>  fclose(yyin); yypop_buffer_state(yyscanner); if (!YY_CURRENT_BUFFER) return 0;
%%
int main(void) {
  yyscan_t scanner;
  yylex_init(&scanner);
  yylex(scanner);
  yy_scan_string("?", scanner);
  printf("%d:%d", yyget_lineno(scanner), yyget_column(scanner));
  return yylex_destroy(scanner);
}
)",
                        "lexgen", kSanitized);
  program.folder().write("inner", "?\n?");
  EXPECT_EQ(program.output("\n\n?@?\n?"), "3 1 2 3 4 1:0");
}

TEST(Input, RestartAndFlushDropWhatWasReadAndDestroyStartsAfresh) {
  const Program program(R"(%option noyywrap yylineno
%s OTHER
%%
^[a-z]  BEGIN(OTHER); return *yytext;
!       YY_FLUSH_BUFFER;
.|\n
%%
static void next(void) { int token = yylex(); printf("%c%d%d ", token ? token : '$', YY_START, yylineno); }
int main(void) {
  FILE* file = fopen("text", "r");
  yyin = file;
  next();
  rewind(file), yyrestart(file);
  next();
  next();
  rewind(file), yyin = file;
  next();
  yylex_destroy();
  printf("%d%d%d ", yyin == NULL, YY_START, yylineno);
  next();
  return fclose(file) + yylex_destroy();
}
)",
                        "lexgen", kSanitized);
  program.folder().write("text", "\na!\nb");
  EXPECT_EQ(program.output("s"), "a12 a13 $13 a14 101 s11 ");
}

TEST(Input, AnInteractiveScannerReadsNoFurtherThanTheLineThatItNeeds) {
  const std::string spec = R"(%%
[a-z]+  printf("%s@%ld ", yytext, ftell(yyin));
\n      printf("newline@%ld ", ftell(yyin));
)";
  const std::string by_line = "ab@3 newline@3 cd@6 newline@6 ";
  EXPECT_EQ(scan("%option always-interactive\n" + spec, "ab\ncd\n"), by_line);
  EXPECT_EQ(scan("%{\n#define isatty(descriptor) 1\n%}\n%option nounistd\n" + spec, "ab\ncd\n"),
            by_line);
  EXPECT_EQ(scan("%{\n#define YY_USER_INIT yy_set_interactive(1)\n%}\n" + spec, "ab\ncd\n"),
            by_line);
  EXPECT_EQ(scan(spec, "ab\ncd\n"), "ab@6 newline@6 cd@6 newline@6 ");
}

TEST(Input, AReadErrorIsFatalAndNoEndOfInput) {
  for (const char* generator : {"lexgen --main", "lexgen --main -Cr"}) {
    const Program program("%%\n", generator);
    EXPECT_EQ(program.output("text"), "text");
    const RunResult result = program.run("", "<.");
    EXPECT_EQ(result.err, "input in flex scanner failed\n");
    EXPECT_EQ(result.status, 2);
  }
}

TEST(Input, AReadThatASignalInterruptsIsTriedAgain) {
  EXPECT_EQ(scan(R"(%top{
#define _GNU_SOURCE
}
%{
static ssize_t give(void* cookie, char* place, size_t room) {
  static int calls;
  if (++calls % 2) return errno = EINTR, -1;
  return calls > 6 ? 0 : (*place = 'a', 1);
}
#define YY_USER_INIT yyin = fopencookie(NULL, "r", (cookie_io_functions_t){.read = give})
%}
%%
a+  printf("%d", yyleng);
)",
                 ""),
            "3");
}

TEST(Input, ARefillMovesTheTokenToTheStartOfTheBuffer) {
  EXPECT_EQ(scan(R"(%{
#define YY_READ_BUF_SIZE 4
%}
%%
[a-z]+  printf("%d-%d", (int)(yy_bp - YY_CURRENT_BUFFER->yy_ch_buf), (int)(yy_cp - yy_bp));
)",
                 " a bcd e "),
            " 1-1 0-3 0-1 ");
}

}  // namespace
}  // namespace lexgen::testing

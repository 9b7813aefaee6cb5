// Who owns a buffer: nothing leaks, nothing is freed twice, and the caller's text stays whole.
#include <gtest/gtest.h>

#include "tests/classic/program.hpp"

namespace lexgen::testing {
namespace {

TEST(Memory, NothingLeaksHoweverBuffersChangeAndWhicheverAllocationFails) {
  const Program program(R"(%option reentrant stack noyywrap noyyalloc noyyrealloc noyyfree
%top{
#include <setjmp.h>
static jmp_buf out;
static int left, live;
#define YY_FATAL_ERROR(message) longjmp(out, 1)
#define YY_INPUT(place, result, room) result = (*(place) = "aaaaaaa(~ "[rand() % 10], 1)
#define YY_BUF_SIZE 4
}
%%
"("  yy_push_state(0, yyscanner);
~    for (int i = 0; i < 9; ++i) unput('b');
a+   return 1;
.    ;
%%
void* yyalloc(yy_size_t n, yyscan_t s) { return left-- == 0 ? NULL : (++live, malloc(n)); }
void* yyrealloc(void* p, yy_size_t n, yyscan_t s) { return left-- == 0 ? NULL : realloc(p, n); }
void yyfree(void* p, yyscan_t s) { --live; free(p); }

static YY_BUFFER_STATE mine[40];
static int count;

/* A buffer is the program's if it made it, or has asked for it. The scanner's have 4 bytes. */
static void step(yyscan_t s) {
  struct yyguts_t* yyg = s;
  YY_BUFFER_STATE top = yyg->yy_buffer_stack ? yyg->yy_buffer_stack[yyg->yy_buffer_stack_top] : 0;
  const int is_mine = count > 0 && top == mine[count - 1];
  switch (rand() % 8) {
    case 0: yyrestart(stdin, s); break;
    case 1: if (!is_mine) yypush_buffer_state(yy_create_buffer(stdin, 64, s), s); break;
    case 2: if (!is_mine) yypop_buffer_state(s); break;
    case 3: yy_delete_buffer(YY_CURRENT_BUFFER, s); count -= is_mine; break;
    case 4:
      if (top && top->yy_buf_size != 4 && !is_mine) break;
      top = yy_scan_string("(~a", s);
      mine[count++] = top;
      break;
    case 5: YY_FLUSH_BUFFER; break;
    default: if (!top || top->yy_fill_buffer) yylex(s);
  }
}

int main(void) {
  static yyscan_t s;
  static int run, failures, leaks;
  for (run = 0; run < 3000; ++run) {
    srand(run / 30);
    left = run % 30, live = count = 0;
    if (yylex_init(&s)) continue;
    if (setjmp(out)) ++failures;
    else for (int i = 0; i < 30; ++i) step(s);
    while (count > 0) yy_delete_buffer(mine[--count], s);
    yylex_destroy(s);
    leaks += live != 0;
  }
  printf("%d leaks, %s", leaks, failures > 1000 ? "many failures" : "few failures");
}
)",
                        "lexgen", kSanitized);
  EXPECT_EQ(program.output(), "0 leaks, many failures");
}

TEST(Memory, TheCallersBuffersOutliveAScannerAndAreWhole) {
  const Program program(R"(%option noyywrap
%%
"{"     while (input() != '}') {}
"<"     input(); yy_scan_string("x");
[a-z]+  ECHO; if (*yytext == 'f') return 1;
.       ;
%%
int main(void) {
  char text[] = "a{b}c{}<de\0";
  YY_BUFFER_STATE first, in_place;
  yylex();
  first = YY_CURRENT_BUFFER;
  in_place = yy_scan_buffer(text, sizeof text);
  yylex();
  yylex_destroy();
  printf(" %s ", text);
  yy_delete_buffer(in_place);
  yy_switch_to_buffer(first);
  yylex();
  return yylex_destroy();
}
)",
                        "lexgen", kSanitized);
  EXPECT_EQ(program.output("f g"), "facx a{b}c{}<de g");
}

}  // namespace
}  // namespace lexgen::testing

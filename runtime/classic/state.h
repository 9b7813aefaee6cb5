/* All that a scanner remembers.
 *
 * The current buffer's text is cut into what is done with, the token, and what lies ahead:
 *
 *     yy_ch_buf      yy_token       yy_c_buf_p                 yy_text_end
 *     |  done with   |  the token   |  ahead                   |NUL NUL
 *
 * The byte that belongs at yy_c_buf_p is always in yy_hold_char, so that a NUL may stand there and
 * end yytext. Without a buffer all these pointers point at yy_hold_char. */

/* These remark on style and not on faults, and flex's scanner gives no cause for them. -Wattributes
 * would come if a spec declares struct yyguts_t, and then hides all later types by a pragma. */
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Waggregate-return"
#pragma GCC diagnostic ignored "-Wattributes"
#pragma GCC diagnostic ignored "-Winline"
#endif

static void* yy_acquire(void* yy_owner, size_t yy_bytes);
static void yy_release(void* yy_owner, void* yy_block);

#include "runtime/core/failures.h"

/* The variables that flex has no name for. */
struct yy_own_variables {
  char* yy_token;
  char* yy_text_end;
  char* yy_fast_limit; /* the fast path reads up to here, and is off unless this lies ahead */
  char* yy_covered;    /* where input() left a NUL to end yytext, if it did */
  char yy_covered_byte;
  uint64_t yy_base_offset; /* of yy_ch_buf, for the record of failures */
  struct yy_failures yy_record;
  YY_BUFFER_STATE yy_unclaimed; /* a list; see yy_needed_buffer */
#if LEXGEN_REJECT
  uint32_t yy_first_state;
  uint32_t yy_choice;      /* the match's place in yy_accepted; 0 until yy_path is filled */
  size_t yy_choice_length; /* with any trailing context */
  uint32_t* yy_path;       /* the state after each byte of the longest match */
  size_t yy_path_capacity;
#endif
};

#if LEXGEN_PLAIN
static struct yy_own_variables yy_own;
#if LEXGEN_ARRAY
char yytext[YYLMAX];
#endif
#elif LEXGEN_REENTRANT
struct yyguts_t {
  LEXGEN_EXTRA_TYPE yyextra_r; /* first, since programs take it from a yyscan_t by a cast */
  char* yy_c_buf_p;
  char yy_hold_char;
  int yy_init;  /* whether yylex() has run */
  int yy_start; /* 1 + 2 * the start condition */
  int yyleng_r;
  struct yy_own_variables yy_own;
  FILE* yyin_r;
  FILE* yyout_r;
  int yylineno_r; /* free for the spec's use: yylineno is the buffer's */
  int yy_flex_debug_r;
  int yy_n_chars; /* a copy of the current buffer's, for specs that read it */
  int yy_did_buffer_switch_on_eof;
  YY_BUFFER_STATE* yy_buffer_stack; /* its top is the current buffer, or NULL */
  size_t yy_buffer_stack_top;
  size_t yy_buffer_stack_max;
  int* yy_start_stack;
  int yy_start_stack_ptr;
  int yy_start_stack_depth;
  int yy_more_flag; /* whether yymore() was called */
  int yy_more_len;  /* how much of the token is from before that */
#if LEXGEN_BISON_BRIDGE
  YYSTYPE* yylval_r;
#endif
#if LEXGEN_BISON_LOCATIONS
  YYLTYPE* yylloc_r;
#endif
#if LEXGEN_ARRAY
  char yytext_r[YYLMAX];
#else
  char* yytext_r;
#endif
};
#if LEXGEN_BISON_BRIDGE

#define yylval yyg->yylval_r
#endif
#if LEXGEN_BISON_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#else
/* FlexLexer.h fixes the members of yyFlexLexer. So each object owns a reentrant scanner, which
 * refers to those members and has room for the rest. */
struct yyguts_t {
  yyFlexLexer& yy_lexer;
  int (yyFlexLexer::*yy_read_hook)();
  int (yyFlexLexer::*yy_fault_hook)(int);
  char*& yytext_r;
  int& yyleng_r;
  int& yylineno_r;
  int& yy_flex_debug_r;
  std::istream& yyin_r;
  int& yy_start;
  char*& yy_c_buf_p;
  char& yy_hold_char;
  int& yy_n_chars;
  int& yy_did_buffer_switch_on_eof;
  YY_BUFFER_STATE*& yy_buffer_stack;
  size_t& yy_buffer_stack_top;
  size_t& yy_buffer_stack_max;
  int*& yy_start_stack;
  int& yy_start_stack_ptr;
  int& yy_start_stack_depth;
  int& yy_more_flag;
  int& yy_more_len;
  struct yy_own_variables yy_own;
};
#endif

/* The current buffer, where there must be one. */
static inline YY_BUFFER_STATE yy_top(struct yyguts_t* yyg) {
  return yyg->yy_buffer_stack[yyg->yy_buffer_stack_top];
}

static inline YY_BUFFER_STATE yy_current(struct yyguts_t* yyg) {
  return yyg->yy_buffer_stack ? yy_top(yyg) : NULL;
}

enum {
  yy_out_of_memory,
  yy_read_failed,
  yy_token_too_long,
  yy_array_too_short,
  yy_jammed,
  yy_stack_underflow,
  yy_negative_length,
  yy_no_buffer
};

/* The places in which the spec's macros run. */
#if LEXGEN_CLASS
static int yy_raise(int yy_fault, struct yyguts_t* yyg) {
  return (yyg->yy_lexer.*yyg->yy_fault_hook)(yy_fault);
}

static int yy_get_next_buffer(struct yyguts_t* yyg) { return (yyg->yy_lexer.*yyg->yy_read_hook)(); }
#else
static int yy_raise(int yy_fault, yyscan_t yyscanner);
static int yy_get_next_buffer(yyscan_t yyscanner);
#if LEXGEN_ASKS_TERMINAL
static int yy_is_terminal(FILE* yy_file, yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_input
#ifndef YY_NO_INPUT
#ifdef __cplusplus
static int yyinput(yyscan_t yyscanner);
#else
static int input(yyscan_t yyscanner);
#endif
#endif
#endif
#endif

/* The types of the classic interface, and its functions that need nothing from the spec. */

#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA

#include <errno.h>
#include <inttypes.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if LEXGEN_CLASS

#include <FlexLexer.h>
#include <iostream>
#endif

/* These guards are flex's: a spec that declares a type itself defines the guard. */
#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef int16_t flex_int16_t;
typedef int32_t flex_int32_t;
typedef uint8_t flex_uint8_t;
typedef uint16_t flex_uint16_t;
typedef uint32_t flex_uint32_t;
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#if LEXGEN_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void* yyscan_t;
#endif

#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state* YY_BUFFER_STATE;
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* No option changes this layout, because the headers of several scanners share it. */
struct yy_buffer_state {
  FILE* yy_input_file;
  char* yy_ch_buf;       /* two NULs follow its text */
  char* yy_buf_pos;      /* where scanning goes on; not kept up while the buffer is current */
  ptrdiff_t yy_buf_size; /* the room for text */
  ptrdiff_t yy_n_chars;  /* the length of the text */
  int yy_is_our_buffer;  /* whether yy_ch_buf may be resized and freed */
  int yy_is_interactive;
  int yy_at_bol;
  int yy_bs_lineno;
  int yy_bs_column;
  int yy_fill_buffer; /* 0 if the text is all there is */
  int yy_buffer_status;
  int yy_at_input_start;
  struct yy_buffer_state* yy_next_unclaimed;
};

#define YY_BUFFER_NEW 0 /* nothing has been read */
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2 /* the file has ended, and the scanner has yet to get there */
#endif

#if LEXGEN_CLASS
void* yyalloc(yy_size_t yy_bytes);
void* yyrealloc(void* yy_block, yy_size_t yy_bytes);
void yyfree(void* yy_block);
#else
void* yyalloc(yy_size_t yy_bytes, yyscan_t yyscanner);
void* yyrealloc(void* yy_block, yy_size_t yy_bytes, yyscan_t yyscanner);
void yyfree(void* yy_block, yyscan_t yyscanner);

YY_BUFFER_STATE yy_create_buffer(FILE* yy_file, int yy_size, yyscan_t yyscanner);
void yy_delete_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yy_flush_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yypush_buffer_state(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner);
void yypop_buffer_state(yyscan_t yyscanner);
void yyrestart(FILE* yy_file, yyscan_t yyscanner);

YY_BUFFER_STATE yy_scan_buffer(char* yy_base, yy_size_t yy_size, yyscan_t yyscanner);
YY_BUFFER_STATE yy_scan_bytes(const char* yy_bytes, int yy_length, yyscan_t yyscanner);
YY_BUFFER_STATE yy_scan_string(const char* yy_string, yyscan_t yyscanner);
#endif
#if LEXGEN_PLAIN

#if LEXGEN_ARRAY
extern char yytext[];
#else
extern char* yytext;
#endif
extern int yyleng;
extern int yylineno;
extern FILE* yyin;
extern FILE* yyout;
#endif

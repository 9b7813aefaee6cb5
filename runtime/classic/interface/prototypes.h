/* The functions of a C scanner whose types the spec's own code may declare. */

#if LEXGEN_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif

#endif
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void*
#endif

#if !LEXGEN_CLASS
#ifndef YY_DECL
int yylex(LEXGEN_PARAMETERS);
#endif
int yylex_destroy(yyscan_t yyscanner);

#if LEXGEN_KEEPS_yyget_text
char* yyget_text(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyget_leng
int yyget_leng(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyget_lineno
int yyget_lineno(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_lineno
void yyset_lineno(int yy_line, yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyget_in
FILE* yyget_in(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_in
void yyset_in(FILE* yy_file, yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyget_out
FILE* yyget_out(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_out
void yyset_out(FILE* yy_file, yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyget_debug
int yyget_debug(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_debug
void yyset_debug(int yy_flag, yyscan_t yyscanner);
#endif
#if LEXGEN_REENTRANT
#if LEXGEN_KEEPS_yyget_column
int yyget_column(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_column
void yyset_column(int yy_column, yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyget_extra
LEXGEN_EXTRA_TYPE yyget_extra(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_extra
void yyset_extra(LEXGEN_EXTRA_TYPE yy_extra, yyscan_t yyscanner);
#endif
#if LEXGEN_BISON_BRIDGE
#if LEXGEN_KEEPS_yyget_lval
YYSTYPE* yyget_lval(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_lval
void yyset_lval(YYSTYPE* yy_value, yyscan_t yyscanner);
#endif
#endif
#if LEXGEN_BISON_LOCATIONS
#if LEXGEN_KEEPS_yyget_lloc
YYLTYPE* yyget_lloc(yyscan_t yyscanner);
#endif
#if LEXGEN_KEEPS_yyset_lloc
void yyset_lloc(YYLTYPE* yy_location, yyscan_t yyscanner);
#endif
#endif

int yylex_init(yyscan_t* yy_result);
int yylex_init_extra(LEXGEN_EXTRA_TYPE yy_extra, yyscan_t* yy_result);
#endif
#if LEXGEN_YYWRAP

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C"
#endif
    int(yywrap)(yyscan_t yyscanner);
#endif
#endif
#endif

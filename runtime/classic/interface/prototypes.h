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

char* yyget_text(yyscan_t yyscanner);
int yyget_leng(yyscan_t yyscanner);
int yyget_lineno(yyscan_t yyscanner);
void yyset_lineno(int yy_line, yyscan_t yyscanner);
FILE* yyget_in(yyscan_t yyscanner);
void yyset_in(FILE* yy_file, yyscan_t yyscanner);
FILE* yyget_out(yyscan_t yyscanner);
void yyset_out(FILE* yy_file, yyscan_t yyscanner);
int yyget_debug(yyscan_t yyscanner);
void yyset_debug(int yy_flag, yyscan_t yyscanner);
#if LEXGEN_REENTRANT
int yyget_column(yyscan_t yyscanner);
void yyset_column(int yy_column, yyscan_t yyscanner);
LEXGEN_EXTRA_TYPE yyget_extra(yyscan_t yyscanner);
void yyset_extra(LEXGEN_EXTRA_TYPE yy_extra, yyscan_t yyscanner);
#if LEXGEN_BISON_BRIDGE
YYSTYPE* yyget_lval(yyscan_t yyscanner);
void yyset_lval(YYSTYPE* yy_value, yyscan_t yyscanner);
#endif
#if LEXGEN_BISON_LOCATIONS
YYLTYPE* yyget_lloc(yyscan_t yyscanner);
void yyset_lloc(YYLTYPE* yy_location, yyscan_t yyscanner);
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

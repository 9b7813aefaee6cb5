/* The variables of a C scanner, for code outside its actions. */

#if LEXGEN_KEEPS_yyget_text
char* yyget_text(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yytext_r;
}

#endif
#if LEXGEN_KEEPS_yyget_leng
int yyget_leng(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yyleng_r;
}

#endif
#if LEXGEN_KEEPS_yyget_in
FILE* yyget_in(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yyin_r;
}

#endif
#if LEXGEN_KEEPS_yyset_in
void yyset_in(FILE* yy_file, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yyin_r = yy_file;
}

#endif
#if LEXGEN_KEEPS_yyget_out
FILE* yyget_out(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yyout_r;
}

#endif
#if LEXGEN_KEEPS_yyset_out
void yyset_out(FILE* yy_file, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yyout_r = yy_file;
}

#endif
#if LEXGEN_KEEPS_yyget_debug
int yyget_debug(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yy_flex_debug_r;
}

#endif
#if LEXGEN_KEEPS_yyset_debug
void yyset_debug(int yy_flag, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yy_flex_debug_r = yy_flag;
}

#endif
#if LEXGEN_PLAIN
#if LEXGEN_KEEPS_yyget_lineno
int yyget_lineno(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yylineno_r;
}

#endif
#if LEXGEN_KEEPS_yyset_lineno
void yyset_lineno(int yy_line, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yylineno_r = yy_line;
}

#endif
#else
#if LEXGEN_KEEPS_yyget_lineno
int yyget_lineno(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yy_current(yyg) ? yylineno : 0;
}

#endif
#if LEXGEN_KEEPS_yyset_lineno
void yyset_lineno(int yy_line, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (yy_current(yyg)) {
    yylineno = yy_line;
  } else {
    yy_raise(yy_no_buffer, yyg);
  }
}

#endif
#if LEXGEN_KEEPS_yyget_column
int yyget_column(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yy_current(yyg) ? yycolumn : 0;
}

#endif
#if LEXGEN_KEEPS_yyset_column
void yyset_column(int yy_column, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (yy_current(yyg)) {
    yycolumn = yy_column;
  } else {
    yy_raise(yy_no_buffer, yyg);
  }
}

#endif
#if LEXGEN_KEEPS_yyget_extra
LEXGEN_EXTRA_TYPE yyget_extra(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yyextra_r;
}

#endif
#if LEXGEN_KEEPS_yyset_extra
void yyset_extra(LEXGEN_EXTRA_TYPE yy_extra, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yyextra_r = yy_extra;
}

#endif
#if LEXGEN_BISON_BRIDGE
#if LEXGEN_KEEPS_yyget_lval
YYSTYPE* yyget_lval(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yylval_r;
}

#endif
#if LEXGEN_KEEPS_yyset_lval
void yyset_lval(YYSTYPE* yy_value, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yylval_r = yy_value;
}

#endif
#endif
#if LEXGEN_BISON_LOCATIONS
#if LEXGEN_KEEPS_yyget_lloc
YYLTYPE* yyget_lloc(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yyg->yylloc_r;
}

#endif
#if LEXGEN_KEEPS_yyset_lloc
void yyset_lloc(YYLTYPE* yy_location, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yyg->yylloc_r = yy_location;
}

#endif
#endif
#endif

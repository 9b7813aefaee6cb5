/* Keeps yylineno: every newline before yy_c_buf_p has been counted once, and none after it. */

static inline void yy_add_lines(int yy_count, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#if LEXGEN_REENTRANT
  /* Through the macros, which a spec may point at counters of its own. */
  if (yy_count == 0 || !yy_current(yyg)) return;
  yylineno += yy_count;
  if (yy_count > 0) yycolumn = 0;
#else
  yyg->yylineno_r += yy_count;
#endif
}

static inline int yy_newlines_between(const char* yy_begin, const char* yy_end) {
  int yy_count = 0;
  for (; yy_begin < yy_end; ++yy_begin) yy_count += *yy_begin == '\n';
  return yy_count;
}

/* Takes back the lines of yytext past `yy_length`. */
static void yy_uncount_lines(ptrdiff_t yy_length, struct yyguts_t* yyg) {
  const char* yy_token = yyg->yy_own.yy_token;
  yy_add_lines(-yy_newlines_between(yy_token + yy_length, yy_token + yyg->yyleng_r), yyg);
}

/* Precedes the action of each rule that can match a newline. */
static void yy_count_lines(struct yyguts_t* yyg) {
  yy_add_lines(yy_newlines_between(yy_match_begin(yyg), yyg->yy_c_buf_p), yyg);
}

/* Making a scanner, its first call, and freeing it. */

/* The first call of yylex() does this, after YY_USER_INIT. */
static YY_OUT_OF_LINE void yy_prepare_scanner(struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_current(yyg);
  if (yyg->yy_start == 0) yyg->yy_start = 1;
#if !LEXGEN_CLASS
  if (!yyg->yyin_r) yyg->yyin_r = stdin;
  if (!yyg->yyout_r) yyg->yyout_r = stdout;
#endif
  if (yy_buffer && (yy_buffer->yy_input_file || !yy_buffer->yy_fill_buffer)) {
    yy_use_file(yy_buffer->yy_input_file, yyg);
  }
  yy_needed_buffer(yyg);
}

static void yy_free_scanner_memory(struct yyguts_t* yyg) {
  while (yy_current(yyg)) yypop_buffer_state(yyg);
  yy_release((void*)yyg, yyg->yy_buffer_stack);
#if LEXGEN_STACK
  yy_release((void*)yyg, yyg->yy_start_stack);
#endif
#if LEXGEN_REJECT
  yy_release((void*)yyg, yyg->yy_own.yy_path);
#endif
}

#if LEXGEN_REENTRANT
/* `yy_early` stands for the scanner in the call of yyalloc() that makes it. */
static int yy_make_scanner(struct yyguts_t* yy_early, yyscan_t* yy_result) {
  struct yyguts_t* yyg = NULL;
  if (yy_result) *yy_result = yyg = (struct yyguts_t*)yyalloc(sizeof *yyg, yy_early);
  if (!yyg) {
    errno = yy_result ? ENOMEM : EINVAL;
    return 1;
  }
  memset((void*)yyg, 0, sizeof *yyg);
  if (yy_early) yyg->yyextra_r = yy_early->yyextra_r;
#if LEXGEN_STDINIT
  yyg->yyin_r = stdin;
  yyg->yyout_r = stdout;
#endif
  return 0;
}

int yylex_init(yyscan_t* yy_result) { return yy_make_scanner(NULL, yy_result); }

int yylex_init_extra(LEXGEN_EXTRA_TYPE yy_extra, yyscan_t* yy_result) {
  struct yyguts_t yy_early;
  memset((void*)&yy_early, 0, sizeof yy_early);
  yy_early.yyextra_r = yy_extra;
  return yy_make_scanner(&yy_early, yy_result);
}

int yylex_destroy(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yy_free_scanner_memory(yyg);
  yyfree(yyg, yyg);
  return 0;
}
#elif LEXGEN_PLAIN
#if LEXGEN_STDINIT
/* stdin and stdout are no constants, so they cannot initialise a variable in C. */
#ifdef __GNUC__
__attribute__((__constructor__))
#endif
static void
yy_use_standard_files(void) {
  yyin = stdin;
  yyout = stdout;
}

#endif
/* The next call of yylex() is a first call again. */
int yylex_destroy(void) {
  yy_free_scanner_memory();
  memset(&yy_own, 0, sizeof yy_own);
  yy_init = yy_start = yy_n_chars = 0;
  yy_c_buf_p = NULL;
  yy_buffer_stack = NULL;
  yy_buffer_stack_top = yy_buffer_stack_max = 0;
#if LEXGEN_STACK
  yy_start_stack = NULL;
  yy_start_stack_ptr = yy_start_stack_depth = 0;
#endif
#if LEXGEN_LINES
  yylineno = 1;
#endif
#if LEXGEN_STDINIT
  yy_use_standard_files();
#else
  yyin = yyout = NULL;
#endif
  return 0;
}
#endif

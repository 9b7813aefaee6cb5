/* Making a scanner, its first call, and freeing it. */

/* The first call of yylex() does this, after YY_USER_INIT. */
static YY_OUT_OF_LINE void yy_prepare_scanner(struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_current(yyg);
  if (yyg->yy_start == 0) yyg->yy_start = 1;
#if !LEXGEN_CLASS
  if (!yyg->yyin_r) yyg->yyin_r = stdin;
  if (!yyg->yyout_r) yyg->yyout_r = stdout;
#endif
  /* A program may have assigned the buffer to YY_CURRENT_BUFFER_LVALUE. */
  if (yy_buffer && !yyg->yy_c_buf_p) yy_load_buffer_state(yyg);
  if (yy_buffer && (yy_buffer->yy_input_file || !yy_buffer->yy_fill_buffer)) {
    yy_use_file(yy_buffer->yy_input_file, yyg);
  }
  yy_needed_buffer(yyg);
}

static void yy_free_scanner_memory(struct yyguts_t* yyg) {
  for (;; --yyg->yy_buffer_stack_top) {
    while (yy_current(yyg)) yypop_buffer_state(yyg);
    if (yyg->yy_buffer_stack_top == 0) break;
  }
  while (yyg->yy_own.yy_unclaimed) yy_free_buffer(yyg->yy_own.yy_unclaimed, yyg);
  yy_release((void*)yyg, yyg->yy_buffer_stack);
#if LEXGEN_STACK
  yy_release((void*)yyg, yyg->yy_start_stack);
#endif
#if LEXGEN_REJECT
  yy_release((void*)yyg, yyg->yy_own.yy_path);
#endif
}

#if !LEXGEN_CLASS
/* Forgets all memory without freeing it. The next call of yylex() is a first call again. */
static int yy_init_globals(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yy_clear_block(&yyg->yy_own, sizeof yyg->yy_own);
  yyg->yy_init = yyg->yy_start = yyg->yy_n_chars = 0;
  yyg->yy_c_buf_p = NULL;
  yyg->yy_buffer_stack = NULL;
  yyg->yy_buffer_stack_top = yyg->yy_buffer_stack_max = 0;
#if LEXGEN_STACK
  yyg->yy_start_stack = NULL;
  yyg->yy_start_stack_ptr = yyg->yy_start_stack_depth = 0;
#endif
#if LEXGEN_YYMORE
  yyg->yy_more_flag = yyg->yy_more_len = 0;
#endif
#if LEXGEN_LINES && LEXGEN_PLAIN
  yylineno = 1;
#endif
#ifdef YY_STDINIT
  yyg->yyin_r = stdin;
  yyg->yyout_r = stdout;
#else
  yyg->yyin_r = yyg->yyout_r = NULL;
#endif
  return 0;
}

#endif
#if LEXGEN_REENTRANT
/* `yy_early` stands for the scanner in the call of yyalloc() that makes it. */
static int yy_make_scanner(struct yyguts_t* yy_early, yyscan_t* yy_result) {
  struct yyguts_t* yyg = NULL;
  if (yy_result) *yy_result = yyg = (struct yyguts_t*)yyalloc(sizeof *yyg, yy_early);
  if (!yyg) {
    errno = yy_result ? ENOMEM : EINVAL;
    return 1;
  }
  yy_clear_block((void*)yyg, sizeof *yyg);
  if (yy_early) yyg->yyextra_r = yy_early->yyextra_r;
  return yy_init_globals(yyg);
}

int yylex_init(yyscan_t* yy_result) { return yy_make_scanner(NULL, yy_result); }

int yylex_init_extra(LEXGEN_EXTRA_TYPE yy_extra, yyscan_t* yy_result) {
  struct yyguts_t yy_early;
  yy_clear_block((void*)&yy_early, sizeof yy_early);
  yy_early.yyextra_r = yy_extra;
  return yy_make_scanner(&yy_early, yy_result);
}

int yylex_destroy(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yy_free_scanner_memory(yyg);
  yyfree(yyscanner, yyscanner);
  return 0;
}
#elif LEXGEN_PLAIN
#if LEXGEN_STDINIT
/* stdin and stdout are no constants, so they cannot initialise a variable in C. */
#ifdef __GNUC__
__attribute__((__constructor__)) static void yy_use_standard_files(void) {
  yyin = stdin;
  yyout = stdout;
}
#endif

#endif
int yylex_destroy(void) {
  yy_free_scanner_memory();
  return yy_init_globals();
}
#endif

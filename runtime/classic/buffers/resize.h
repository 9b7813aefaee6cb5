/* Allocation that either succeeds or does not return, through the spec's allocators. Those may be
 * macros that use yyscanner and yyg. */

/* A spec's yyrealloc() need not take a null pointer, nor its yyfree(). */
static void* yy_try_resize(void* yy_block, size_t yy_bytes, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
#if LEXGEN_CLASS
  return yy_block ? yyrealloc(yy_block, yy_bytes) : yyalloc(yy_bytes);
#else
  return yy_block ? yyrealloc(yy_block, yy_bytes, yyscanner) : yyalloc(yy_bytes, yyscanner);
#endif
}

/* YY_FATAL_ERROR may leave by longjmp, so the scanner must own all that it has allocated. */
static void yynoreturn yy_run_out_of_memory(struct yyguts_t* yyg) {
  yy_raise(yy_out_of_memory, yyg);
  abort();
}

static void* yy_resize(void* yy_block, size_t yy_bytes, struct yyguts_t* yyg) {
  void* yy_resized = yy_try_resize(yy_block, yy_bytes, yyg);
  if (yy_resized == NULL) yy_run_out_of_memory(yyg);
  return yy_resized;
}

/* The size is hidden from the compiler. It would turn malloc() and memset() into calloc(), which
 * glibc serves without its cache, or use a string instruction that is slow to start. Either takes a
 * tenth of the time of a scanner that is made for one short string. */
static void yy_clear_block(void* yy_block, size_t yy_bytes) {
  const volatile size_t yy_hidden = yy_bytes;
  memset(yy_block, 0, yy_hidden);
}

static void* yy_acquire(void* yy_owner, size_t yy_bytes) {
#if LEXGEN_PLAIN
  (void)yy_owner;
#else
  struct yyguts_t* yyg = (struct yyguts_t*)yy_owner;
#endif
  return yy_resize(NULL, yy_bytes, yyg);
}

static void yy_release(void* yy_owner, void* yy_block) {
#if LEXGEN_REENTRANT
  yyscan_t yyscanner = (yyscan_t)yy_owner;
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  if (yy_block) yyfree(yy_block, yyscanner);
#else
  (void)yy_owner;
  if (yy_block) yyfree(yy_block);
#endif
}

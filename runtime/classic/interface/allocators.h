/* The allocators that a spec does not bring itself. */

#if LEXGEN_KEEPS_yyalloc
void* yyalloc(yy_size_t yy_bytes, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  return malloc(yy_bytes);
}

#endif
#if LEXGEN_KEEPS_yyrealloc
void* yyrealloc(void* yy_block, yy_size_t yy_bytes, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  return realloc(yy_block, yy_bytes);
}

#endif
#if LEXGEN_KEEPS_yyfree
void yyfree(void* yy_block, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  free(yy_block);
}
#endif

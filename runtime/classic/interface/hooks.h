/* Where the spec's YY_INPUT, YY_FATAL_ERROR and yywrap run. In a yyFlexLexer they must run in
 * members, and can only have those that FlexLexer.h declares, hence the names. */

/* Reads into the free end of the current buffer, and returns the number of bytes. */
#if LEXGEN_CLASS
int yyFlexLexer::yy_get_next_buffer() {
#else
static int yy_get_next_buffer(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  YY_BUFFER_STATE yy_buffer = YY_TOP_OF_STACK;
  const ptrdiff_t yy_free = yy_buffer->yy_buf_size - yy_buffer->yy_n_chars;
  char* yy_place = yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars;
  int yy_room =
      (int)(yy_free < (ptrdiff_t)(YY_READ_BUF_SIZE) ? yy_free : (ptrdiff_t)(YY_READ_BUF_SIZE));
  int yy_received = 0;
  (void)yy_place;
  (void)yy_room;
  {
    YY_INPUT(yy_place, yy_received, yy_room);
  }
  return yy_received;
}

/* Each message is a literal, which the spec's macro may join to another. */
#if LEXGEN_CLASS
int yyFlexLexer::yy_try_NUL_trans(int yy_fault) {
#else
static YY_OUT_OF_LINE int yy_raise(int yy_fault, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
#endif
#define YY_ON_FAULT(fault, message) \
  if (yy_fault == (fault)) {        \
    YY_FATAL_ERROR(message);        \
  }
  YY_ON_FAULT(yy_out_of_memory, "out of dynamic memory in the scanner")
  YY_ON_FAULT(yy_read_failed, "input in flex scanner failed")
  YY_ON_FAULT(yy_token_too_long, "token too large for yyleng")
  YY_ON_FAULT(yy_array_too_short, "token too large, exceeds YYLMAX")
  YY_ON_FAULT(yy_jammed, "flex scanner jammed")
  YY_ON_FAULT(yy_stack_underflow, "start-condition stack underflow")
  YY_ON_FAULT(yy_negative_length, "yy_scan_bytes called with a negative length")
  YY_ON_FAULT(yy_no_buffer, "yyset_lineno or yyset_column called with no buffer")
#undef YY_ON_FAULT
  return 0;
}
#if !LEXGEN_CLASS

static int yy_ends_input(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  return yywrap(yyscanner);
}

static void yynoreturn yy_fatal_error(const char* yy_message, yyscan_t yyscanner) {
  /* Specs replace fprintf and exit with macros of these arguments, which may use the scanner. */
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  fprintf(stderr, "%s\n", yy_message);
  exit(YY_EXIT_FAILURE);
}
#endif

/* Where the spec's macros run, such as YY_INPUT and YY_FATAL_ERROR. This follows yylex, so that the
 * rules section may define them too. In a yyFlexLexer they must run in members, and can only have
 * those that FlexLexer.h declares, hence the names. */

#if LEXGEN_DEFINES_EXIT_FAILURE
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#endif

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

#if LEXGEN_KEEPS_input
#ifndef YY_NO_INPUT
/* Returns 0 at the end of the input, as flex 2.6.4 does. */
#if LEXGEN_CLASS
int yyFlexLexer::yyinput() {
  struct yyguts_t* yyg = YY_GUTS;
#else
#ifdef __cplusplus
static int yyinput(yyscan_t yyscanner) {
#else
static int input(yyscan_t yyscanner) {
#endif
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  int yy_byte = 0;
  while ((yy_byte = yy_take_byte(yyg)) < 0) {
    if (LEXGEN_WRAP) return 0;
    if (!yyg->yy_did_buffer_switch_on_eof) YY_NEW_FILE;
  }
  return yy_byte;
}
#endif

#endif
#if LEXGEN_ASKS_TERMINAL
static int yy_is_terminal(FILE* yy_file, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  const int yy_errno = errno;
  const int yy_answer = yy_file != NULL && isatty(fileno(yy_file)) > 0;
  (void)yyg;
  errno = yy_errno;
  return yy_answer;
}

#endif
#if !LEXGEN_CLASS
static void yynoreturn yy_fatal_error(const char* yy_message, yyscan_t yyscanner) {
  /* Specs replace fprintf and exit with macros of these arguments, which may use the scanner. */
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  (void)yyg;
  fprintf(stderr, "%s\n", yy_message);
  exit(YY_EXIT_FAILURE);
}
#endif

/* What a spec need not call. Marking these as unused would make Clang warn where a spec does. */

static void yy_mention_optional_functions(void) {
  (void)yy_shorten_token;
  (void)yy_retake_token;
  (void)yy_claim_current;
#if !LEXGEN_CLASS
  (void)yy_fatal_error;
  (void)yy_scan_copy;
#if LEXGEN_KEEPS_unput
#ifndef YY_NO_UNPUT
  (void)yyunput;
#endif
#endif
#if LEXGEN_KEEPS_input
#if !defined(YY_NO_INPUT) && defined(__cplusplus)
  (void)yyinput;
#elif !defined(YY_NO_INPUT)
  (void)input;
#endif
#endif
#if LEXGEN_STACK && LEXGEN_KEEPS_yy_push_state
  (void)yy_push_state;
#endif
#if LEXGEN_STACK && LEXGEN_KEEPS_yy_pop_state
  (void)yy_pop_state;
#endif
#if LEXGEN_STACK && LEXGEN_KEEPS_yy_top_state
  (void)yy_top_state;
#endif
#endif
#if LEXGEN_KEEPS_input
  (void)yy_take_byte;
#endif
#if LEXGEN_LINES
  (void)yy_uncount_lines;
#endif
#if LEXGEN_REJECT
  (void)yy_reject_match;
#endif
}

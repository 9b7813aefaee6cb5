/* How an action gives text back to the input, or takes more: yyless(), unput() and input(). */

/* Moves yy_c_buf_p within the token or the text ahead. The action may have changed that text. */
static void yy_move_cursor(char* yy_place, int yy_counts_lines, struct yyguts_t* yyg) {
  yy_uncover_text(yyg);
#if LEXGEN_LINES
  if (yy_counts_lines) {
    yy_add_lines(yy_newlines_between(yyg->yy_c_buf_p, yy_place) -
                     yy_newlines_between(yy_place, yyg->yy_c_buf_p),
                 yyg);
  }
#else
  (void)yy_counts_lines;
#endif
  yy_forget_failures(&yyg->yy_own.yy_record, (void*)yyg);
  yyg->yy_c_buf_p = yy_place;
  yyg->yy_hold_char = *yy_place;
}

static void yy_shorten_token(ptrdiff_t yy_length, int yy_counts_lines, struct yyguts_t* yyg) {
  char* yy_token = yyg->yy_own.yy_token;
  const ptrdiff_t yy_most = yyg->yy_own.yy_text_end - yy_token;
  char* yy_end = yy_token + (yy_length < 0 ? 0 : yy_length > yy_most ? yy_most : yy_length);
  yy_move_cursor(yy_end, yy_counts_lines, yyg);
  yy_show_token(yy_token, yy_end, yyg);
}

/* For an action that has put yy_hold_char back itself, and moved the ends of the match. */
static void yy_retake_token(char* yy_begin, char* yy_end, struct yyguts_t* yyg) {
  yy_forget_failures(&yyg->yy_own.yy_record, (void*)yyg);
  yy_show_token(yy_begin - (yy_match_begin(yyg) - yyg->yy_own.yy_token), yy_end, yyg);
}

#if LEXGEN_KEEPS_unput
#ifndef YY_NO_UNPUT
/* As in flex, this overwrites yytext from its end, and leaves it without a NUL. */
static void yyunput(int yy_byte, char* yy_unused, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  struct yy_own_variables* yy_my = &yyg->yy_own;
  const char* yy_base = yy_needed_buffer(yyg)->yy_ch_buf;
  (void)yy_unused;
  *yyg->yy_c_buf_p = yyg->yy_hold_char;
  if (yyg->yy_c_buf_p == yy_base) yy_make_room(1, yyg);
  *--yyg->yy_c_buf_p = yyg->yy_hold_char = (char)yy_byte;
  if (yy_my->yy_token > yyg->yy_c_buf_p) yy_my->yy_token = yyg->yy_c_buf_p;
  if (yy_my->yy_covered == yyg->yy_c_buf_p) yy_my->yy_covered = NULL;
  yy_forget_failures(&yy_my->yy_record, (void*)yyg);
#if LEXGEN_LINES
  if (yy_byte == '\n') yy_add_lines(-1, yyg);
#endif
}
#endif

#endif
#if LEXGEN_KEEPS_input
/* The next byte for input(), or -1 at the end of the buffer. yytext stays as it is. */
static int yy_take_byte(struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  char yy_byte = 0;
  yy_needed_buffer(yyg);
  *yyg->yy_c_buf_p = yyg->yy_hold_char;
  if (!yy_has_byte(yyg)) {
    yy_reach_end(yyg);
    return -1;
  }
  yy_byte = *yyg->yy_c_buf_p;
  if (!yy_my->yy_covered || yy_my->yy_covered < yy_my->yy_token) {
    yy_my->yy_covered = yyg->yy_c_buf_p;
    yy_my->yy_covered_byte = yy_byte;
    *yyg->yy_c_buf_p = '\0';
    /* Only the careful path gives the caller's buffer that byte back. */
    if (!yy_top(yyg)->yy_is_our_buffer) yy_my->yy_fast_limit = yy_top(yyg)->yy_ch_buf;
  }
  yyg->yy_hold_char = *++yyg->yy_c_buf_p;
#if LEXGEN_LINE_START
  yy_top(yyg)->yy_at_bol = yy_byte == '\n';
#endif
#if LEXGEN_LINES
  if (yy_byte == '\n') yy_add_lines(1, yyg);
#endif
  return (unsigned char)yy_byte;
}
#endif

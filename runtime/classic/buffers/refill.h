/* Reading more text, and what happens when there is none. */

/* Adds text to the current buffer, and keeps the token. Returns 0 at the end of the input. */
static int yy_refill(struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_top(yyg);
  int yy_count = 0;
#if LEXGEN_DEBUG
  if (yyg->yy_flex_debug_r) fputs("--(end of buffer or a NUL)\n", stderr);
#endif
  if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW) {
    /* After the end of a file, a program may just assign the next one to yyin. */
    yy_buffer->yy_input_file = yy_file_in_use(yyg);
    yy_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
  }
  if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING) return 0;
  /* Even if there is room: specs take offsets from yy_ch_buf to be offsets from their last read. */
  yy_make_room(0, yyg);
  yy_count = yy_get_next_buffer(yyg);
  if (yy_count <= 0) yy_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
  yy_set_text_length(yy_buffer, yy_buffer->yy_n_chars + (yy_count > 0 ? yy_count : 0));
  yy_take_in_text(yyg);
  return yy_count > 0;
}

#if LEXGEN_UNICODE
/* Reads only as far as the text still looks like a byte-order mark. */
static void yy_skip_byte_order_mark(struct yyguts_t* yyg) {
  const char* yy_mark = "\357\273\277";
  int yy_i = 0;
  yy_top(yyg)->yy_at_input_start = 0;
  for (; yy_i < 3; ++yy_i) {
    if (yyg->yy_c_buf_p + yy_i == yyg->yy_own.yy_text_end && !yy_refill(yyg)) return;
    if (yyg->yy_c_buf_p[yy_i] != yy_mark[yy_i]) return;
  }
  yyg->yy_own.yy_token = yyg->yy_c_buf_p += 3;
  yyg->yy_hold_char = *yyg->yy_c_buf_p;
}

#endif
/* Sees to it that a byte lies at yy_c_buf_p. Returns 0 if the current buffer has no more. */
static inline int yy_has_byte(struct yyguts_t* yyg) {
#if LEXGEN_UNICODE
  if (yy_top(yyg)->yy_at_input_start) yy_skip_byte_order_mark(yyg);
#endif
  return yyg->yy_c_buf_p < yyg->yy_own.yy_text_end || yy_refill(yyg);
}

/* Precedes yywrap() at the end of a buffer. A later call tries the file again, since a terminal may
 * go on after its end. */
static void yy_reach_end(struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_top(yyg);
  if (yy_buffer->yy_fill_buffer) {
    yy_attach_file(yy_buffer, yy_file_in_use(yyg), yyg);
    yy_use_file(yy_buffer->yy_input_file, yyg);
    yy_forget_failures(&yyg->yy_own.yy_record, (void*)yyg);
  }
  yyg->yy_did_buffer_switch_on_eof = 0;
}

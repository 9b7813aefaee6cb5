/* The scanner's view of the current buffer: its ends, its token, and room for more text. */

static inline uint64_t yy_cursor_offset(struct yyguts_t* yyg) {
  return yyg->yy_own.yy_base_offset + (uint64_t)(yyg->yy_c_buf_p - yy_top(yyg)->yy_ch_buf);
}

/* The fast path knows neither recorded failures nor tokens that are too long for yyleng. */
static void yy_set_fast_limit(struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  if (yy_cursor_offset(yyg) < yy_my->yy_record.yy_horizon) {
    yy_my->yy_fast_limit = yy_top(yyg)->yy_ch_buf;
  } else if (yy_my->yy_text_end - yyg->yy_c_buf_p > INT32_MAX / 2) {
    yy_my->yy_fast_limit = yyg->yy_c_buf_p + INT32_MAX / 2;
  } else {
    yy_my->yy_fast_limit = yy_my->yy_text_end;
  }
}

/* Takes note that the current buffer's text has moved, or changed its length. */
static void yy_take_in_text(struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_top(yyg);
  yyg->yy_own.yy_text_end = yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars;
  yyg->yy_own.yy_fast_limit = yy_buffer->yy_ch_buf;
  yyg->yy_n_chars = (int)yy_buffer->yy_n_chars;
  yyg->yy_hold_char = *yyg->yy_c_buf_p;
}

static void yy_set_text_length(YY_BUFFER_STATE yy_buffer, ptrdiff_t yy_length) {
  yy_buffer->yy_n_chars = yy_length;
  yy_buffer->yy_ch_buf[yy_length] = yy_buffer->yy_ch_buf[yy_length + 1] = YY_END_OF_BUFFER_CHAR;
}

/* Starts an empty token at a place from which nothing has been scanned. */
static void yy_start_over_at(char* yy_place, struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  yyg->yy_c_buf_p = yy_my->yy_token = yy_my->yy_text_end = yy_my->yy_fast_limit = yy_place;
  yy_my->yy_covered = NULL;
  yy_my->yy_base_offset = 0;
#if LEXGEN_YYMORE
  yyg->yy_more_len = 0;
#endif
  yy_forget_failures(&yy_my->yy_record, (void*)yyg);
}

/* Puts back the bytes for which NULs stand, so that the buffer holds the input as it is. */
static inline void yy_uncover_text(struct yyguts_t* yyg) {
  *yyg->yy_c_buf_p = yyg->yy_hold_char;
  if (yyg->yy_own.yy_covered) *yyg->yy_own.yy_covered = yyg->yy_own.yy_covered_byte;
  yyg->yy_own.yy_covered = NULL;
}

/* The same, but a NUL that input() left stays if the buffer is ours: under flex, programs may keep
 * pointers to such tokens. */
static void yy_leave_token(struct yyguts_t* yyg) {
  if (!yy_top(yyg)->yy_is_our_buffer) yy_uncover_text(yyg);
  *yyg->yy_c_buf_p = yyg->yy_hold_char;
}

/* Shows the text from `yy_begin` to `yy_end` as yytext, and goes on scanning after it. */
static YY_ALWAYS_INLINE void yy_show_token(char* yy_begin, char* yy_end, struct yyguts_t* yyg) {
  const char yy_next = *yy_end;
  *yy_end = '\0';
  yyg->yy_hold_char = yy_next;
  yyg->yy_c_buf_p = yy_end;
  yyg->yy_own.yy_token = yy_begin;
  yyg->yyleng_r = (int)(yy_end - yy_begin);
#if LEXGEN_ARRAY
  if (yyg->yyleng_r >= YYLMAX) {
    yy_raise(yy_array_too_short, yyg);
    yyg->yyleng_r = YYLMAX - 1;
  }
  memcpy(yyg->yytext_r, yy_begin, (size_t)yyg->yyleng_r);
  yyg->yytext_r[yyg->yyleng_r] = '\0';
#else
  yyg->yytext_r = yy_begin;
#endif
}

/* Makes the current buffer's memory our own, with room for `yy_size` bytes. */
static void yy_resize_buffer(ptrdiff_t yy_size, struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_top(yyg);
  char* yy_old = yy_buffer->yy_ch_buf;
  const int yy_is_ours = yy_buffer->yy_is_our_buffer;
  if (yy_is_ours && yy_size == yy_buffer->yy_buf_size) return;
  yy_buffer->yy_ch_buf = (char*)yy_resize(yy_is_ours ? yy_old : NULL, (size_t)yy_size + 2, yyg);
  if (!yy_is_ours) memcpy(yy_buffer->yy_ch_buf, yy_old, (size_t)yy_buffer->yy_n_chars);
  yy_buffer->yy_buf_size = yy_size;
  yy_buffer->yy_is_our_buffer = 1;
}

/* Drops what precedes the token, and leaves at least half of the buffer free, which pays for the
 * move. The room is after the text, but for at least `yy_before` bytes that are wanted before it.
 * No NUL may stand at yy_c_buf_p for yy_hold_char. */
static void yy_make_room(ptrdiff_t yy_before, struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_top(yyg);
  struct yy_own_variables* yy_my = &yyg->yy_own;
  const ptrdiff_t yy_from = yy_my->yy_token - yy_buffer->yy_ch_buf;
  const ptrdiff_t yy_length = yy_my->yy_text_end - yy_my->yy_token;
  const ptrdiff_t yy_cursor = yyg->yy_c_buf_p - yy_my->yy_token;
  const ptrdiff_t yy_covered = yy_my->yy_covered ? yy_my->yy_covered - yy_my->yy_token : -1;
#if !LEXGEN_ARRAY
  /* An action may have moved yytext, or pointed it elsewhere. */
  const uintptr_t yy_shown = (uintptr_t)yyg->yytext_r - (uintptr_t)yy_my->yy_token;
#endif
  ptrdiff_t yy_size = yy_buffer->yy_buf_size < 2 ? 2 : yy_buffer->yy_buf_size;
  ptrdiff_t yy_to = 0;
  for (; yy_size / 2 < yy_length + yy_before; yy_size *= 2) {
    if (yy_size > PTRDIFF_MAX / 2) yy_run_out_of_memory(yyg);
  }
  if (yy_before != 0) yy_to = (yy_size - yy_length) / 2;

  yy_resize_buffer(yy_size, yyg);
  yy_my->yy_token = yy_buffer->yy_ch_buf + yy_to;
  if (yy_to != yy_from) memmove(yy_my->yy_token, yy_buffer->yy_ch_buf + yy_from, (size_t)yy_length);
  yy_set_text_length(yy_buffer, yy_to + yy_length);
  yyg->yy_c_buf_p = yy_my->yy_token + yy_cursor;
  yy_my->yy_covered = yy_covered < 0 ? NULL : yy_my->yy_token + yy_covered;
#if !LEXGEN_ARRAY
  yyg->yytext_r = yy_my->yy_token + (yy_shown <= (uintptr_t)yy_length ? yy_shown : 0);
#endif
  yy_my->yy_base_offset += (uint64_t)yy_from;
  if (yy_to != 0) yy_forget_failures(&yy_my->yy_record, (void*)yyg);
  yy_take_in_text(yyg);
}

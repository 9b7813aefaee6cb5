/* Input buffers, and the stack whose top is the one being scanned. */

static void yy_load_buffer_state(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  YY_BUFFER_STATE yy_buffer = yy_top(yyg);
  yy_start_over_at(yy_buffer->yy_buf_pos, yyg);
  yy_take_in_text(yyg);
#if !LEXGEN_ARRAY
  yyg->yytext_r = yy_buffer->yy_buf_pos;
#endif
  yy_use_file(yy_buffer->yy_input_file, yyg);
#if LEXGEN_UNICODE
  /* Only the careful path skips a byte-order mark. */
  if (yy_buffer->yy_n_chars != 0 && yyg->yy_hold_char != '\357') yy_buffer->yy_at_input_start = 0;
  if (yy_buffer->yy_at_input_start) return;
#endif
  yy_set_fast_limit(yyg);
}

/* Leaves the current buffer, if any, as it must be to be scanned on later. */
static void yy_leave_buffer(struct yyguts_t* yyg) {
  if (!yy_current(yyg)) return;
  yy_leave_token(yyg);
  yy_top(yyg)->yy_buf_pos = yyg->yy_c_buf_p;
}

/* Keeps a level of the stack to spare, so that a buffer is never lost for want of one. */
static void yyensure_buffer_stack(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  const size_t yy_levels = 2 * yyg->yy_buffer_stack_top + 2;
  if (yyg->yy_buffer_stack_top + 1 < yyg->yy_buffer_stack_max) return;
  yyg->yy_buffer_stack =
      (YY_BUFFER_STATE*)yy_resize(yyg->yy_buffer_stack, yy_levels * sizeof(YY_BUFFER_STATE), yyg);
  while (yyg->yy_buffer_stack_max < yy_levels) {
    yyg->yy_buffer_stack[yyg->yy_buffer_stack_max++] = NULL;
  }
}

/* Puts a buffer, or none, at some level of the stack, and makes that the top. */
static void yy_enter_buffer(YY_BUFFER_STATE yy_buffer, size_t yy_level, struct yyguts_t* yyg) {
  if (yy_level >= yyg->yy_buffer_stack_max) yyensure_buffer_stack(yyg);
  yyg->yy_buffer_stack[yy_level] = yy_buffer;
  yyg->yy_buffer_stack_top = yy_level;
  if (yy_buffer) {
    yy_load_buffer_state(yyg);
    yyg->yy_did_buffer_switch_on_eof = 1;
    yyensure_buffer_stack(yyg);
  } else {
    yy_start_over_at(&yyg->yy_hold_char, yyg);
  }
}

/* A buffer that is not yet given a file. Without `yy_memory` it gets its own. */
static YY_BUFFER_STATE yy_make_buffer(char* yy_memory, size_t yy_size, struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = NULL;
  yyensure_buffer_stack(yyg);
  yy_buffer = (YY_BUFFER_STATE)yy_resize(NULL, sizeof *yy_buffer, yyg);
  yy_clear_block(yy_buffer, sizeof *yy_buffer);
  yy_buffer->yy_is_our_buffer = yy_memory == NULL;
  if (yy_memory == NULL) yy_memory = (char*)yy_try_resize(NULL, yy_size + 2, yyg);
  if (yy_memory == NULL) {
    yy_release((void*)yyg, yy_buffer);
    yy_run_out_of_memory(yyg);
  }
  yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_memory;
  yy_buffer->yy_buf_size = (ptrdiff_t)yy_size;
  yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = yy_buffer->yy_at_input_start = 1;
  return yy_buffer;
}

void yy_flush_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (!yy_buffer) return;
  yy_set_text_length(yy_buffer, 0);
  yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
  yy_buffer->yy_at_bol = 1;
  yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
  if (yy_buffer == yy_current(yyg)) yy_load_buffer_state(yyg);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, FILE* yy_file, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yy_attach_file(yy_buffer, yy_file, yyg);
  yy_flush_buffer(yy_buffer, yyscanner);
}

YY_BUFFER_STATE yy_create_buffer(FILE* yy_file, int yy_size, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  YY_BUFFER_STATE yy_buffer = yy_make_buffer(NULL, yy_size < 2 ? 2 : (size_t)yy_size, yyg);
  yy_init_buffer(yy_buffer, yy_file, yyg);
  return yy_buffer;
}

/* Takes a buffer off the list of those that the scanner is to free, if it is there. */
static void yy_claim(YY_BUFFER_STATE yy_buffer, struct yyguts_t* yyg) {
  YY_BUFFER_STATE* yy_link = &yyg->yy_own.yy_unclaimed;
  while (*yy_link && *yy_link != yy_buffer) yy_link = &(*yy_link)->yy_next_unclaimed;
  if (*yy_link) *yy_link = (*yy_link)->yy_next_unclaimed;
}

static YY_BUFFER_STATE* yy_claim_current(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  yy_claim(yy_current(yyg), yyg);
  return yyg->yy_buffer_stack + yyg->yy_buffer_stack_top;
}

static void yy_free_buffer(YY_BUFFER_STATE yy_buffer, struct yyguts_t* yyg) {
  yy_claim(yy_buffer, yyg);
  if (yy_buffer == yy_current(yyg)) yy_enter_buffer(NULL, yyg->yy_buffer_stack_top, yyg);
  if (yy_buffer->yy_is_our_buffer) yy_release((void*)yyg, yy_buffer->yy_ch_buf);
  yy_release((void*)yyg, yy_buffer);
}

void yy_delete_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  size_t yy_level = 0;
  if (!yy_buffer) return;
  for (; yy_level < yyg->yy_buffer_stack_top; ++yy_level) {
    if (yyg->yy_buffer_stack[yy_level] == yy_buffer) yyg->yy_buffer_stack[yy_level] = NULL;
  }
  yy_free_buffer(yy_buffer, yyg);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (yy_buffer == yy_current(yyg)) return;
  yy_leave_buffer(yyg);
  yy_enter_buffer(yy_buffer, yyg->yy_buffer_stack_top, yyg);
}

void yypush_buffer_state(YY_BUFFER_STATE yy_buffer, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (!yy_buffer) return;
  yy_leave_buffer(yyg);
  yy_enter_buffer(yy_buffer, yyg->yy_buffer_stack_top + (yy_current(yyg) ? 1 : 0), yyg);
}

void yypop_buffer_state(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  const size_t yy_level = yyg->yy_buffer_stack_top;
  if (!yy_current(yyg)) return;
  yy_free_buffer(yy_current(yyg), yyg);
  if (yy_level > 0) yy_enter_buffer(yyg->yy_buffer_stack[yy_level - 1], yy_level - 1, yyg);
}

/* The current buffer. If there is none, one for yyin is made. A program may switch away from that
 * one without knowing of it, so the scanner frees it, unless YY_CURRENT_BUFFER claims it first. */
static YY_BUFFER_STATE yy_needed_buffer(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (!yy_current(yyg)) {
    YY_BUFFER_STATE yy_buffer = yy_create_buffer(yy_file_in_use(yyg), YY_DEFAULT_BUF_SIZE, yyg);
    yy_buffer->yy_next_unclaimed = yyg->yy_own.yy_unclaimed;
    yyg->yy_own.yy_unclaimed = yy_buffer;
    yy_switch_to_buffer(yy_buffer, yyg);
  }
  return yy_top(yyg);
}

void yyrestart(FILE* yy_file, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  /* The old yyin may have been closed, so nothing must look at it. */
  yy_use_file(yy_file, yyg);
  yy_init_buffer(yy_needed_buffer(yyg), yy_file, yyg);
}

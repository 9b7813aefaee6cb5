/* Finding the next token.
 *
 * The fast path takes a token that lies wholly inside the buffer and needs no long back-up. It
 * leaves all else to the careful path, which has the core's longest-match loop. */

/* Where the token's last match begins, after any text that yymore() kept. */
static inline char* yy_match_begin(struct yyguts_t* yyg) {
#if LEXGEN_YYMORE
  return yyg->yy_own.yy_token + yyg->yy_more_len;
#else
  return yyg->yy_own.yy_token;
#endif
}

/* As in flex, yy_at_bol is kept up only if some rule begins with ^. */
static inline int yy_is_at_line_start(struct yyguts_t* yyg) {
#if LEXGEN_LINE_START
  return yy_top(yyg)->yy_at_bol != 0;
#else
  (void)yyg;
  return 0;
#endif
}

static inline uint32_t yy_start_state(struct yyguts_t* yyg) {
  return yy_automaton.yy_starts[yyg->yy_start / 2 * 2 + yy_is_at_line_start(yyg)];
}

#if LEXGEN_DEBUG
static void yy_trace_match(uint32_t yy_rule, const char* yy_begin, const char* yy_end) {
  if (yy_rule == YY_NUM_RULES) {
    fputs("--accepting default rule", stderr);
  } else {
    fprintf(stderr, "--accepting rule at line %lu", (unsigned long)yy_rule_linenum[yy_rule]);
  }
  fprintf(stderr, " (\"%.*s\")\n", (int)(yy_end - yy_begin), yy_begin);
}

#endif
/* Makes the token at `yy_token` end with a rule's match, and returns the action to run. */
static YY_ALWAYS_INLINE int yy_accept_match(uint32_t yy_rule, char* yy_token, char* yy_begin,
                                            size_t yy_length, struct yyguts_t* yyg) {
#if LEXGEN_KEYWORDS
  if (yy_hosts_keywords[yy_rule]) {
    yy_rule = yy_screen_keyword(&yy_automaton, yy_rule, (unsigned char*)yy_begin, yy_length,
                                (size_t)(yyg->yy_own.yy_text_end - yy_begin));
  }
#endif
#if LEXGEN_DEBUG
  if (yyg->yy_flex_debug_r) yy_trace_match(yy_rule, yy_token, yy_begin + yy_length);
#endif
#if LEXGEN_TRAILING_CONTEXT
  if (yy_rule != YY_NUM_RULES && yy_automaton.yy_cut[yy_rule] != yy_cut_none) {
    yy_length = yy_token_length(&yy_automaton, yy_rule, (unsigned char*)yy_begin, yy_length,
                                (size_t)(yyg->yy_own.yy_text_end - yy_begin), (void*)yyg);
  }
#endif
#if LEXGEN_LINE_START
  if (yy_begin + yy_length != yy_token) {
    yy_top(yyg)->yy_at_bol = (yy_begin + yy_length)[-1] == '\n';
  }
#endif
  yy_show_token(yy_token, yy_begin + yy_length, yyg);
  return (int)yy_rule;
}

#if LEXGEN_REJECT
/* Notes what REJECT needs to find the next best match. */
static inline void yy_note_match(uint32_t yy_state, size_t yy_length, struct yyguts_t* yyg) {
  yyg->yy_own.yy_first_state = yy_state;
  yyg->yy_own.yy_choice = 0;
  yyg->yy_own.yy_choice_length = yy_length;
}

#endif
/* Starts a token at yy_c_buf_p, or after yymore() goes on with the last. */
static void yy_begin_token(struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  yy_needed_buffer(yyg);
#if LEXGEN_YYMORE
  if (yyg->yy_more_flag) {
    yyg->yy_more_flag = 0;
    yy_uncover_text(yyg);
#if LEXGEN_ARRAY
    /* It is the array that is kept, whatever the action has done to it or to the input. */
    yyg->yy_more_len = yyg->yyleng_r > 0 && yyg->yyleng_r < YYLMAX ? yyg->yyleng_r : 0;
    if (yyg->yy_c_buf_p - yy_top(yyg)->yy_ch_buf < yyg->yy_more_len) {
      yy_make_room(yyg->yy_more_len, yyg);
    }
    yy_my->yy_token = yyg->yy_c_buf_p - yyg->yy_more_len;
    memcpy(yy_my->yy_token, yyg->yytext_r, (size_t)yyg->yy_more_len);
#else
    /* If this does not fit, yy_match_carefully refuses the token. */
    yyg->yy_more_len = (int)(yyg->yy_c_buf_p - yy_my->yy_token);
#endif
    return;
  }
  yyg->yy_more_len = 0;
#endif
  yy_leave_token(yyg);
  yy_my->yy_token = yyg->yy_c_buf_p;
}

/* How much the default rule takes at `yy_place`. Returns 0 if that depends on further input. */
static inline size_t yy_default_length(const char* yy_place, int yy_is_last, struct yyguts_t* yyg) {
#if LEXGEN_UNICODE
  const size_t yy_length = yy_character_length((const unsigned char*)yy_place,
                                               (size_t)(yyg->yy_own.yy_text_end - yy_place));
  return yy_length == 0 && yy_is_last ? 1 : yy_length;
#else
  (void)yyg;
  (void)yy_place;
  (void)yy_is_last;
  return 1;
#endif
}

/* Leaves yytext and yyleng as flex has them in an <<EOF>> action. */
static void yy_show_end(struct yyguts_t* yyg) {
  const int yy_kept = (int)(yyg->yy_c_buf_p - yyg->yy_own.yy_token);
#if !LEXGEN_ARRAY
  if (yy_top(yyg)->yy_fill_buffer) yyg->yy_own.yy_token = yyg->yy_c_buf_p;
#endif
  yy_show_token(yyg->yy_own.yy_token, yyg->yy_c_buf_p, yyg);
  yyg->yyleng_r = yy_kept + 1;
#if LEXGEN_ARRAY && LEXGEN_YYMORE
  /* The array outlives the input, so what yymore() kept is still there for the next token. */
  yyg->yy_more_flag = yy_kept != 0;
  if (yy_kept != 0) yyg->yyleng_r = yy_kept;
#endif
}

/* The action for the end of the input, once yywrap() has confirmed it. */
static int yy_end_action(struct yyguts_t* yyg) {
#if LEXGEN_DEBUG
  if (yyg->yy_flex_debug_r) fprintf(stderr, "--EOF (start condition %d)\n", yyg->yy_start / 2);
#endif
  return YY_STATE_EOF(yyg->yy_start / 2);
}

static YY_OUT_OF_LINE int yy_match_carefully(struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  struct yy_match yy_best;
  int yy_is_last = 0;
  yy_begin_token(yyg);
  if (!yy_has_byte(yyg)) {
    yy_show_end(yyg);
    yy_reach_end(yyg);
    return YY_END_OF_BUFFER;
  }

  yy_best = yy_new_match(yy_start_state(yyg));
  while (!yy_longest_match(&yy_automaton, &yy_best, (unsigned char*)yyg->yy_c_buf_p,
                           (size_t)(yy_my->yy_text_end - yyg->yy_c_buf_p), yy_is_last,
                           yy_cursor_offset(yyg), &yy_my->yy_record, (void*)yyg)) {
    yy_is_last = !yy_refill(yyg);
  }
#if LEXGEN_REJECT
  yy_note_match(yy_start_state(yyg), yy_best.yy_length, yyg);
#endif
  if (yy_best.yy_rule == 0) {
    yy_best.yy_rule = YY_NUM_RULES;
    while ((yy_best.yy_length = yy_default_length(yyg->yy_c_buf_p, yy_is_last, yyg)) == 0) {
      yy_is_last = !yy_refill(yyg);
    }
  }
  if ((size_t)(yyg->yy_c_buf_p - yy_my->yy_token) + yy_best.yy_length > INT32_MAX) {
    yy_raise(yy_token_too_long, yyg);
    abort();
  }
  yy_set_fast_limit(yyg);
  return yy_accept_match(yy_best.yy_rule, yy_my->yy_token, yyg->yy_c_buf_p, yy_best.yy_length, yyg);
}

/* Sets yytext to the next token, and returns the number of its action. */
static YY_ALWAYS_INLINE int yy_next_action(struct yyguts_t* yyg) {
  char* yy_begin = yyg->yy_c_buf_p;
  const unsigned char* yy_first = (const unsigned char*)yy_begin;
  const unsigned char* yy_end = yy_first;
  size_t yy_length = 0;
  uint32_t yy_rule = 0;
#if LEXGEN_YYMORE
  if (yyg->yy_more_flag) return yy_match_carefully(yyg);
  yyg->yy_more_len = 0;
#endif
  if (YY_USUALLY(yy_begin < yyg->yy_own.yy_fast_limit)) {
    *yy_begin = yyg->yy_hold_char;
    yy_rule = yy_direct((uint32_t)yyg->yy_start / 2, yy_is_at_line_start(yyg), &yy_first, &yy_end,
                        (const unsigned char*)yyg->yy_own.yy_fast_limit, 0);
  }
  if (!YY_USUALLY(yy_rule != 0)) return yy_match_carefully(yyg);
  yy_length = (size_t)(yy_end - yy_first);
#if LEXGEN_REJECT
  yy_note_match(yy_start_state(yyg), yy_length, yyg);
#endif
#if LEXGEN_CODED_RULES
#ifdef YY_FOR_SPEED
  /* With a copy for each rule, a compiler leads the direct code straight into the rule's action. */
#define YY_ACCEPT_RULE(rule) \
  case rule:                 \
    return yy_accept_match(rule, yy_begin, yy_begin, yy_length, yyg);
  switch (yy_rule) {
    YY_FOR_EACH_CODED_RULE(YY_ACCEPT_RULE)
    default:
      break;
  }
#endif
#endif
  return yy_accept_match(yy_rule, yy_begin, yy_begin, yy_length, yyg);
}

/* REJECT: the next best match, which is a later rule of the same length or else a shorter one.
 *
 * Only a token that may be rejected pays for this: it is walked again, to list the state after each
 * of its bytes. The rules of a state lie in yy_accepted, from its entry in yy_accept_begin up to
 * that of the next state. No rule lies at index 0. */

/* Precedes each action that names REJECT, because the action may change yytext first. */
static void yy_list_matches(struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  const char* yy_bytes = yy_match_begin(yyg);
  const size_t yy_length = yy_my->yy_choice_length;
  uint32_t yy_state = yy_my->yy_first_state;
  size_t yy_i = 0;
  if (yy_my->yy_choice != 0 || yy_length == 0) return;
  if (yy_length > yy_my->yy_path_capacity) {
    const size_t yy_capacity = yy_length + yy_length / 2 + 64;
    const size_t yy_size =
        yy_capacity > SIZE_MAX / sizeof(uint32_t) ? SIZE_MAX / 2 : yy_capacity * sizeof(uint32_t);
    yy_my->yy_path = (uint32_t*)yy_resize(yy_my->yy_path, yy_size, yyg);
    yy_my->yy_path_capacity = yy_capacity;
  }
  for (; yy_i < yy_length; ++yy_i) {
    const char yy_byte = yy_bytes + yy_i == yyg->yy_c_buf_p ? yyg->yy_hold_char : yy_bytes[yy_i];
    if (yy_state != 0) {
      yy_state = yy_bytes + yy_i == yy_my->yy_text_end
                     ? yy_step_at_end(&yy_automaton, yy_state)
                     : yy_step(&yy_automaton, yy_state, (unsigned char)yy_byte);
    }
    yy_my->yy_path[yy_i] = yy_state;
  }
  yy_my->yy_choice = yy_accept_begin[yy_state];
}

/* Sets yytext to the next best match, and returns the number of its action. */
static int yy_reject_match(struct yyguts_t* yyg) {
  struct yy_own_variables* yy_my = &yyg->yy_own;
  char* yy_begin = yy_match_begin(yyg);
  size_t* yy_length = &yy_my->yy_choice_length;
  const ptrdiff_t yy_end = yy_automaton.yy_end_class != 0; /* It counts as a byte. */
  if (*yy_length == 0 || yy_my->yy_text_end - yy_begin + yy_end < (ptrdiff_t)*yy_length) {
    /* The default rule has been rejected, or the action has left the buffer. */
    yy_raise(yy_jammed, yyg);
    return yy_match_carefully(yyg);
  }
  yy_move_cursor(yy_begin, 1, yyg);
  yy_list_matches(yyg);
  ++yy_my->yy_choice;
  while (yy_my->yy_choice >= yy_accept_begin[yy_my->yy_path[*yy_length - 1] + 1]) {
    if (--*yy_length == 0) {
      return yy_accept_match(YY_NUM_RULES, yy_my->yy_token, yy_begin,
                             yy_default_length(yy_begin, 1, yyg), yyg);
    }
    yy_my->yy_choice = yy_accept_begin[yy_my->yy_path[*yy_length - 1]];
  }
  return yy_accept_match(yy_accepted[yy_my->yy_choice], yy_my->yy_token, yy_begin, *yy_length, yyg);
}

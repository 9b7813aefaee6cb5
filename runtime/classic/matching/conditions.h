/* The stack of start conditions. */

#if LEXGEN_KEEPS_yy_push_state
static YY_MAY_BE_UNUSED void yy_push_state(int yy_condition, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (yyg->yy_start_stack_ptr >= yyg->yy_start_stack_depth) {
    const int yy_depth = 2 * yyg->yy_start_stack_depth + 16;
    yyg->yy_start_stack = (int*)yy_resize(yyg->yy_start_stack, (size_t)yy_depth * sizeof(int), yyg);
    yyg->yy_start_stack_depth = yy_depth;
  }
  yyg->yy_start_stack[yyg->yy_start_stack_ptr++] = yyg->yy_start / 2;
  yyg->yy_start = 1 + 2 * yy_condition;
}

#endif
#if LEXGEN_KEEPS_yy_pop_state
static YY_MAY_BE_UNUSED void yy_pop_state(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (yyg->yy_start_stack_ptr > 0) {
    yyg->yy_start = 1 + 2 * yyg->yy_start_stack[--yyg->yy_start_stack_ptr];
  } else {
    yy_raise(yy_stack_underflow, yyg);
  }
}

#endif
#if LEXGEN_KEEPS_yy_top_state
/* On an empty stack this is the current condition. */
static YY_MAY_BE_UNUSED int yy_top_state(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  const int yy_depth = yyg->yy_start_stack_ptr;
  return yy_depth > 0 ? yyg->yy_start_stack[yy_depth - 1] : yyg->yy_start / 2;
}
#endif

/* The stack of start conditions. It goes through BEGIN, which a spec may redefine to trace them. */

#if LEXGEN_KEEPS_yy_push_state
#if LEXGEN_CLASS
void yyFlexLexer::yy_push_state(int yy_condition) {
  struct yyguts_t* yyg = YY_GUTS;
#else
static void yy_push_state(int yy_condition, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  if (yyg->yy_start_stack_ptr >= yyg->yy_start_stack_depth) {
    const int yy_depth = 2 * yyg->yy_start_stack_depth + (YY_START_STACK_INCR);
    yyg->yy_start_stack = (int*)yy_resize(yyg->yy_start_stack, (size_t)yy_depth * sizeof(int), yyg);
    yyg->yy_start_stack_depth = yy_depth;
  }
  yyg->yy_start_stack[yyg->yy_start_stack_ptr++] = yyg->yy_start / 2;
  BEGIN(yy_condition);
}

#endif
#if LEXGEN_KEEPS_yy_pop_state
#if LEXGEN_CLASS
void yyFlexLexer::yy_pop_state() {
  struct yyguts_t* yyg = YY_GUTS;
#else
static void yy_pop_state(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  if (yyg->yy_start_stack_ptr > 0) {
    --yyg->yy_start_stack_ptr;
    BEGIN(yyg->yy_start_stack[yyg->yy_start_stack_ptr]);
  } else {
    yy_raise(yy_stack_underflow, yyg);
  }
}

#endif
#if LEXGEN_KEEPS_yy_top_state
/* On an empty stack this is the current condition. */
#if LEXGEN_CLASS
int yyFlexLexer::yy_top_state() {
  struct yyguts_t* yyg = YY_GUTS;
#else
static int yy_top_state(yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  const int yy_depth = yyg->yy_start_stack_ptr;
  return yy_depth > 0 ? yyg->yy_start_stack[yy_depth - 1] : yyg->yy_start / 2;
}
#endif

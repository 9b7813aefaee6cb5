/* The scanner: the spec's local code, and then a token and its action, again and again. */

YY_DECL {
#if LEXGEN_REENTRANT
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  int yy_act = 0;
  YY_MAY_BE_UNUSED char *yy_bp, *yy_cp; /* the ends of the match, for actions */
#if LEXGEN_PLAIN
#if LEXGEN_BISON_BRIDGE
  YY_MAY_BE_UNUSED YYSTYPE* yylval = yylval_param;
#endif
#if LEXGEN_BISON_LOCATIONS
  YY_MAY_BE_UNUSED YYLTYPE* yylloc = yylloc_param;
#endif
#else
#if LEXGEN_BISON_BRIDGE
  yylval = yylval_param;
#endif
#if LEXGEN_BISON_LOCATIONS
  yylloc = yylloc_param;
#endif
#endif
  if (!YY_USUALLY(YY_VARIABLE(yy_init))) {
    YY_VARIABLE(yy_init) = 1;
#ifdef YY_USER_INIT
    YY_USER_INIT;
#endif
    yy_prepare_scanner(YY_GUTS);
  }
  {
    LEXGEN_LOCAL_CODE;
    for (;;) {
      yy_act = yy_next_action(YY_GUTS);
#if LEXGEN_REJECT
      /* A use of the label, in case the preprocessor has removed every REJECT. */
      goto yy_run_action;
    yy_run_action:
#endif
      yy_bp = yy_match_begin(YY_GUTS);
      yy_cp = YY_VARIABLE(yy_c_buf_p);
      switch (yy_act) {
        LEXGEN_ACTIONS;
        case YY_NUM_RULES:
#if LEXGEN_LINES
          yy_count_lines(YY_GUTS);
#endif
          YY_USER_ACTION
#if LEXGEN_DEFAULT_RULE
          ECHO;
#else
          yy_raise(yy_jammed, YY_GUTS);
#endif
          YY_BREAK
          break;
        default:
          /* The end of the input, in a condition that has no rule for it. */
          yyterminate();
      }
    }
  }
}

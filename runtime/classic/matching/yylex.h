/* The scanner: the spec's local code, and then a token and its action, again and again. */

static void yy_mention_optional_functions(void);

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

YY_DECL {
#if LEXGEN_REENTRANT
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
#endif
  int yy_act = 0;
  char *yy_bp = NULL, *yy_cp = NULL; /* the ends of the match, for actions */
#if LEXGEN_PLAIN && LEXGEN_BISON_BRIDGE
  YYSTYPE* yylval = NULL;
#endif
#if LEXGEN_PLAIN && LEXGEN_BISON_LOCATIONS
  YYLTYPE* yylloc = NULL;
#endif
#if LEXGEN_BISON_BRIDGE
  yylval = yylval_param;
  (void)yylval;
#endif
#if LEXGEN_BISON_LOCATIONS
  yylloc = yylloc_param;
  (void)yylloc;
#endif
  (void)yy_bp;
  (void)yy_cp;
  (void)yy_mention_optional_functions;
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
    yy_run_action:
      yy_bp = yy_match_begin(YY_GUTS);
      yy_cp = YY_VARIABLE(yy_c_buf_p);
      switch (yy_act) {
        LEXGEN_ACTIONS;
        default:
          if (yy_act == YY_END_OF_BUFFER) {
            /* Here, because yywrap may be a macro or a member that needs the scope of yylex. */
            if (LEXGEN_WRAP) {
              yy_act = yy_end_action(YY_GUTS);
              goto yy_run_action;
            }
            if (!YY_VARIABLE(yy_did_buffer_switch_on_eof)) YY_NEW_FILE;
#if LEXGEN_DEFAULT_END
          } else if (yy_act != YY_NUM_RULES) {
            /* The end of the input, in a condition that has no rule for it. */
            yyterminate();
#endif
          } else {
#if LEXGEN_LINES
            yy_count_lines(YY_GUTS);
#endif
            YY_RULE_SETUP
#if !LEXGEN_DEFAULT_RULE
            YY_FATAL_ERROR("flex scanner jammed");
#elif LEXGEN_ECHO_IS_CONDITION
            YY_COPY_TEXT;
#else
            ECHO;
#endif
            YY_BREAK
          }
      }
    }
  }
}

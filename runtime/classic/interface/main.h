/* The program of `%option main`. */

int main(void) {
#if LEXGEN_CLASS
  yyFlexLexer yy_lexer;
  yy_lexer.yylex();
#elif LEXGEN_REENTRANT
  yyscan_t yyscanner = NULL;
  if (yylex_init(&yyscanner) != 0) return YY_EXIT_FAILURE;
  yylex(yyscanner);
  yylex_destroy(yyscanner);
#else
  yylex();
#endif
  return 0;
}

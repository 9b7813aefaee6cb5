/* Section 3 of the specs that differential_test.cpp makes: many runs, each from its own seed. */

static int goes_on(void) {
  printf("wrap ");
  if (wraps_left == 0 || is_in_input) return 0;
  --wraps_left;
  return 1;
}

#if IS_CLASS
int yyFlexLexer::yywrap() {
  if (!goes_on()) return 1;
  yyrestart(open_text(kLongestIncluded));
  return 0;
}

static void run() {
  yyFlexLexer lexer(open_text(kLongestText));
  while (lexer.yylex() != 0) show("returned", lexer.YYLeng(), lexer.YYText(), lexer.YYLeng());
}
#elif IS_REENTRANT
int yywrap(yyscan_t scanner) {
  if (!goes_on()) return 1;
  yyset_in(open_text(kLongestIncluded), scanner);
  return 0;
}

static void run(void) {
  yyscan_t scanner;
  yylex_init(&scanner);
  yyset_in(open_text(kLongestText), scanner);
  while (yylex(scanner) != 0) show("returned", 0, yyget_text(scanner), yyget_leng(scanner));
  yylex_destroy(scanner);
}
#else
int yywrap(void) {
  if (!goes_on()) return 1;
  yyin = open_text(kLongestIncluded);
  return 0;
}

static void run(void) {
  yyin = open_text(kLongestText);
  while (yylex() != 0) show("returned", 0, yytext, yyleng);
  yylex_destroy();
}
#endif

int main(void) {
  for (int seed = 0; seed < RUNS; ++seed) {
    printf("\nrun %d", seed);
    random_state = (unsigned long long)seed;
    fuel = 60;
    kept_text = stack_depth = 0;
    wraps_left = below(3);
    run();
    close_texts();
  }
  return 0;
}

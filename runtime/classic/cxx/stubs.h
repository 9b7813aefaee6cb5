/* Members that options ask for. They precede the spec's code, which may redefine their names. */

#if LEXGEN_SUBCLASS
int yyFlexLexer::yylex() {
  LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
  return 0;
}

#endif
#if !LEXGEN_YYWRAP
int yyFlexLexer::yywrap() { return 1; }

#endif

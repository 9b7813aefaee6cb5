/* What a spec may override by defining a macro, where it has not done so. */

#if !LEXGEN_CLASS
#if LEXGEN_KEEPS_yyalloc
/* Larger reads save system calls. A spec that has a hand in the reading gets flex's sizes. */
#if !defined(YY_INPUT) && !defined(YY_READ_BUF_SIZE)
#define YY_READ_BUF_SIZE 32768
#define YY_DEFAULT_BUF_SIZE ((YY_BUF_SIZE) == 16384 ? 65536 : (YY_BUF_SIZE))
#endif
#endif
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_DEFAULT_BUF_SIZE
#define YY_DEFAULT_BUF_SIZE YY_BUF_SIZE
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif

#ifndef YY_BREAK
#define YY_BREAK break;
#endif

#if LEXGEN_CLASS
#ifndef YY_DECL
#define YY_DECL int yyFlexLexer::yylex()
#endif

#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif

#ifndef YY_INPUT
#define YY_INPUT(buffer, result, size) \
  if (((result) = LexerInput(buffer, size)) < 0) yy_raise(yy_read_failed, YY_GUTS)
#endif
#else
#ifndef YY_DECL
#define YY_DECL int yylex(LEXGEN_PARAMETERS)
#endif

#ifndef ECHO
#define ECHO                                        \
  do {                                              \
    if (fwrite(yytext, 1, (size_t)yyleng, yyout)) { \
    }                                               \
  } while (0)
#endif

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message, yyscanner)
#endif

#ifndef YY_INPUT
#define YY_INPUT(buffer, result, size) (result) = yy_read_file(buffer, size, yyg)
#endif
#endif

/* What a spec may override by defining a macro, where it has not done so. */

#if !LEXGEN_CLASS && LEXGEN_KEEPS_yyalloc
/* Larger reads save system calls. A spec that has a hand in the reading gets flex's sizes. */
#if !defined(YY_INPUT) && !defined(YY_READ_BUF_SIZE)
#define YY_READ_BUF_SIZE 32768
#define YY_DEFAULT_BUF_SIZE ((YY_BUF_SIZE) == 16384 ? 65536 : (YY_BUF_SIZE))
#endif
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_DEFAULT_BUF_SIZE
#define YY_DEFAULT_BUF_SIZE YY_BUF_SIZE
#endif

#if !LEXGEN_DEFINES_EXIT_FAILURE
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif

#ifndef YY_RULE_SETUP
#define YY_RULE_SETUP YY_USER_ACTION
#endif

#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif

/* A YY_LESS_LINENO of the spec's own replaces the counting of lines in yyless(). */
#if LEXGEN_DEFINES_LESS_LINENO
#define YY_GIVE_BACK YY_GIVE_BACK_WITH_HOOK
#else
#ifdef YY_LESS_LINENO
#define YY_GIVE_BACK YY_GIVE_BACK_WITH_HOOK
#else
#define YY_GIVE_BACK(length) yy_shorten_token((ptrdiff_t)(length), 1, YY_GUTS)
#endif
#endif
#define YY_GIVE_BACK_WITH_HOOK(length)              \
  do {                                              \
    int yyless_macro_arg = (int)(length);           \
    YY_LESS_LINENO(yyless_macro_arg);               \
    yy_shorten_token(yyless_macro_arg, 0, YY_GUTS); \
  } while (0)
#ifndef YY_LESS_LINENO
#if LEXGEN_LINES
#define YY_LESS_LINENO(length) yy_uncount_lines((ptrdiff_t)(length), YY_GUTS)
#else
#define YY_LESS_LINENO(length)
#endif
#endif

#ifndef ECHO
#define ECHO YY_COPY_TEXT
#else
#if !LEXGEN_DEFINES_ECHO
#ifdef ECHONL
#define YY_ECHO_IS_TAKEN /* by <termios.h> */
#endif
#endif
#endif

#ifndef YY_BREAK
#define YY_BREAK break;
#endif

#if LEXGEN_CLASS
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yyFlexLexer::yylex()
#endif

#define YY_COPY_TEXT LexerOutput(yytext, yyleng)

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif

#ifndef YY_INPUT
#define YY_INPUT(buffer, result, size) \
  if (((result) = LexerInput(buffer, size)) < 0) yy_raise(yy_read_failed, YY_GUTS)
#endif
#else
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(LEXGEN_PARAMETERS)
#endif

#define YY_COPY_TEXT                                \
  do {                                              \
    if (fwrite(yytext, 1, (size_t)yyleng, yyout)) { \
    }                                               \
  } while (0)

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message, yyscanner)
#endif

/* This is no function, since a spec with a YY_INPUT of its own need not have what it calls. It
 * reads on after a signal, and never takes an error for the end. */
#ifndef YY_INPUT
#if LEXGEN_READ
#define YY_INPUT(buffer, result, size)                                           \
  do {                                                                           \
    (result) = (int)read(fileno(yyin ? yyin : stdin), buffer, (unsigned)(size)); \
    if ((result) < 0 && errno != EINTR) yy_raise(yy_read_failed, yyg);           \
  } while ((result) < 0 && errno == EINTR)
#else
#define YY_INPUT(buffer, result, size)                                                     \
  for ((result) = 0; (result) == 0;) {                                                     \
    FILE* yy_source = yyin ? yyin : stdin;                                                 \
    int yy_byte = 0;                                                                       \
    errno = 0;                                                                             \
    if (yy_top(yyg)->yy_is_interactive) {                                                  \
      while ((result) < (size) && yy_byte != '\n' && (yy_byte = getc(yy_source)) != EOF) { \
        (buffer)[(result)++] = (char)yy_byte;                                              \
      }                                                                                    \
    } else {                                                                               \
      (result) = (int)fread(buffer, 1, (size_t)(size), yy_source);                         \
    }                                                                                      \
    if ((result) == (size) || !ferror(yy_source)) break;                                   \
    if (errno != EINTR) {                                                                  \
      if ((result) == 0) yy_raise(yy_read_failed, yyg);                                    \
      break;                                                                               \
    }                                                                                      \
    clearerr(yy_source);                                                                   \
  }
#endif
#endif
#endif

/* Where text comes from: yyin, which is a FILE in C and a stream in a yyFlexLexer. */

#if LEXGEN_CLASS
static FILE* yy_file_in_use(struct yyguts_t* yyg) { return yyg->yyin_r.rdbuf(); }
static void yy_use_file(FILE* yy_file, struct yyguts_t* yyg) { yyg->yyin_r.rdbuf(yy_file); }
#else
static FILE* yy_file_in_use(struct yyguts_t* yyg) { return yyg->yyin_r; }
static void yy_use_file(FILE* yy_file, struct yyguts_t* yyg) { yyg->yyin_r = yy_file; }

#if LEXGEN_ASKS_TERMINAL || LEXGEN_READ
/* A strict C compiler hides this part of POSIX. */
#if defined(__STRICT_ANSI__) && !defined(__cplusplus) && !defined(_POSIX_C_SOURCE) && \
    !defined(_WIN32) && !defined(fileno)
int fileno(FILE* yy_file);
#endif

#endif
#if LEXGEN_ASKS_TERMINAL
/* Without <unistd.h> the spec may bring its own isatty(), which in C++ may have any linkage. */
#if !defined(isatty) && !defined(__cplusplus)
#ifdef _WIN32
#include <io.h>
#elif !defined(STDIN_FILENO)
int isatty(int yy_descriptor);
#endif
#endif
#endif
#endif

/* Has a buffer read next from the start of a file. */
static void yy_attach_file(YY_BUFFER_STATE yy_buffer, FILE* yy_file, struct yyguts_t* yyg) {
  (void)yyg;
  yy_buffer->yy_input_file = yy_file;
  yy_buffer->yy_fill_buffer = yy_buffer->yy_at_bol = yy_buffer->yy_at_input_start = 1;
  yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if LEXGEN_ASKS_TERMINAL
  yy_buffer->yy_is_interactive = yy_is_terminal(yy_file, yyg);
#elif LEXGEN_ALWAYS_INTERACTIVE
  yy_buffer->yy_is_interactive = 1;
#else
  yy_buffer->yy_is_interactive = 0;
#endif
}

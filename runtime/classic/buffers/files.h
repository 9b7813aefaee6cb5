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

static int yy_is_terminal(FILE* yy_file) {
  const int yy_errno = errno;
  const int yy_answer = yy_file != NULL && isatty(fileno(yy_file)) > 0;
  errno = yy_errno;
  return yy_answer;
}

#endif
/* The default YY_INPUT. It reads on after a signal, and never takes an error for the end. */
static int yy_read_file(char* yy_place, int yy_room, struct yyguts_t* yyg) {
  FILE* yy_file = yyg->yyin_r ? yyg->yyin_r : stdin;
  int yy_count = 0;
#if LEXGEN_READ
  do {
    yy_count = (int)read(fileno(yy_file), yy_place, (unsigned)yy_room);
  } while (yy_count < 0 && errno == EINTR);
  if (yy_count < 0) yy_raise(yy_read_failed, yyg);
#else
  for (;;) {
    errno = 0;
    if (yy_top(yyg)->yy_is_interactive) {
      int yy_byte = 0;
      while (yy_count < yy_room && yy_byte != '\n' && (yy_byte = getc(yy_file)) != EOF) {
        yy_place[yy_count++] = (char)yy_byte;
      }
    } else {
      yy_count = (int)fread(yy_place, 1, (size_t)yy_room, yy_file);
    }
    if (yy_count == yy_room || !ferror(yy_file)) break;
    if (errno != EINTR) {
      if (yy_count == 0) yy_raise(yy_read_failed, yyg);
      break;
    }
    clearerr(yy_file);
    if (yy_count != 0) break;
  }
#endif
  return yy_count;
}
#endif

/* Has a buffer read next from the start of a file. */
static void yy_attach_file(YY_BUFFER_STATE yy_buffer, FILE* yy_file) {
  yy_buffer->yy_input_file = yy_file;
  yy_buffer->yy_fill_buffer = yy_buffer->yy_at_bol = yy_buffer->yy_at_input_start = 1;
  yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if LEXGEN_ASKS_TERMINAL
  yy_buffer->yy_is_interactive = yy_is_terminal(yy_file);
#elif LEXGEN_ALWAYS_INTERACTIVE
  yy_buffer->yy_is_interactive = 1;
#else
  yy_buffer->yy_is_interactive = 0;
#endif
}

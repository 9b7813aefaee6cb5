/* The variables of a plain scanner. They mean what the fields of a reentrant one mean. */

#if !LEXGEN_ARRAY
char* yytext;
#endif
int yyleng;
int yylineno = 1;
FILE* yyin;
FILE* yyout;
extern int yy_flex_debug;
#if LEXGEN_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug = 0;
#endif

static int yy_init;
static int yy_start;
static char* yy_c_buf_p;
static char yy_hold_char;
static int yy_n_chars;
static int yy_did_buffer_switch_on_eof;
static YY_BUFFER_STATE* yy_buffer_stack;
static size_t yy_buffer_stack_top;
static size_t yy_buffer_stack_max;
#if LEXGEN_YYMORE
static int yy_more_flag;
static int yy_more_len;
#endif
#if LEXGEN_STACK
static int* yy_start_stack;
static int yy_start_stack_ptr;
static int yy_start_stack_depth;
#endif

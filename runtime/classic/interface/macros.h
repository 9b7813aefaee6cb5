/* The macros that actions use. They precede the spec's code, which may use or replace them. */

#ifdef __GNUC__
#define yynoreturn __attribute__((__noreturn__))
#define YY_INLINE __inline__ /* C89 has no such word */
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#define YY_USUALLY(condition) __builtin_expect(!!(condition), 1)
#else
#define yynoreturn
#ifdef _MSC_VER
#define YY_INLINE __inline
#else
#define YY_INLINE
#endif
#define YY_OUT_OF_LINE
#define YY_USUALLY(condition) (condition)
#endif

#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define YY_FOR_SPEED
#define YY_ALWAYS_INLINE __attribute__((__always_inline__)) YY_INLINE
#else
#define YY_ALWAYS_INLINE YY_INLINE
#endif

typedef unsigned char YY_CHAR;
#if !LEXGEN_CLASS
typedef int yy_state_type;
#endif

#define yyconst const
#define YY_INT_ALIGNED short int
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_SC_TO_UI(byte) ((unsigned char)(byte))
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))

#if LEXGEN_REENTRANT
#define YY_GUTS yyg
#define YY_VARIABLE(name) yyg->name
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_TOP_OF_STACK->yy_bs_lineno)
#define yycolumn (YY_TOP_OF_STACK->yy_bs_column)
#elif LEXGEN_CLASS
/* A file that holds a yyFlexLexer may have functions of its own with the names of a C scanner's. */
namespace {
namespace yy_machinery {
struct yyguts_t;
}
using namespace yy_machinery;
}  // namespace
/* yyFlexLexer has no member for this pointer, so it borrows one that is otherwise unused. */
#define YY_GUTS (static_cast<yyguts_t*>(static_cast<void*>(yy_full_match)))
#define YY_VARIABLE(name) name
#else
#define YY_VARIABLE(name) name
#endif
#if LEXGEN_REENTRANT
#define yytext_ptr yytext_r
#else
#define yytext_ptr yytext
#endif

#define BEGIN YY_VARIABLE(yy_start) = 1 + 2 *
#define YY_START ((YY_VARIABLE(yy_start) - 1) / 2)
#define YYSTATE YY_START

#define yyless(length) YY_GIVE_BACK(length)
#define YY_DO_BEFORE_ACTION yy_retake_token(yy_bp, yy_cp, YY_GUTS);
#define YY_RESTORE_YY_MORE_OFFSET
#if LEXGEN_YYMORE
#define YY_MORE_ADJ YY_VARIABLE(yy_more_len)
#else
#define YY_MORE_ADJ 0
#endif
#if LEXGEN_REENTRANT
#define unput(byte) yyunput(byte, yytext, yyg)
#else
#define unput(byte) yyunput(byte, yytext)
#endif
#if LEXGEN_YYMORE
#define yymore() (YY_VARIABLE(yy_more_flag) = 1)
#else
#define yymore() yymore_needs_option_yymore
#endif
#if LEXGEN_REJECT
#define REJECT                         \
  {                                    \
    yy_act = yy_reject_match(YY_GUTS); \
    goto yy_run_action;                \
  }
#else
#define REJECT REJECT_needs_option_reject
#endif

#define YY_TOP_OF_STACK YY_VARIABLE(yy_buffer_stack)[YY_VARIABLE(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER_LVALUE (*yy_claim_current(YY_GUTS))
#define YY_CURRENT_BUFFER (YY_VARIABLE(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_AT_BOL() (yy_needed_buffer(YY_GUTS)->yy_at_bol)
#define yy_set_bol(flag)                           \
  {                                                \
    yy_needed_buffer(YY_GUTS)->yy_at_bol = (flag); \
  }
#define yy_set_interactive(flag)                           \
  {                                                        \
    yy_needed_buffer(YY_GUTS)->yy_is_interactive = (flag); \
  }
#define yy_new_buffer yy_create_buffer
#if LEXGEN_CLASS
#define YY_FLUSH_BUFFER yy_flush_buffer(yy_buffer_stack ? YY_TOP_OF_STACK : NULL)
#define YY_NEW_FILE yyrestart(yyin)

namespace {
namespace yy_machinery {
static YY_BUFFER_STATE yy_needed_buffer(yyscan_t yyscanner);
static YY_BUFFER_STATE* yy_claim_current(yyscan_t yyscanner);
}  // namespace yy_machinery
}  // namespace
#else
#define YY_FLUSH_BUFFER \
  yy_flush_buffer(YY_VARIABLE(yy_buffer_stack) ? YY_TOP_OF_STACK : NULL, YY_GUTS)
#define YY_NEW_FILE yyrestart(yyin, YY_GUTS)

static YY_BUFFER_STATE yy_needed_buffer(yyscan_t yyscanner);
static YY_BUFFER_STATE* yy_claim_current(yyscan_t yyscanner);
static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, FILE* yy_file, yyscan_t yyscanner);
static void yy_load_buffer_state(yyscan_t yyscanner);
static void yyensure_buffer_stack(yyscan_t yyscanner);
static int yy_init_globals(yyscan_t yyscanner);
static void yynoreturn yy_fatal_error(const char* yy_message, yyscan_t yyscanner);
#endif

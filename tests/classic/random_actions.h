/* Section 1 of the specs that differential_test.cpp makes.
 *
 * Each rule prints what it sees and then does something at random, so that one compiled scanner
 * tries many mixtures of actions. It keeps clear of the differences that docs/from-flex.md lists.
 * The test defines IS_REENTRANT, IS_CLASS, IS_ARRAY and MAY_REJECT as 0 or 1. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#undef YY_BUF_SIZE
#define YY_BUF_SIZE BUFFER_SIZE

enum { kMostFiles = 32, kLongestText = 40, kLongestIncluded = 8, kConditions = 3 };

static unsigned long long random_state;
static int fuel;         /* bounds the actions that give text back or add to it */
static int kept_text;    /* whether yymore() has been called for this token */
static int stack_depth;  /* of start conditions */
static int files_opened; /* in this run */
static int wraps_left;
static int is_in_input; /* flex loses its place if input() goes on into another file */
static char texts[kMostFiles][kLongestText + 1];

static int below(int bound) {
  random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (int)(random_state >> 33) % bound;
}

static char random_byte(void) { return "aaabbbcc\n\n x\0"[below(13)]; }

/* Fills the next text, and returns its length. */
static size_t make_text(int longest) {
  const int length = 1 + below(longest);
  for (int i = 0; i < length; ++i) texts[files_opened][i] = random_byte();
  return (size_t)length;
}

static void show(const char* what, int number, const char* text, int length) {
  printf("%s %d \"", what, number);
  for (int i = 0; i < length; ++i) putchar(text[i] == '\n' ? 'N' : text[i] ? text[i] : '0');
  printf("\" ");
}

#if IS_CLASS
#include <sstream>
static std::istringstream files[kMostFiles];

static std::istream* open_text(int longest) {
  const size_t length = make_text(longest);
  files[files_opened].clear();
  files[files_opened].str(std::string(texts[files_opened], length));
  return &files[files_opened++];
}

static void close_texts() { files_opened = 0; }
#define NEXT_BYTE yyinput
#else
static FILE* files[kMostFiles];

static FILE* open_text(int longest) {
  const size_t length = make_text(longest);
  files[files_opened] = fmemopen(texts[files_opened], length, "r");
  return files[files_opened++];
}

static void close_texts(void) {
  while (files_opened > 0) fclose(files[--files_opened]);
}

/* The size of a piece depends on its place alone, so that reading draws no random number. */
static int read_piece(char* place, int room, FILE* file) {
  const int wanted = 1 + (int)(ftell(file) * 7 / 3 % 5);
  return (int)fread(place, 1, (size_t)(wanted < room ? wanted : room), file);
}

#define YY_INPUT(place, result, room) (result) = read_piece(place, (int)(room), yyin)
#define NEXT_BYTE input
#endif

#if IS_REENTRANT
#define SCANNER yyscanner
#define AND_SCANNER , yyscanner
#else
#define SCANNER
#define AND_SCANNER
#endif

#if MAY_REJECT
#define REJECT_IF_SAFE \
  if (yy_act != YY_NUM_RULES && !(IS_ARRAY && had_kept_text)) REJECT
#else
#define REJECT_IF_SAFE
#endif

#define ECHO show("default", 0, yytext, yyleng)

#define YY_USER_ACTION                                                    \
  show("\nrule", yy_act, yytext, yyleng + 1);                             \
  printf("in %d line %d bol %d: ", YY_START, (int)yylineno, YY_AT_BOL()); \
  if (yy_act == YY_NUM_RULES) kept_text = 0;

#define TAKE_BYTES                                          \
  for (int count = 1 + below(3); count > 0; --count) {      \
    const int byte = (is_in_input = 1, NEXT_BYTE(SCANNER)); \
    is_in_input = 0;                                        \
    printf("input %d ", byte);                              \
    if (byte == 0) break;                                   \
    if (count == 1 && below(2)) unput(byte);                \
  }

#define SHORTEN                                 \
  if (!(IS_ARRAY && had_kept_text)) {           \
    const int length = below(yyleng + 1);       \
    yyless(length);                             \
    show("yyless", yyleng, yytext, yyleng + 1); \
  }

#define KEEP                                        \
  if (!IS_ARRAY || (int)strlen(yytext) == yyleng) { \
    kept_text = 1;                                  \
    yymore();                                       \
  }

#define RANDOM_ACTION                                                                            \
  {                                                                                              \
    const int had_kept_text = kept_text;                                                         \
    const int choice = fuel-- > 0 ? below(16) : 0;                                               \
    printf("does %d ", choice);                                                                  \
    if (choice == 1 || choice == 2) BEGIN(below(kConditions));                                   \
    if (choice == 2 || choice == 3) REJECT_IF_SAFE;                                              \
    kept_text = 0;                                                                               \
    if (choice == 4 || choice == 5) SHORTEN                                                      \
    if (choice == 5 || choice == 6)                                                              \
      KEEP for (int count = choice == 7 ? 1 + below(6) : 0; count > 0; --count) {                \
        const char byte = random_byte();                                                         \
        unput(byte);                                                                             \
      }                                                                                          \
    if (choice == 8) TAKE_BYTES                                                                  \
    if (choice == 9 && files_opened < kMostFiles - 2) {                                          \
      yypush_buffer_state(yy_create_buffer(open_text(kLongestIncluded), YY_BUF_SIZE AND_SCANNER) \
                              AND_SCANNER);                                                      \
    }                                                                                            \
    if (choice == 10) yy_push_state(below(kConditions) AND_SCANNER), ++stack_depth;              \
    if (choice == 11 && stack_depth > 0) yy_pop_state(SCANNER), --stack_depth;                   \
    if (choice == 12) yy_set_bol(below(2));                                                      \
    if (choice == 13) return yy_act;                                                             \
  }

#define END_ACTION                         \
  {                                        \
    printf("\nend in %d ", YY_START);      \
    yypop_buffer_state(SCANNER);           \
    if (!YY_CURRENT_BUFFER) yyterminate(); \
  }

/* What each classic scanner under test offers, so that one driver serves them all. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* The scanner copies `text` if it is set, and else calls `read`. */
struct classic_source {
  const char* text;
  int length;
  int (*read)(void* context, char* buffer, int size);
  void* context;
};

/* The rule is 0 at the end, and -1 for unmatched text. */
struct classic_token {
  int rule;
  const char* text;
  int length;
  int line;
};

enum classic_verb { classic_begin, classic_less, classic_more, classic_unput, classic_input };

struct classic_scanner {
  void* (*open)(const struct classic_source* source);
  struct classic_token (*next)(void* scanner);
  int (*perform)(void* scanner, enum classic_verb verb, int argument);
  int (*close)(void* scanner);
};

extern const struct classic_scanner classic_table, classic_direct, classic_reject;

#ifdef __cplusplus
}
#endif

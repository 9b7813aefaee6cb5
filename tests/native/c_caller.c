// C99 that uses two lexers through their headers.
#include <stdio.h>
#include <string.h>

#include "hooks.h"
#include "modes.h"

void list_in_c(const char* text, char* out, size_t room);

/// Hands each string of the first lexer to the second.
void list_in_c(const char* text, char* out, size_t room) {
  hooks* outer = hooks_new(text, strlen(text));
  two_words_modes* inner = two_words_modes_new(NULL, 0);
  hooks_token token;
  two_words_modes_token part;
  size_t size = 0;
  while (size < room && hooks_next(outer, &token) != HOOKS_End) {
    const hooks_place place = hooks_location(outer, &token);
    size += (size_t)snprintf(out + size, room - size, "%s@%d:%d ", hooks_name(token.kind),
                             (int)place.line, (int)place.column);
    if (token.kind != HOOKS_String) continue;
    two_words_modes_reset(inner, token.value.string.data, token.value.string.size);
    two_words_modes_begin(inner, two_words_modes_in_TYPES);
    while (size < room && two_words_modes_next(inner, &part) != 0) {
      size += (size_t)snprintf(out + size, room - size, "%s:%.*s ", two_words_modes_name(part.kind),
                               (int)part.size, part.text);
    }
  }
  two_words_modes_free(inner);
  hooks_free(outer);
}

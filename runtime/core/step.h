/* One move of the automaton, on tables that are packed by row displacement.
 *
 * The files of runtime/core are written in what C89 and C++ share. A classic scanner has them at
 * file scope, and a native one inside a class, so they include nothing. Their host provides
 * <stddef.h>, <stdint.h>, <string.h>, the word inline, and the type yy_tables, whose arrays may
 * have any width.
 *
 * All rows lie over each other in `target`, each at an offset of its own. A slot belongs to the
 * row for which it lies at the class in `check`. A row holds only the entries in which it differs
 * from the row of its fallback state. State 0 is dead. */

static inline uint32_t yy_step_class(const yy_tables* yy_dfa, uint32_t yy_state,
                                     uint32_t yy_class) {
  do {
    const size_t yy_slot = (size_t)yy_dfa->yy_row_offset[yy_state] + yy_class;
    if (yy_dfa->yy_check[yy_slot] == yy_class) return yy_dfa->yy_target[yy_slot];
    yy_state = yy_dfa->yy_fallback[yy_state];
  } while (yy_state != 0);
  return 0;
}

static inline uint32_t yy_step(const yy_tables* yy_dfa, uint32_t yy_state, unsigned char yy_byte) {
  return yy_step_class(yy_dfa, yy_state, yy_dfa->yy_classes[yy_byte]);
}

/* The end of the input is a class without bytes, if some rule has an {end}. */
static inline uint32_t yy_step_at_end(const yy_tables* yy_dfa, uint32_t yy_state) {
  return yy_dfa->yy_end_class == 0 ? 0 : yy_step_class(yy_dfa, yy_state, yy_dfa->yy_end_class);
}

/* Whether any class leads on from a state. If none does, a token need not wait for more input. */
static inline int yy_can_move(const yy_tables* yy_dfa, uint32_t yy_state) {
  uint32_t yy_class = 0;
  for (; yy_class < yy_dfa->yy_class_count; ++yy_class) {
    if (yy_step_class(yy_dfa, yy_state, yy_class) != 0) return 1;
  }
  return 0;
}

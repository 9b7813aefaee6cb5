/* Cuts the match of a rule r/s back to r.
 *
 * If either side has one length, that decides. Otherwise an automaton for r marks every place at
 * which r can end, and one for s reversed walks back from the end of the match. The first mark
 * that it accepts on is the longest r that leaves a valid s.
 *
 * Needs step.h, and yy_acquire and yy_release as failures.h describes them. */

enum { yy_cut_none, yy_cut_fixed_head, yy_cut_fixed_tail, yy_cut_search };

static inline size_t yy_search_cut(const yy_tables* yy_dfa, uint32_t yy_head, uint32_t yy_tail,
                                   const unsigned char* yy_bytes, size_t yy_length,
                                   void* yy_owner) {
  unsigned char yy_few[128];
  const size_t yy_size = yy_length / 8 + 1;
  unsigned char* yy_marks =
      yy_size <= sizeof yy_few ? yy_few : (unsigned char*)yy_acquire(yy_owner, yy_size);
  size_t yy_cut = yy_length;
  size_t yy_i = 0;
  memset(yy_marks, 0, yy_size);
  for (; yy_head != 0; ++yy_i) {
    if (yy_dfa->yy_accept[yy_head] != 0) yy_marks[yy_i / 8] |= (unsigned char)(1U << yy_i % 8);
    yy_head = yy_i < yy_length ? yy_step(yy_dfa, yy_head, yy_bytes[yy_i]) : 0;
  }
  while (yy_cut > 0 &&
         !(yy_dfa->yy_accept[yy_tail] != 0 && (yy_marks[yy_cut / 8] >> yy_cut % 8 & 1))) {
    yy_tail = yy_step(yy_dfa, yy_tail, yy_bytes[--yy_cut]);
  }
  if (yy_marks != yy_few) yy_release(yy_owner, yy_marks);
  return yy_cut;
}

/* The length of the token that a rule's match of `yy_length` bytes gives. If that is more than
 * `yy_available`, the last stands for the end of the input. */
static inline size_t yy_token_length(const yy_tables* yy_dfa, uint32_t yy_rule,
                                     const unsigned char* yy_bytes, size_t yy_length,
                                     size_t yy_available, void* yy_owner) {
  const uint32_t yy_head = yy_dfa->yy_cut_head[yy_rule];
  const uint32_t yy_tail = yy_dfa->yy_cut_tail[yy_rule];
  switch (yy_dfa->yy_cut[yy_rule]) {
    case yy_cut_fixed_head:
      return yy_head;
    case yy_cut_fixed_tail:
      return yy_length - yy_tail;
    case yy_cut_search:
      if (yy_dfa->yy_end_class != 0 && yy_length > yy_available) {
        return yy_search_cut(yy_dfa, yy_head, yy_step_at_end(yy_dfa, yy_tail), yy_bytes,
                             yy_available, yy_owner);
      }
      return yy_search_cut(yy_dfa, yy_head, yy_tail, yy_bytes, yy_length, yy_owner);
    default:
      return yy_length;
  }
}

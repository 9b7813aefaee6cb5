/* Looks up the reserved words that were lifted out of the automaton, in a perfect hash that is
 * built by hashing and displacing (Belazzougui, Botelho and Dietzfelbinger).
 *
 * Needs keyword_hash.h. */

/* The rule that takes a match of `yy_rule`: that of a reserved word behind it, or else itself. */
static inline uint32_t yy_screen_keyword(const yy_tables* yy_dfa, uint32_t yy_rule,
                                         const unsigned char* yy_bytes, size_t yy_length,
                                         size_t yy_available) {
  const size_t yy_kept = yy_length < yy_max_keyword ? yy_length : (size_t)yy_max_keyword;
  const struct yy_key yy_word =
      yy_make_key(yy_bytes, yy_kept, yy_available, yy_dfa->yy_keywords_caseless);
  const uint64_t yy_hash = yy_hash_key(yy_word, yy_dfa->yy_keyword_seed);
  const size_t yy_bucket = yy_hash_bucket(yy_hash, yy_dfa->yy_keyword_buckets);
  const size_t yy_slot =
      yy_hash_slot(yy_hash, yy_dfa->yy_keyword_displacement[yy_bucket], yy_dfa->yy_keyword_slots);
  const uint32_t yy_found = yy_dfa->yy_keyword_rule[yy_slot];
  const uint64_t yy_difference = (yy_dfa->yy_keyword_low[yy_slot] ^ yy_word.yy_low) |
                                 (yy_dfa->yy_keyword_high[yy_slot] ^ yy_word.yy_high) |
                                 (yy_dfa->yy_keyword_host[yy_slot] ^ yy_rule) |
                                 (yy_length ^ yy_kept);
  /* All ones if there is no difference. Compilers would turn a comparison into a branch. */
  const uint32_t yy_same = (uint32_t)((yy_difference | (0 - yy_difference)) >> 63) - 1;
  return yy_rule ^ ((yy_rule ^ yy_found) & yy_same);
}

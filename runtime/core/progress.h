/* A token in progress. Lengths count from its first byte, which may move between calls. */
struct yy_match {
  size_t yy_scanned;
  size_t yy_length;        /* up to the last accept; 0 if there was none */
  uint32_t yy_rule;        /* of the last accept; 0 if there was none */
  uint32_t yy_last_accept; /* its state, or else the start state */
  uint32_t yy_state;
};

static inline struct yy_match yy_new_match(uint32_t yy_start_state) {
  struct yy_match yy_fresh = {0, 0, 0, 0, 0};
  yy_fresh.yy_last_accept = yy_fresh.yy_state = yy_start_state;
  return yy_fresh;
}

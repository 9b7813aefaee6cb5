/* The longest-match loop: walk until the automaton dies, then go back to the last accept.
 *
 * It is the reference for every engine and both interfaces, and it alone deals with the hard
 * cases. When the text runs out, the match keeps its state and resumes after a refill. When a
 * long candidate fails, the failure is recorded, so that no later token walks the same way.
 *
 * Needs step.h, failures.h and progress.h. */

/* Walks on, by at least one step, until the automaton dies or `yy_stop` bytes of the token are
 * scanned. Most bytes leave the state as it is. In the inner loop, which takes those, no step has
 * to wait for the loads of the one before, and that makes the walk twice as fast. */
static inline void yy_walk(const yy_tables* yy_dfa, struct yy_match* yy_token,
                           const unsigned char* yy_bytes, size_t yy_stop) {
  struct yy_match yy_now = *yy_token;
  uint32_t yy_next = yy_step(yy_dfa, yy_now.yy_state, yy_bytes[yy_now.yy_scanned]);
  while ((yy_now.yy_state = yy_next) != 0 && yy_now.yy_scanned < yy_stop) {
    while (++yy_now.yy_scanned < yy_stop) {
      yy_next = yy_step(yy_dfa, yy_now.yy_state, yy_bytes[yy_now.yy_scanned]);
      if (yy_next != yy_now.yy_state) break;
    }
    if (yy_dfa->yy_accept[yy_now.yy_state] != 0) {
      yy_now.yy_last_accept = yy_now.yy_state;
      yy_now.yy_length = yy_now.yy_scanned;
    }
  }
  if (yy_now.yy_length != 0) yy_now.yy_rule = yy_dfa->yy_accept[yy_now.yy_last_accept];
  *yy_token = yy_now;
}

/* Records the states that a finished match passed after its last accept. */
static inline void yy_record_back_up(const yy_tables* yy_dfa, const struct yy_match* yy_token,
                                     const unsigned char* yy_bytes, uint64_t yy_offset,
                                     struct yy_failures* yy_record, void* yy_owner) {
  const size_t yy_distance = yy_token->yy_scanned - yy_token->yy_length;
  uint32_t yy_state = yy_token->yy_last_accept;
  size_t yy_i = yy_token->yy_length;
  yy_reserve_failures(yy_record, yy_owner, yy_distance / yy_checkpoint_gap + 1, yy_offset);
  while (yy_i < yy_token->yy_scanned) {
    yy_state = yy_step(yy_dfa, yy_state, yy_bytes[yy_i++]);
    if ((yy_offset + yy_i) % yy_checkpoint_gap == 0) {
      yy_add_failure(yy_record, yy_offset + yy_i, yy_state);
    }
  }
}

/* Goes on with the token at `yy_bytes`, which lies at `yy_offset` in its input. `yy_is_last` says
 * that nothing follows the available bytes. Returns 0 if more input is needed to decide, and 1 if
 * the match is final. An empty match never counts, and one with {end} is a byte longer than what is
 * available. */
static inline int yy_longest_match(const yy_tables* yy_dfa, struct yy_match* yy_token,
                                   const unsigned char* yy_bytes, size_t yy_available,
                                   int yy_is_last, uint64_t yy_offset,
                                   struct yy_failures* yy_record, void* yy_owner) {
  while (yy_token->yy_state != 0 && yy_token->yy_scanned < yy_available) {
    const uint64_t yy_here = yy_offset + yy_token->yy_scanned;
    const size_t yy_ahead = (size_t)(yy_checkpoint_gap - yy_here % yy_checkpoint_gap);
    const int yy_may_stop =
        yy_here < yy_record->yy_horizon && yy_ahead <= yy_available - yy_token->yy_scanned;
    yy_walk(yy_dfa, yy_token, yy_bytes,
            yy_may_stop ? yy_token->yy_scanned + yy_ahead : yy_available);
    if (yy_may_stop && yy_token->yy_state != 0 &&
        yy_find_failure(yy_record, yy_here + yy_ahead, yy_token->yy_state)->yy_state != 0) {
      yy_token->yy_state = 0;
    }
  }
  if (yy_token->yy_state != 0 && !yy_is_last && yy_can_move(yy_dfa, yy_token->yy_state)) return 0;
  if (yy_token->yy_state != 0 && yy_step_at_end(yy_dfa, yy_token->yy_state) != 0) {
    yy_token->yy_rule = yy_dfa->yy_accept[yy_step_at_end(yy_dfa, yy_token->yy_state)];
    yy_token->yy_length = yy_available + 1;
    return 1;
  }
  if (yy_token->yy_scanned - yy_token->yy_length >= yy_long_back_up) {
    yy_record_back_up(yy_dfa, yy_token, yy_bytes, yy_offset, yy_record, yy_owner);
  }
  return 1;
}

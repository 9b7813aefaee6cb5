/* The record that keeps longest match linear (Reps, "Maximal-munch" tokenization in linear time).
 *
 * A state that led to no match from some offset never will, so a later token that meets the same
 * pair can stop. Only long back-ups are recorded, and only at checkpoints: that costs each token a
 * bounded overrun, and makes the record small. It is a hash set with open addressing.
 *
 * The host provides yy_acquire(owner, bytes), which does not return on failure, and
 * yy_release(owner, block). */

enum { yy_checkpoint_gap = 32, yy_long_back_up = 128 };

struct yy_failure {
  uint64_t yy_offset;
  uint32_t yy_state; /* 0 in a free slot */
};

/* All zero is an empty record. */
struct yy_failures {
  struct yy_failure* yy_slots;
  size_t yy_capacity; /* a power of two */
  size_t yy_count;
  uint64_t yy_horizon; /* no failure lies past this offset */
};

/* Empties the record. Whatever changes the text ahead of the scanner must call this. */
static inline void yy_forget_failures(struct yy_failures* yy_record, void* yy_owner) {
  if (yy_record->yy_capacity == 0) return;
  yy_release(yy_owner, yy_record->yy_slots);
  memset(yy_record, 0, sizeof *yy_record);
}

/* The slot that holds a pair, or the free one in which it belongs. */
static inline struct yy_failure* yy_find_failure(const struct yy_failures* yy_record,
                                                 uint64_t yy_offset, uint32_t yy_state) {
  /* Runs of eight checkpoints stay together, because a scanner visits them in order. */
  const uint64_t yy_checkpoint = yy_offset / yy_checkpoint_gap;
  /* C89 has no constants of 64 bits. */
  const uint64_t yy_spacing = (uint64_t)0x632BE59BU << 32 | 0xD9B4E019U;
  const uint64_t yy_golden = (uint64_t)0x9E3779B9U << 32 | 0x7F4A7C15U;
  const uint64_t yy_run = (yy_checkpoint >> 3) + yy_state * yy_spacing;
  size_t yy_index = (size_t)((yy_run * yy_golden >> 32 << 3) + yy_checkpoint % 8);
  for (;; ++yy_index) {
    struct yy_failure* yy_slot = &yy_record->yy_slots[yy_index & (yy_record->yy_capacity - 1)];
    if (yy_slot->yy_state == 0) return yy_slot;
    if (yy_slot->yy_state == yy_state && yy_slot->yy_offset == yy_offset) return yy_slot;
  }
}

/* Makes room for `yy_more` pairs, and drops those at or before `yy_passed` if it has to move. */
static inline void yy_reserve_failures(struct yy_failures* yy_record, void* yy_owner,
                                       size_t yy_more, uint64_t yy_passed) {
  struct yy_failures yy_old = *yy_record;
  size_t yy_kept = 0;
  size_t yy_capacity = 64;
  size_t yy_i = 0;
  if (2 * (yy_old.yy_count + yy_more) <= yy_old.yy_capacity) return;
  for (yy_i = 0; yy_i < yy_old.yy_capacity; ++yy_i) {
    if (yy_old.yy_slots[yy_i].yy_offset > yy_passed) ++yy_kept;
  }
  while (yy_capacity < 4 * yy_kept + 2 * yy_more) yy_capacity *= 2;
  yy_record->yy_slots =
      (struct yy_failure*)yy_acquire(yy_owner, yy_capacity * sizeof(struct yy_failure));
  memset(yy_record->yy_slots, 0, yy_capacity * sizeof(struct yy_failure));
  yy_record->yy_capacity = yy_capacity;
  yy_record->yy_count = yy_kept;
  for (yy_i = 0; yy_i < yy_old.yy_capacity; ++yy_i) {
    const struct yy_failure yy_pair = yy_old.yy_slots[yy_i];
    if (yy_pair.yy_offset <= yy_passed) continue;
    *yy_find_failure(yy_record, yy_pair.yy_offset, yy_pair.yy_state) = yy_pair;
  }
  yy_forget_failures(&yy_old, yy_owner);
}

/* There must be room for the pair. */
static inline void yy_add_failure(struct yy_failures* yy_record, uint64_t yy_offset,
                                  uint32_t yy_state) {
  struct yy_failure* yy_slot = yy_find_failure(yy_record, yy_offset, yy_state);
  if (yy_slot->yy_state == 0) ++yy_record->yy_count;
  yy_slot->yy_offset = yy_offset;
  yy_slot->yy_state = yy_state;
  if (yy_offset > yy_record->yy_horizon) yy_record->yy_horizon = yy_offset;
}

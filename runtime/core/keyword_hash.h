/* The hash of a reserved word, which the generator and the scanner must agree on.
 *
 * A word has at most 15 bytes. With its length in the last byte it fills two integers, so that
 * neither hashing nor comparing it needs a loop or a branch. */

enum { yy_max_keyword = 15 };

struct yy_key {
  uint64_t yy_low;
  uint64_t yy_high;
};

static inline uint64_t yy_little_endian(const unsigned char* yy_bytes) {
  return (uint64_t)yy_bytes[0] | (uint64_t)yy_bytes[1] << 8 | (uint64_t)yy_bytes[2] << 16 |
         (uint64_t)yy_bytes[3] << 24 | (uint64_t)yy_bytes[4] << 32 | (uint64_t)yy_bytes[5] << 40 |
         (uint64_t)yy_bytes[6] << 48 | (uint64_t)yy_bytes[7] << 56;
}

/* Turns each of the eight bytes from A to Z into lower case. */
static inline uint64_t yy_lower_case(uint64_t yy_word) {
  const uint64_t yy_ones = ~(uint64_t)0 / 0xFF;
  const uint64_t yy_ascii = yy_word & 0x7F * yy_ones;
  const uint64_t yy_upper = (yy_ascii + 0x3F * yy_ones) & ~(yy_ascii + 0x25 * yy_ones) & ~yy_word;
  return yy_word | (yy_upper & 0x80 * yy_ones) >> 2;
}

/* `yy_available` bytes may be read, of which the word has from 1 to yy_max_keyword. */
static inline struct yy_key yy_make_key(const unsigned char* yy_bytes, size_t yy_length,
                                        size_t yy_available, int yy_caseless) {
  const unsigned char* yy_mask =
      (const unsigned char*)"\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377"
                            "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0" + (yy_max_keyword - yy_length);
  struct yy_key yy_word = {0, 0};
  if (yy_available >= 16) {
    yy_word.yy_low = yy_little_endian(yy_bytes) & yy_little_endian(yy_mask);
    yy_word.yy_high = yy_little_endian(yy_bytes + 8) & yy_little_endian(yy_mask + 8);
  } else {
    size_t yy_i = yy_length;
    while (yy_i-- > 0) {
      yy_word.yy_high = yy_word.yy_high << 8 | yy_word.yy_low >> 56;
      yy_word.yy_low = yy_word.yy_low << 8 | yy_bytes[yy_i];
    }
  }
  if (yy_caseless) {
    yy_word.yy_low = yy_lower_case(yy_word.yy_low);
    yy_word.yy_high = yy_lower_case(yy_word.yy_high);
  }
  yy_word.yy_high |= (uint64_t)yy_length << 56;
  return yy_word;
}

/* The seed is odd. */
static inline uint64_t yy_hash_key(struct yy_key yy_word, uint64_t yy_seed) {
  const uint64_t yy_mixed = yy_word.yy_high * yy_seed;
  return (yy_word.yy_low + (yy_mixed >> 32 | yy_mixed << 32)) * yy_seed;
}

static inline size_t yy_hash_bucket(uint64_t yy_hash, uint32_t yy_bucket_count) {
  return (size_t)((yy_hash >> 32) * yy_bucket_count >> 32);
}

/* Each displacement of a bucket scatters its words anew. */
static inline size_t yy_hash_slot(uint64_t yy_hash, uint32_t yy_displacement,
                                  uint32_t yy_slot_count) {
  const uint64_t yy_spacing = (uint64_t)0x3C6EF372U << 32 | 0xFE94F82AU;
  const uint64_t yy_scattered = yy_hash * (yy_displacement * yy_spacing + 0x9E3779B1U);
  return (size_t)((yy_scattered >> 32) * yy_slot_count >> 32);
}

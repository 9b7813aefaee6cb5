/* Runs through a state's self-loop sixteen bytes at a time, for the direct engine.
 *
 * It may stop early, and does so near the limit and wherever there are no vectors: the state's own
 * branches then go on byte by byte. It is written with the vector types of GCC and Clang, which
 * need no header. Each call has constant ranges, so inlining leaves a few instructions. */

enum { yy_outside, yy_inside };

/* Emscripten defines __SSE2__ too, and lacks its builtins. */
#if defined(__GNUC__) && ((defined(__SSE2__) && !defined(__wasm__)) || \
                          (defined(__aarch64__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__))

typedef unsigned char yy_byte_vector __attribute__((__vector_size__(16)));
typedef signed char yy_flag_vector __attribute__((__vector_size__(16)));

__attribute__((__always_inline__)) static inline yy_flag_vector yy_between(yy_byte_vector yy_bytes,
                                                                           unsigned char yy_first,
                                                                           unsigned char yy_last) {
  /* Moves the range to the bottom of the signed bytes, where one comparison finds it. */
  const yy_flag_vector yy_moved = (yy_flag_vector)(yy_bytes + (unsigned char)(128 - yy_first));
  if (yy_first == yy_last) return (yy_flag_vector)(yy_bytes == yy_first);
  return (yy_flag_vector)(yy_moved <= (signed char)(yy_last - yy_first - 128));
}

/* Some bits for each flag that is not equal to `yy_value`, from the lowest on. */
#ifndef __aarch64__
enum { yy_bits_for_flag = 1 };
__attribute__((__always_inline__)) static inline uint64_t yy_other_flags(yy_flag_vector yy_flags,
                                                                         int yy_value) {
  typedef char yy_chars __attribute__((__vector_size__(16)));
  return (unsigned)__builtin_ia32_pmovmskb128((yy_chars)yy_flags) ^ (yy_value ? 0xFFFFU : 0U);
}
#else
enum { yy_bits_for_flag = 4 };
__attribute__((__always_inline__)) static inline uint64_t yy_other_flags(yy_flag_vector yy_flags,
                                                                         int yy_value) {
  typedef uint16_t yy_pairs __attribute__((__vector_size__(16)));
  typedef uint8_t yy_nibbles __attribute__((__vector_size__(8)));
  const uint64_t yy_mask = (uint64_t)__builtin_convertvector((yy_pairs)yy_flags >> 4, yy_nibbles);
  return yy_value ? ~yy_mask : yy_mask;
}
#endif

/* Passes bytes that are inside one of four ranges, or outside all of them. */
__attribute__((__always_inline__)) static inline const unsigned char* yy_skip(
    const unsigned char* yy_p, const unsigned char* yy_limit, int yy_side, unsigned char yy_first0,
    unsigned char yy_last0, unsigned char yy_first1, unsigned char yy_last1,
    unsigned char yy_first2, unsigned char yy_last2, unsigned char yy_first3,
    unsigned char yy_last3) {
  while (__builtin_expect(yy_limit - yy_p >= 16, 1)) {
    yy_byte_vector yy_bytes;
    uint64_t yy_stops = 0;
    __builtin_memcpy(&yy_bytes, yy_p, sizeof yy_bytes);
    yy_stops = yy_other_flags(
        yy_between(yy_bytes, yy_first0, yy_last0) | yy_between(yy_bytes, yy_first1, yy_last1) |
            yy_between(yy_bytes, yy_first2, yy_last2) | yy_between(yy_bytes, yy_first3, yy_last3),
        yy_side);
    if (__builtin_expect(yy_stops != 0, 1))
      return yy_p + (unsigned)__builtin_ctzll(yy_stops) / yy_bits_for_flag;
    yy_p += 16;
  }
  return yy_p;
}

#else

static inline const unsigned char* yy_skip(const unsigned char* yy_p, ...) { return yy_p; }

#endif

/* How much unmatched UTF-8 is passed over at a time. */

/* The length of the well-formed character at `yy_bytes`, or 1 if there is none. Returns 0 if the
 * available bytes, of which there is at least one, end inside what may yet become a character. */
static inline size_t yy_character_length(const unsigned char* yy_bytes, size_t yy_available) {
  const unsigned yy_lead = yy_bytes[0];
  const size_t yy_length = 2U + (yy_lead >= 0xE0) + (yy_lead >= 0xF0);
  /* The second byte rules out overlong forms, surrogates and values past U+10FFFF. */
  unsigned yy_low = 0x80;
  unsigned yy_high = 0xBF;
  size_t yy_i = 1;
  if (yy_lead < 0xC2 || yy_lead > 0xF4) return 1;
  if (yy_lead == 0xE0) yy_low = 0xA0;
  if (yy_lead == 0xED) yy_high = 0x9F;
  if (yy_lead == 0xF0) yy_low = 0x90;
  if (yy_lead == 0xF4) yy_high = 0x8F;
  for (; yy_i < yy_length; ++yy_i) {
    if (yy_i == yy_available) return 0;
    if (yy_bytes[yy_i] < yy_low || yy_bytes[yy_i] > yy_high) return 1;
    yy_low = 0x80;
    yy_high = 0xBF;
  }
  return yy_length;
}

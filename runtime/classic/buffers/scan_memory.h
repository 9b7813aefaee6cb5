/* Buffers over text that is already in memory. */

#if LEXGEN_KEEPS_yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char* yy_base, yy_size_t yy_size, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  YY_BUFFER_STATE yy_buffer = NULL;
  if (yy_size < 2 || yy_base[yy_size - 2] != '\0' || yy_base[yy_size - 1] != '\0') return NULL;
  yy_buffer = yy_make_buffer(yy_base, yy_size - 2, yyg);
  yy_buffer->yy_n_chars = yy_buffer->yy_buf_size;
  yy_switch_to_buffer(yy_buffer, yyg);
  return yy_buffer;
}

#endif
static YY_BUFFER_STATE yy_scan_copy(const char* yy_bytes, size_t yy_length, struct yyguts_t* yyg) {
  YY_BUFFER_STATE yy_buffer = yy_make_buffer(NULL, yy_length, yyg);
  if (yy_length != 0) memcpy(yy_buffer->yy_ch_buf, yy_bytes, yy_length);
  yy_set_text_length(yy_buffer, (ptrdiff_t)yy_length);
  yy_switch_to_buffer(yy_buffer, yyg);
  return yy_buffer;
}

#if LEXGEN_KEEPS_yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char* yy_bytes, int yy_length, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  if (yy_length >= 0) return yy_scan_copy(yy_bytes, (size_t)yy_length, yyg);
  yy_raise(yy_negative_length, yyg);
  return NULL;
}

#endif
#if LEXGEN_KEEPS_yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char* yy_string, yyscan_t yyscanner) {
  struct yyguts_t* yyg = (struct yyguts_t*)yyscanner;
  return yy_scan_copy(yy_string, strlen(yy_string), yyg);
}
#endif

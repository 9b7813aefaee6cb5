/* The members of yyFlexLexer. Most hand their work to the reentrant scanner that it owns. */

yyFlexLexer::yyFlexLexer(std::istream& yy_in, std::ostream& yy_out)
    : yyin(yy_in.rdbuf()), yyout(yy_out.rdbuf()) {
  ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream* yy_in, std::ostream* yy_out)
    : yyin((yy_in ? *yy_in : std::cin).rdbuf()), yyout((yy_out ? *yy_out : std::cout).rdbuf()) {
  ctor_common();
}

void yyFlexLexer::ctor_common() {
  const yyguts_t yy_guts = {*this,
                            &yyFlexLexer::yy_get_next_buffer,
                            &yyFlexLexer::yy_try_NUL_trans,
                            yytext = yy_c_buf_p = NULL,
                            yyleng = 0,
                            yylineno = 1,
                            yy_flex_debug = 0,
                            yyin,
                            yy_start = yy_init = 0,
                            yy_c_buf_p,
                            yy_hold_char = 0,
                            yy_n_chars = 0,
                            yy_did_buffer_switch_on_eof = 0,
                            yy_buffer_stack = NULL,
                            yy_buffer_stack_top = 0,
                            yy_buffer_stack_max = 0,
                            yy_start_stack = NULL,
                            yy_start_stack_ptr = 0,
                            yy_start_stack_depth = 0,
                            yy_more_flag = 0,
                            yy_more_len = 0,
                            yy_own_variables()};
  yy_full_match = static_cast<char*>(static_cast<void*>(new yyguts_t(yy_guts)));
}

yyFlexLexer::~yyFlexLexer() {
  yy_free_scanner_memory(YY_GUTS);
  delete YY_GUTS;
}

void yyFlexLexer::switch_streams(std::istream& yy_in, std::ostream& yy_out) {
  yy_delete_buffer(YY_CURRENT_BUFFER);
  yy_switch_to_buffer(yy_create_buffer(yy_in, YY_BUF_SIZE));
  yyout.rdbuf(yy_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream* yy_in, std::ostream* yy_out) {
  switch_streams(yy_in ? *yy_in : yyin, yy_out ? *yy_out : yyout);
}

int yyFlexLexer::LexerInput(char* yy_place, int yy_room) {
  if (yyin.eof() || yyin.fail()) return 0;
#ifdef YY_INTERACTIVE
  (void)yy_room;
  yyin.get(*yy_place);
#else
  yyin.read(yy_place, yy_room);
#endif
  return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char* yy_bytes, int yy_length) {
  yyout.write(yy_bytes, yy_length);
}

void yyFlexLexer::LexerError(const char* yy_message) {
  std::cerr << yy_message << '\n';
  exit(YY_EXIT_FAILURE);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream& yy_in, int yy_size) {
  return yy_machinery::yy_create_buffer(yy_in.rdbuf(), yy_size, YY_GUTS);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream* yy_in, int yy_size) {
  return yy_create_buffer(yy_in ? *yy_in : yyin, yy_size);
}

void yyFlexLexer::yy_init_buffer(YY_BUFFER_STATE yy_buffer, std::istream& yy_in) {
  yy_machinery::yy_init_buffer(yy_buffer, yy_in.rdbuf(), YY_GUTS);
}

void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yy_buffer) {
  yy_machinery::yy_delete_buffer(yy_buffer, YY_GUTS);
}

void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yy_buffer) {
  yy_machinery::yy_flush_buffer(yy_buffer, YY_GUTS);
}

void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer) {
  yy_machinery::yy_switch_to_buffer(yy_buffer, YY_GUTS);
}

void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yy_buffer) {
  yy_machinery::yypush_buffer_state(yy_buffer, YY_GUTS);
}

void yyFlexLexer::yypop_buffer_state() { yy_machinery::yypop_buffer_state(YY_GUTS); }
void yyFlexLexer::yy_load_buffer_state() { yy_machinery::yy_load_buffer_state(YY_GUTS); }
void yyFlexLexer::yyensure_buffer_stack() { yy_machinery::yyensure_buffer_stack(YY_GUTS); }
void yyFlexLexer::yyrestart(std::istream& yy_in) {
  yy_machinery::yyrestart(yy_in.rdbuf(), YY_GUTS);
}
void yyFlexLexer::yyrestart(std::istream* yy_in) { yyrestart(yy_in ? *yy_in : yyin); }

#if LEXGEN_KEEPS_unput
#ifndef YY_NO_UNPUT
void yyFlexLexer::yyunput(int yy_byte, char* yy_unused) {
  yy_machinery::yyunput(yy_byte, yy_unused, YY_GUTS);
}
#endif
#endif

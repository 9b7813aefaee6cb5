// The classes of a classic C++ scanner.
//
// Their members have the names, types and order of those in flex's header of this name, so that a
// program may compile some files with either. To declare the class of a scanner with a prefix,
// include this file once more:
//
//     #undef yyFlexLexer
//     #define yyFlexLexer calcFlexLexer
//     #include <FlexLexer.h>

// Programs test both guards.
#ifndef __FLEX_LEXER_H  // NOLINT(bugprone-reserved-identifier)
#define __FLEX_LEXER_H

#include <cstddef>
#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

/// What all scanners have in common, whatever their prefix.
class FlexLexer {
 public:
  virtual ~FlexLexer() {}

  virtual void yy_switch_to_buffer(yy_buffer_state* buffer) = 0;
  virtual yy_buffer_state* yy_create_buffer(std::istream* in, int size) = 0;
  virtual yy_buffer_state* yy_create_buffer(std::istream& in, int size) = 0;
  virtual void yy_delete_buffer(yy_buffer_state* buffer) = 0;
  virtual void yyrestart(std::istream* in) = 0;
  virtual void yyrestart(std::istream& in) = 0;

  /// Scans until an action returns. At the end of the input the result is 0.
  virtual int yylex() = 0;

  /// Drops buffered input and goes on with other streams. A null pointer keeps a stream.
  virtual void switch_streams(std::istream* in, std::ostream* out) = 0;
  virtual void switch_streams(std::istream& in, std::ostream& out) = 0;

  int yylex(std::istream* in, std::ostream* out = 0) {
    switch_streams(in, out);
    return yylex();
  }
  int yylex(std::istream& in, std::ostream& out) {
    switch_streams(in, out);
    return yylex();
  }

  const char* YYText() const { return yytext; }
  int YYLeng() const { return yyleng; }
  int lineno() const { return yylineno; }  ///< Stays 1 without `%option yylineno`.
  int debug() const { return yy_flex_debug; }
  void set_debug(int on) { yy_flex_debug = on; }  ///< Needs `%option debug`.

 protected:
  char* yytext;
  int yyleng;
  int yylineno;
  int yy_flex_debug;
};
}

#endif

#if !defined(yyFlexLexerOnce) || defined(yyFlexLexer)
#define yyFlexLexerOnce

extern "C++" {

/// One spec's scanner. It reads and writes through the buffers of streams that must outlive it.
class yyFlexLexer : public FlexLexer {
 public:
  yyFlexLexer(std::istream* in = 0, std::ostream* out = 0);  ///< Null means cin or cout.
  yyFlexLexer(std::istream& in, std::ostream& out);
  virtual ~yyFlexLexer();

  virtual int yylex();
  virtual void switch_streams(std::istream* in = 0, std::ostream* out = 0);
  virtual void switch_streams(std::istream& in, std::ostream& out);
  void yyrestart(std::istream* in);
  void yyrestart(std::istream& in);

  yy_buffer_state* yy_create_buffer(std::istream* in, int size);
  yy_buffer_state* yy_create_buffer(std::istream& in, int size);
  void yy_delete_buffer(yy_buffer_state* buffer);
  void yy_switch_to_buffer(yy_buffer_state* buffer);
  void yypush_buffer_state(yy_buffer_state* buffer);
  void yypop_buffer_state();

  /// Called at the end of the input. Returns 0 if it has arranged for more.
  virtual int yywrap();

 protected:
  /// Returns the number of bytes read: 0 at the end, and less on an error.
  virtual int LexerInput(char* place, int room);
  virtual void LexerOutput(const char* bytes, int length);
  /// Prints the message and ends the program.
  virtual void LexerError(const char* message);

  // For actions.
  int yyinput();
  void yyunput(int byte, char* unused);
  void yy_push_state(int condition);
  void yy_pop_state();
  int yy_top_state();
  void yy_flush_buffer(yy_buffer_state* buffer);
  void yy_init_buffer(yy_buffer_state* buffer, std::istream& in);
  void yy_load_buffer_state();
  void yyensure_buffer_stack();

  // For the generated code. It runs YY_INPUT in the first, and YY_FATAL_ERROR in the second.
  int yy_get_next_buffer();
  yy_state_type yy_try_NUL_trans(yy_state_type fault);

  int yy_start_stack_ptr, yy_start_stack_depth;
  int* yy_start_stack;
  std::istream yyin;
  std::ostream yyout;
  char yy_hold_char;
  int yy_n_chars;
  char* yy_c_buf_p;
  int yy_init, yy_start, yy_did_buffer_switch_on_eof;
  std::size_t yy_buffer_stack_top, yy_buffer_stack_max;
  yy_buffer_state** yy_buffer_stack;

  // Of the rest lexgen uses yy_more_flag, yy_more_len and, to point at state of its own,
  // yy_full_match. The others are here so that the layout is flex's, and a scanner that flex made
  // compiles with this header too.
  yy_state_type yy_last_accepting_state;
  char* yy_last_accepting_cpos;
  yy_state_type *yy_state_buf, *yy_state_ptr;
  char* yy_full_match;
  int* yy_full_state;
  int yy_full_lp, yy_lp, yy_looking_for_trail_begin;
  int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;
  yy_state_type yy_get_previous_state();

 private:
  void ctor_common();
};
}

#endif

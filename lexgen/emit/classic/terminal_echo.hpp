// <termios.h> defines ECHO as a flag. Inside yylex() the name goes back to copying the text.
#pragma once

#include "lexgen/emit/code_writer.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// These surround yylex(), and act only if runtime/classic has found the name to be taken.
void borrow_echo(CodeWriter& out);
void give_echo_back(CodeWriter& out);

/// Copies code into yylex(). Code that computes with ECHO, as in `flags &= ~ECHO`, gets the flag.
void write_code_in_yylex(CodeWriter& out, const Spec& spec, Span code);

}  // namespace lexgen

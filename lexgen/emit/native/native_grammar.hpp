// Writes what runtime/native/grammar.hpp asks for: all that a lexer knows of its spec.
#pragma once

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// The names and the features, which the interface needs.
void write_vocabulary(CodeWriter& out, const Spec& spec, const Scanner& scanner);

/// The tables and the direct engine, which only the machine needs.
void write_grammar(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_inline);

}  // namespace lexgen

// Writes the Vocabulary that runtime/native/lexer.hpp asks for: a spec's names, and no fact that
// an edit of a pattern can change.
#pragma once

#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// If it `is_whole`, the same header goes on with write_program().
void write_vocabulary(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_whole);

/// By kind: whether rules give it only on channels, so that a parser need not know it.
std::vector<bool> kinds_only_on_channels(const Spec& spec);

}  // namespace lexgen

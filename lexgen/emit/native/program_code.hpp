// Writes a spec's runtime::Program: its tables, and the Grammar that its routines are made from.
#pragma once

#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// With the engines of a generated lexer.
runtime::Features program_features(const Spec& spec, const Scanner& scanner);

/// The files of the runtime that the text below needs.
std::vector<std::string_view> program_files(const Scanner& scanner);

/// It comes after the Vocabulary: in the same header if that `is_whole`, and else in a source file.
void write_program(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_whole);

}  // namespace lexgen

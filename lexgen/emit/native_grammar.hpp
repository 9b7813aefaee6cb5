// All that a native spec contributes to its lexer as constants: the Grammar that the runtime reads.
#pragma once

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"
#include "lexgen/tables/action_table.hpp"

namespace lexgen {

/// Writes `struct Grammar`. It needs the packed tables, and the names that write_engines() defines.
void write_grammar(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                   const ActionTable& actions);

/// Where the bulky parts go: all in the header, or declared there and defined in a source file.
enum class Placement : std::uint8_t { Inline, Declaration, Definition };

/// Writes the direct engine and the lanes' table, as far as the scanner has them.
void write_engines(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                   const ActionTable& actions, Placement placement);

}  // namespace lexgen

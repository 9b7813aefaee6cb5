// All that a native spec contributes to its lexer as constants: the Grammar that the runtime reads.
#pragma once

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"
#include "lexgen/tables/actions/action_table.hpp"

namespace lexgen {

/// Writes `struct Grammar`. It needs the packed tables.
void write_grammar(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                   const ActionTable& actions);

/// Defines the bulky members of the Grammar, the direct engine and the lanes' table, as far as the
/// scanner has them: inline for a header, or else for a source file.
void write_engines(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                   const ActionTable& actions, bool is_inline);

}  // namespace lexgen

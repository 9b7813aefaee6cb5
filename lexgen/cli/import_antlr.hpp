// --from-antlr: a grammar's file -> a spec's.
#pragma once

#include "lexgen/cli/invocation.hpp"
#include "lexgen/cli/terminal.hpp"

namespace lexgen::cli {

Status import_antlr(const Invocation& invocation, Terminal& terminal);

}  // namespace lexgen::cli

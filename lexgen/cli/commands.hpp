// From a parsed command line to its effect.
#pragma once

#include "lexgen/cli/invocation.hpp"
#include "lexgen/cli/terminal.hpp"

namespace lexgen::cli {

/// Prints to std::cout. Throws RequestError for wrong usage, and other errors for faults that have
/// no place in a spec.
Status run_command(const Invocation& invocation, Terminal& terminal);

}  // namespace lexgen::cli

// --bench: compiles a spec's scanner with each engine, and runs each on some files.
#pragma once

#include "lexgen/cli/load.hpp"

namespace lexgen::cli {

/// Throws std::runtime_error if the compiler or one of the programs fails.
void bench_engines(const CompiledSpec& compiled, const Invocation& invocation, Terminal& terminal);

}  // namespace lexgen::cli

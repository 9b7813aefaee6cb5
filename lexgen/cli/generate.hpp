// The default command: choose the names of the outputs, emit the scanner, and write it.
#pragma once

#include <span>
#include <string>

#include "lexgen/cli/invocation.hpp"
#include "lexgen/cli/load.hpp"

namespace lexgen::cli {

/// `spec_paths` are the files that `compiled` came from.
void generate(const CompiledSpec& compiled, std::span<const std::string> spec_paths,
              const Invocation& invocation);

/// Writes only the shared runtime.
void generate_runtime(const Invocation& invocation);

}  // namespace lexgen::cli

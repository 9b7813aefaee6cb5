// Spec files -> a compiled spec, with every diagnostic shown on the way.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "lexgen/cli/invocation.hpp"
#include "lexgen/cli/terminal.hpp"
#include "lexgen/compile.hpp"

namespace lexgen::cli {

struct CompiledSpec {
  Spec spec;
  Scanner scanner;
};

/// The files' text, joined. Past `max_bytes` it is empty, and there is an error.
Source read_source(std::span<const std::string> paths, std::size_t max_bytes,
                   Diagnostics& diagnostics);

/// Joins the files into one spec, as lex does. Gives nothing if it has an error.
std::optional<CompiledSpec> load_spec(std::span<const std::string> paths,
                                      const Invocation& invocation, Terminal& terminal);

}  // namespace lexgen::cli

// An ANTLR 4 grammar -> the text of a native spec with the same tokens.
#pragma once

#include <optional>
#include <string>

#include "lexgen/spec/parser.hpp"

namespace lexgen::antlr {

/// Gives nothing if one of the diagnostics is an error. The grammars that `source` imports are
/// added to it, so that the diagnostics can point into them.
std::optional<std::string> import_grammar(Source& source, const Limits& limits,
                                          Diagnostics& diagnostics,
                                          const SpecFiles* files = nullptr);

}  // namespace lexgen::antlr

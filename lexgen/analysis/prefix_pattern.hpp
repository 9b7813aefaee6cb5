// A pattern for what a rule has read when it fails.
#pragma once

#include <optional>
#include <string>

#include "lexgen/regex/ast.hpp"

namespace lexgen {

/// Matches each unfinished match of `pattern`, and nothing that is not the start of a match. It has
/// the shape of the pattern itself. Gives nothing for a set operator, or a text too long to read.
std::optional<std::string> prefix_pattern(const Pattern& pattern);

}  // namespace lexgen

// Pattern text -> Pattern.
#pragma once

#include <optional>

#include "lexgen/regex/ast.hpp"
#include "lexgen/regex/context.hpp"
#include "lexgen/support/cursor.hpp"

namespace lexgen {

/// Reads the pattern at the cursor and leaves the cursor behind it, also if it is faulty. Faults go
/// to the context's reporter. Throws SpecError past the limits on nesting and expansion.
std::optional<Pattern> parse_pattern(Cursor& cursor, PatternContext& context);

}  // namespace lexgen

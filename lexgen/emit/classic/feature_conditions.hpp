// Decides the `#if LEXGEN_NAME` lines of runtime/classic, and leaves all others to the C compiler.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace lexgen {

/// Whether `LEXGEN_feature` holds.
using HasFeature = std::function<bool(std::string_view feature)>;

/// A condition is features joined by `||` and `&&`, each perhaps after a `!`. Any other directive
/// that tests a feature, and any `#if` without its `#endif`, throws std::logic_error.
std::string decide_conditions(std::string_view code, const HasFeature& has);

}  // namespace lexgen

// What a spec expects of flex's skeleton, and lexgen's runtime does not have or do.
#pragma once

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

Diagnostics find_requests_without_effect(const Spec& spec);

/// The uses of `yytext`, `BEGIN` and the like in a native spec that does not declare them.
Diagnostics find_flex_names(const Spec& spec);

}  // namespace lexgen

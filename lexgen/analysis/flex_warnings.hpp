// What a classic spec asks of flex's skeleton, and lexgen's runtime does not do.
#pragma once

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

Diagnostics find_requests_without_effect(const Spec& spec);

}  // namespace lexgen

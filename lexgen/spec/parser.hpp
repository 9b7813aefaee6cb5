// Spec text -> Spec.
#pragma once

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// Parses a spec, whose `%option` lines apply on top of `options`. Every fault is added to
/// `diagnostics`, and the result is fit to compile only if none of them is an error.
Spec parse_spec(Source source, Options options, const Limits& limits, Diagnostics& diagnostics);

}  // namespace lexgen

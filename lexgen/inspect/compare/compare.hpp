// --compare: a proof that two specs tokenise alike, or an input on which they do not.
#pragma once

#include <iosfwd>

#include "lexgen/inspect/request.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// Writes the verdict, and returns whether the specs are alike. Both must compile within `limits`,
/// so call compile() on each first, to learn which of them is at fault. Throws RequestError, and
/// SpecError with a place in `first` if the comparison itself passes a limit.
bool write_comparison(std::ostream& out, const Spec& first, const Spec& second,
                      const Limits& limits, Format format);

}  // namespace lexgen

// Whether two specs give the same tokens for every input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

struct Verdict {
  /// A shortest input on which the tokens differ. Its condition is one of the first spec's, and the
  /// second has one of that name. It is INITIAL if there is any such input for INITIAL.
  std::optional<Example> difference;
  std::vector<std::string> not_judged;  ///< Phrases, such as "what C++ actions do".
  /// The search left out words that change tokens, so only a scan can confirm a difference.
  bool is_approximate = false;
};

/// The specs must both be native or both classic. Tokens are the same if they have the same place,
/// and the same kind and channel or, in classic specs, the same rule number. Throws SpecError past
/// Limits::max_states.
Verdict compare_specs(const Spec& first, const Spec& second, const Limits& limits);

}  // namespace lexgen

// The opener of `nested` or `until` competes with other rules, and the rest of its token does not.
#pragma once

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

/// The openers that a longer match takes, as `[-{}]+` takes the `{-` of `{--`. `dfa` must have all
/// rules with those words.
Diagnostics find_hidden_openers(const Spec& spec, const Dfa& dfa);

}  // namespace lexgen

// Specs from text, for tests of the stages after the parser.
#pragma once

#include <string_view>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen::testing {

/// Throws the spec's first error as a SpecError.
Spec spec_from(std::string_view text, Options options = {}, const Limits& limits = {});

/// The subset construction of all rules: not minimised, and with its keywords in it.
Dfa plain_automaton(const Spec& spec, const Limits& limits = {});

}  // namespace lexgen::testing

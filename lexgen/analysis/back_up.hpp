// Back-ups: the scanner reads past a match in the hope of a longer one, and has to return.
#pragma once

#include <cstddef>
#include <optional>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// The most bytes that the automaton can pass after the end of a match and then give back, or
/// nothing if there is no bound. A character that no rule matches counts as a match.
std::optional<std::size_t> longest_back_up(const Dfa& dfa, Encoding encoding);

/// A warning for each rule that can fail after more than one character with no other rule to take
/// the text so far. `whole` is the automaton of all rules.
Diagnostics find_back_ups(const Spec& spec, const Dfa& whole, const Limits& limits);

}  // namespace lexgen

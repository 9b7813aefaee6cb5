// The way back from sets and automata to patterns, in the syntax of a spec and in ASCII.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/regex/ast.hpp"

namespace lexgen {

std::vector<CharRange> ranges_of(const ByteSet& bytes);

/// A pattern for one character of a set, such as `a`, `\*`, `[a-z]`, `[^"]` or `.`.
std::string set_pattern(std::span<const CharRange> set, Encoding encoding);
std::string set_pattern(const ByteSet& bytes);

/// A pattern that matches `text` alone.
std::string literal_pattern(std::string_view text, Encoding encoding);

/// A pattern for the inputs, but the empty one, that lead from `start` to one of `goals`. Gives
/// nothing if it would be too long to read.
std::optional<std::string> pattern_between(const Dfa& dfa, StateId start,
                                           const std::set<StateId>& goals, Encoding encoding);

}  // namespace lexgen

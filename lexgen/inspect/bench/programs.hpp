// The programs that --bench builds: a scanner, with as much of the spec's code as can run alone.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// How much of the spec's own code a program has. Without any, it gives the tokens of --scan.
enum class CodeKept : std::uint8_t { All, AllButEpilogue, None };

/// The engines that a spec can have.
std::vector<Engine> engines_for(const Spec& spec);

/// What is worth trying, in this order. The last is None.
std::vector<CodeKept> ways_to_keep_code(const Spec& spec);

/// The spec as it is timed. In a classic one, places are `yylineno`.
Spec timed_spec(const Spec& spec, CodeKept kept, bool with_places);

/// The scanner of a timed_spec(). Throws SpecError if the engine cannot take it.
std::string timed_scanner(Spec timed, Engine engine, const Limits& limits);

/// A whole C++17 program that times `scanner`, which is one for `timed`, on its standard input.
std::string timing_program(const Spec& timed, std::string_view scanner, bool with_places);

/// Adds a text to the standard input of such a program.
void append_timed_text(std::string& input, std::string_view text);

}  // namespace lexgen

// --bench, but for running the compiler and the programs: what to build, and how to report on it.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <span>
#include <string>
#include <vector>

#include "lexgen/inspect/request.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// The engines that a spec can have.
std::vector<Engine> engines_for(const Spec& spec);

/// A whole C++17 program that times the spec's scanner, without user code, on its standard input.
/// Throws SpecError if the engine cannot take the spec.
std::string bench_program(const Spec& spec, Engine engine, const Limits& limits);

struct BenchResult {
  Engine engine = Engine::Table;
  std::string output = {};  ///< What the program printed.
  std::size_t program_bytes = 0;
  std::string obstacle = {};  ///< Why there is no program, if there is none.
};

/// `chosen` is the engine that the spec gets when it is generated.
void write_bench_report(std::ostream& out, std::span<const BenchResult> results, Engine chosen,
                        std::size_t input_bytes, Format format);

}  // namespace lexgen

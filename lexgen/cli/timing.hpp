// Compiles a timing program of --bench, and runs it.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "lexgen/inspect/bench/report.hpp"

namespace lexgen::cli {

/// The program could not be built, or did not run to its end. The first line says which.
class TimingFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// `folders` go on the include path. Throws std::runtime_error if there is no compiler.
BenchResult time_program(std::string name, std::string_view source,
                         std::span<const std::string> folders, std::string_view input);

/// The first line of a tool's output that speaks of an error, or else its first.
std::string first_complaint(std::string_view output);

}  // namespace lexgen::cli

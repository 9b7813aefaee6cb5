// Work that a careless lexer would take quadratic time for.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace lexgen::testing {

struct Task {
  const char* name;
  /// The input is the start, and then the unit again and again.
  const char* start;
  const char* unit;
  /// Returns a sum of what it has seen, which is never 0.
  std::size_t (*run)(const std::string& input);
  std::size_t size = 10'000;  ///< Of the shorter input.
};

const std::vector<Task>& tasks();
Task task_for_threads();

}  // namespace lexgen::testing

// The limits that every subset construction is held to.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "lexgen/support/limits.hpp"
#include "lexgen/support/reporter.hpp"

namespace lexgen {

/// What other work costs, in the time that it takes to follow an edge.
inline constexpr std::size_t kStepsPerState = 100;
inline constexpr std::size_t kStepsPerConstruction = 5000;

struct SubsetCost {
  std::size_t states = 0;
  std::size_t bytes = 0;
  std::size_t steps = 0;
};

/// The message for the rule to blame, if the cost is past a limit.
inline std::optional<std::string> passed_limit(SubsetCost cost, const Limits& limits) {
  if (cost.states > limits.max_states) {
    return over_limit("this rule takes the number of DFA states", limits.max_states,
                      "--max-states");
  }
  if (cost.bytes > limits.max_memory) {
    return over_limit("this rule takes the bytes held by the subset construction",
                      limits.max_memory, "--max-memory");
  }
  if (cost.steps > limits.max_steps) {
    return over_limit("this rule takes the steps of the subset construction", limits.max_steps,
                      "--max-steps");
  }
  return std::nullopt;
}

}  // namespace lexgen

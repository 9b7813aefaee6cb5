// What the fuzz targets share. Each defines fuzz(), which throws or crashes on a fault.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "lexgen/support/limits.hpp"

namespace lexgen::testing {

void fuzz(std::string_view data);

inline void require(bool holds, std::string_view claim) {
  if (!holds) throw std::logic_error("it is not so that " + std::string(claim));
}

/// Low enough that inputs reach them often, and that no input takes long.
inline Limits fuzzing_limits() {
  Limits limits;
  limits.max_nesting = 40;
  limits.max_repeat = 40;
  limits.max_expansion = 5000;
  limits.max_nfa_states = 3000;
  limits.max_states = 600;
  limits.max_memory = 400'000;
  limits.max_steps = 400'000;
  return limits;
}

}  // namespace lexgen::testing

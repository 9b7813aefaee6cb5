// How large a spec may grow. Each limit has a flag of the same name: max_states is --max-states.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace lexgen {

struct Limits {
  std::size_t max_spec_bytes = std::size_t{64} << 20;
  std::size_t max_nesting = 10'000;        ///< Open parentheses, scopes and definitions.
  std::size_t max_repeat = 100'000;        ///< The n of r{n}.
  std::size_t max_expansion = 10'000'000;  ///< Syntax nodes, with definitions pasted in.
  std::size_t max_nfa_states = 10'000'000;
  std::size_t max_states = 1'000'000;
  std::size_t max_memory = std::size_t{512} << 20;  ///< Bytes held by a subset construction.
  std::size_t max_steps = 500'000'000;              ///< Edges followed by a subset construction.

  /// If set, long stages call it now and then with their name and the states made so far.
  std::function<void(std::string_view stage, std::size_t states)> progress;
};

}  // namespace lexgen

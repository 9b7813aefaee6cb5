// Specs and inputs that are made to upset the engines.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {

/// A native spec whose features depend on the seed. Some of its rules skip, push and pop.
std::string random_native_spec(std::uint64_t seed, const std::string& lexer_name);

/// At least `size` bytes of the pieces, with stray bytes, cut pieces and long repeats among them.
std::string mixed_input(Random& random, const std::vector<std::string>& pieces, std::size_t size);

}  // namespace lexgen::testing

// Random texts for the model's specs, and the random choices that they share with the driver.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tests/helpers/random_spec.hpp"

namespace lexgen::model {

using testing::Random;

template <class Choice>
const Choice& pick(Random& random, const std::vector<Choice>& choices) {
  return choices[random.below(choices.size())];
}

/// Small numbers are as likely as large ones.
inline std::size_t any_size(Random& random, std::size_t most_bits) {
  return 1 + random.below(std::size_t{1} << random.below(most_bits + 1));
}

/// Of at least `length` bytes. Each text has its own share of each sort of token, and of
/// parts of `extra`.
std::string random_text(Random& random, std::size_t length, std::string_view extra = {});

/// As UTF-16 or UTF-32 of either byte order, at times with a fault.
std::string widened(Random& random, std::string_view text);

}  // namespace lexgen::model

// One random sequence of calls, on a generated lexer and on the model.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "tests/model/generated/generated.hpp"
#include "tests/model/obvious/rules.hpp"

namespace lexgen::model {

struct Scenario {
  std::uint64_t seed = 0;       ///< Of the texts, and of which calls are made at all.
  std::size_t length = 0;       ///< Of the longest text.
  std::string_view moves;       ///< Each byte is the seed of one move of the caller's.
  std::string_view extra = {};  ///< Parts of it go into the texts.
};

const Rules& rules_of(const Build& build);

/// Returns how many tokens were compared. Throws std::logic_error at the first difference.
std::size_t run(const Build& build, const Scenario& scenario);

}  // namespace lexgen::model

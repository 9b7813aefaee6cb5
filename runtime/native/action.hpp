// A spec's screener words as data.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/native/tags.hpp"

namespace lexgen::runtime {

/// A change of start condition is a word: its verb, plus kChangeVerbs times the target.
enum ChangeVerb : std::uint8_t { kBegin, kPush, kPop, kChangeVerbs };

enum class Convert : std::uint8_t { Nothing, Integer, Real, String, Symbol };

struct Action {
  std::uint32_t kind = kSkipTag;
  Convert convert = Convert::Nothing;
  std::uint8_t base = 10;
  std::uint32_t channel = 0;  ///< From 1; 0 is the parser.
  std::uint32_t code = 0;     ///< The number of its C++ code, from 1.
  std::uint32_t first_change = 0;
  std::uint32_t end_change = 0;
  std::uint32_t pops = 0;  ///< Among those changes.
  std::string_view message = {};
};

}  // namespace lexgen::runtime

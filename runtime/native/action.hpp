// A spec's screener words as data.
//
// The engines report a match by its tag. Tag 0 is a match to skip. A tag below the number of
// kinds is that kind, with nothing more to do, and 1 (Error) is also text that no rule matches.
// The tags after those number the Actions, which the screener has to run.
#pragma once

#include <cstdint>
#include <string_view>

namespace lexgen::runtime {

inline constexpr std::uint32_t kSkipTag = 0;
inline constexpr std::uint32_t kErrorTag = 1;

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
  std::string_view message = {};
};

/// The condition that an action probably leaves behind, for those who scan ahead of it. They
/// know nothing of the stack or of C++ code; `after_pop` has a guess by condition.
template <class Changes, class Guesses>
constexpr std::uint32_t guess_condition(const Action& action, const Changes& changes,
                                        const Guesses& after_pop, std::uint32_t condition) {
  for (std::uint32_t i = action.first_change; i != action.end_change; ++i) {
    const std::uint32_t change = changes[i];
    condition = change % kChangeVerbs == kPop ? after_pop[condition] : change / kChangeVerbs;
  }
  return condition;
}

}  // namespace lexgen::runtime

// Seeded random patterns, specs and inputs. They share a small alphabet, so that rules collide.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace lexgen::testing {

/// SplitMix64, which gives the same numbers with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::size_t below(std::size_t bound);
  bool one_in(std::size_t chances) { return below(chances) == 0; }
  const std::string& pick(const std::vector<std::string>& choices) {
    return choices[below(choices.size())];
  }

 private:
  std::uint64_t state_;
};

/// What a random spec may use beside the regular operators.
struct SpecFeatures {
  bool unicode = false;
  bool set_operators = false;     ///< `{until}`, `{-}`, `{&}` and `{+}`.
  bool trailing_context = false;  ///< `r/s` and `r$`, where `r` is never empty.
  bool input_end = false;         ///< `{end}` in some trailing contexts.
  bool line_start = false;
  bool conditions = false;    ///< `%s A` and `%x B`, which native rules `begin`.
  bool keywords = false;      ///< Literals, some of them caseless, and rules that can host them.
  bool lazy_repeats = false;  ///< They need a `lexer_name`.
  std::size_t most_rules = 6;
  std::string lexer_name = {};  ///< Empty for a classic spec.
};

struct RandomPattern {
  std::string text;
  std::string re2;  ///< The same for RE2, unless it has a set operator.
  bool nullable = false;
};

RandomPattern random_pattern(Random& random, const SpecFeatures& features, std::size_t operators);

/// Rule N has the action `-> RN` if the spec is native, and `{ return N; }` if it is classic.
std::string random_spec(Random& random, const SpecFeatures& features);

/// `characters` from the alphabet of the patterns, with NULs and, for Unicode, ill-formed bytes.
std::string random_input(Random& random, const SpecFeatures& features, std::size_t characters);

/// A pattern of so many words over a, b and c that direct code leaves them to the tables.
std::string many_words(Random& random);

}  // namespace lexgen::testing

// What patterns need to know of Unicode.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/regex/char_set.hpp"

namespace lexgen {

/// Thrown in a build without ICU, by whatever has no answer there.
class NoUnicodeData : public std::runtime_error {
 public:
  explicit NoUnicodeData(const std::string& subject)
      : std::runtime_error(subject +
                           " needs Unicode's data, and this lexgen was built without ICU") {}
};

/// The version that properties and case folding follow, such as "15.0". Empty without ICU.
std::string unicode_version();

/// The characters of `\p{name}`: a general category, a script, a binary property, or
/// `property=value`. Case, blanks, hyphens and underscores in a name do not matter.
std::optional<CharSet> unicode_property(std::string_view name);

/// Whether a valid `name` is an `Age` later than unicode_version().
bool is_age_beyond_data(std::string_view name);

/// The valid names that `name` could be a misspelling of.
std::vector<std::string> unicode_property_names(std::string_view name);

/// Each character that simple case folding changes, ascending, with what it becomes.
std::vector<std::pair<char32_t, char32_t>> simple_case_foldings();

/// A character's small form and its capital, by the simple case mappings. Either may be itself.
std::pair<char32_t, char32_t> small_and_capital(char32_t character);

/// `set` and each character that has the same simple case folding as one in it.
CharSet with_all_cases(const CharSet& set);

}  // namespace lexgen

// What patterns need to know of Unicode.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/regex/char_set.hpp"

namespace lexgen {

/// The version that properties and case folding follow, such as "15.0".
std::string unicode_version();

/// The characters of `\p{name}`: a general category, a script, a binary property, or
/// `property=value`. Case, blanks, hyphens and underscores in a name do not matter.
std::optional<CharSet> unicode_property(std::string_view name);

/// The valid names that `name` could be a misspelling of.
std::vector<std::string> unicode_property_names(std::string_view name);

/// `set` and each character that has the same simple case folding as one in it.
CharSet with_all_cases(const CharSet& set);

}  // namespace lexgen

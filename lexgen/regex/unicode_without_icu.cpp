// What can be said of Unicode without its data.
#ifdef LEXGEN_WITHOUT_ICU

#include <utility>

#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {

std::string unicode_version() { return ""; }

std::optional<CharSet> unicode_property(std::string_view /*name*/) {
  throw NoUnicodeData("a property");
}

bool is_age_beyond_data(std::string_view /*name*/) { return false; }

std::vector<std::string> unicode_property_names(std::string_view /*name*/) { return {}; }

std::vector<std::pair<char32_t, char32_t>> simple_case_foldings() {
  throw NoUnicodeData("intern(fold) under %option unicode");
}

std::pair<char32_t, char32_t> small_and_capital(char32_t character) {
  if (character >= 0x80) throw NoUnicodeData("ignoring case beyond ASCII");
  if (!is_letter(static_cast<char>(character))) return {character, character};
  return {character | 0x20, character & ~char32_t{0x20}};
}

CharSet with_all_cases(const CharSet& set) {
  constexpr char32_t kKelvin = 0x212A;
  constexpr char32_t kLongS = 0x17F;
  std::vector<CharRange> ranges(set.ranges().begin(), set.ranges().end());
  for (const CharRange& range : set.ranges()) {
    if (range.last >= 0x80) throw NoUnicodeData("ignoring case beyond ASCII");
    for (char32_t c = range.first; c <= range.last; ++c) {
      if (!is_letter(static_cast<char>(c))) continue;
      ranges.push_back({c ^ 0x20, c ^ 0x20});
      if ((c | 0x20) == 'k') ranges.push_back({kKelvin, kKelvin});
      if ((c | 0x20) == 's') ranges.push_back({kLongS, kLongS});
    }
  }
  return CharSet(std::move(ranges));
}

}  // namespace lexgen

#endif

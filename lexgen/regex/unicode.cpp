// All data comes from ICU. Its own case closure follows full folding, which joins characters that
// simple folding keeps apart, so the pairs of equivalent characters are collected here.
#include "lexgen/regex/unicode.hpp"

#ifndef LEXGEN_WITHOUT_ICU

#include <unicode/uchar.h>
#include <unicode/uset.h>

#include <algorithm>
#include <map>
#include <utility>

#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

std::optional<CharSet> icu_property(std::string_view property, std::string_view value) {
  const std::u16string wide_property(property.begin(), property.end());
  const std::u16string wide_value(value.begin(), value.end());
  const icu::LocalUSetPointer set(uset_openEmpty());
  UErrorCode status = U_ZERO_ERROR;
  uset_applyPropertyAlias(set.getAlias(), wide_property.c_str(), -1, wide_value.c_str(), -1,
                          &status);
  std::vector<CharRange> ranges;
  for (std::int32_t item = 0; item < uset_getItemCount(set.getAlias()); ++item) {
    UChar32 first = 0;
    UChar32 last = 0;
    const bool is_string =
        uset_getItem(set.getAlias(), item, &first, &last, nullptr, 0, &status) != 0;
    if (is_string) return std::nullopt;
    ranges.push_back({static_cast<char32_t>(first), static_cast<char32_t>(last)});
  }
  if (status > U_ZERO_ERROR) return std::nullopt;
  return CharSet(std::move(ranges)) & CharSet::all(Encoding::Utf8);
}

void add_value_names(UProperty property, const std::string& prefix,
                     std::vector<std::string>& names) {
  if (property == UCHAR_SCRIPT_EXTENSIONS) property = UCHAR_SCRIPT;
  const auto add = [&](UProperty of, std::int32_t value) {
    for (const UPropertyNameChoice choice : {U_LONG_PROPERTY_NAME, U_SHORT_PROPERTY_NAME}) {
      if (const char* name = u_getPropertyValueName(of, value, choice))
        names.push_back(prefix + name);
    }
  };
  for (std::int32_t value = 0; value <= u_getIntPropertyMaxValue(property); ++value) {
    add(property, value);
  }
  if (property != UCHAR_GENERAL_CATEGORY) return;
  for (const std::uint32_t group : {U_GC_L_MASK, U_GC_LC_MASK, U_GC_M_MASK, U_GC_N_MASK,
                                    U_GC_P_MASK, U_GC_S_MASK, U_GC_Z_MASK, U_GC_C_MASK}) {
    add(UCHAR_GENERAL_CATEGORY_MASK, static_cast<std::int32_t>(group));
  }
}

/// The version of `Age=15.1` or `Age=V15_1`, in the first form. ICU takes all else for version 0.
std::optional<std::string> age_in(std::string_view name) {
  const std::size_t equals = name.find('=');
  if (equals == std::string_view::npos ||
      u_getPropertyEnum(std::string(name.substr(0, equals)).c_str()) != UCHAR_AGE) {
    return std::nullopt;
  }
  std::string version(name.substr(equals + 1));
  std::erase(version, ' ');
  if (!version.empty() && to_lower(version[0]) == 'v') version.erase(0, 1);
  std::ranges::replace(version, '_', '.');
  return version;
}

bool is_version(std::string_view text) {
  const auto is_number = [](std::string_view part) {
    return !part.empty() && part.size() <= 2 && std::ranges::all_of(part, is_digit);
  };
  for (std::size_t dot = 0; (dot = text.find('.')) != std::string_view::npos;) {
    if (!is_number(text.substr(0, dot))) return false;
    text.remove_prefix(dot + 1);
  }
  return is_number(text);
}

using CasePair = std::pair<char32_t, char32_t>;

/// Each ordered pair of characters that fold alike, sorted.
std::vector<CasePair> collect_case_pairs() {
  std::map<char32_t, std::vector<char32_t>> by_folding;
  for (const auto& [character, folded] : simple_case_foldings()) {
    by_folding.try_emplace(folded, 1, folded).first->second.push_back(character);
  }
  std::vector<CasePair> pairs;
  for (const auto& [folding, characters] : by_folding) {
    for (const char32_t a : characters) {
      for (const char32_t b : characters) {
        if (a != b) pairs.emplace_back(a, b);
      }
    }
  }
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

}  // namespace

std::string unicode_version() {
  UVersionInfo version;
  u_getUnicodeVersion(version);
  return std::to_string(version[0]) + '.' + std::to_string(version[1]);
}

std::optional<CharSet> unicode_property(std::string_view name) {
  const auto in_name = [](char c) { return is_identifier_part(c) || is_one_of(c, " -=."); };
  if (!std::all_of(name.begin(), name.end(), in_name) || name.ends_with('=')) return std::nullopt;
  const std::size_t equals = name.find('=');
  if (equals == std::string_view::npos) return icu_property(name, "");
  const std::string property(name.substr(0, equals));
  // ICU would search the names of all characters, each time.
  if (u_getPropertyEnum(property.c_str()) == UCHAR_NAME) return std::nullopt;
  if (const std::optional<std::string> age = age_in(name)) {
    return is_version(*age) ? icu_property(property, *age) : std::nullopt;
  }
  return icu_property(property, name.substr(equals + 1));
}

bool is_age_beyond_data(std::string_view name) {
  const std::optional<std::string> age = age_in(name);
  if (!age) return false;
  UVersionInfo asked;
  UVersionInfo known;
  u_versionFromString(asked, age->c_str());
  u_getUnicodeVersion(known);
  return std::pair(asked[0], asked[1]) > std::pair(known[0], known[1]);
}

std::vector<std::string> unicode_property_names(std::string_view name) {
  std::vector<std::string> names;
  if (const std::size_t equals = name.find('='); equals != std::string_view::npos) {
    const std::string property(name.substr(0, equals));
    add_value_names(u_getPropertyEnum(property.c_str()), property + '=', names);
    for (const char* known : {"General_Category", "Script", "Script_Extensions", "Block"}) {
      names.push_back(known + std::string(name.substr(equals)));
    }
    std::erase(names, name);
    return names;
  }
  add_value_names(UCHAR_GENERAL_CATEGORY, "", names);
  add_value_names(UCHAR_SCRIPT, "", names);
  for (int binary = UCHAR_BINARY_START; binary < UCHAR_INT_START; ++binary) {
    const char* known = u_getPropertyName(static_cast<UProperty>(binary), U_LONG_PROPERTY_NAME);
    if (known == nullptr) break;
    if (known != name) names.emplace_back(known);
  }
  names.insert(names.end(), {"Any", "ASCII", "Assigned"});
  return names;
}

std::vector<CasePair> simple_case_foldings() {
  std::vector<CasePair> foldings;
  const CharSet cased = icu_property("Case_Sensitive", "").value_or(CharSet());
  for (const CharRange& range : cased.ranges()) {
    for (char32_t c = range.first; c <= range.last; ++c) {
      const auto folded =
          static_cast<char32_t>(u_foldCase(static_cast<UChar32>(c), U_FOLD_CASE_DEFAULT));
      if (folded != c) foldings.emplace_back(c, folded);
    }
  }
  return foldings;
}

CasePair small_and_capital(char32_t character) {
  const auto value = static_cast<UChar32>(character);
  return {static_cast<char32_t>(u_tolower(value)), static_cast<char32_t>(u_toupper(value))};
}

CharSet with_all_cases(const CharSet& set) {
  static const std::vector<CasePair> pairs = collect_case_pairs();
  std::vector<CharRange> ranges(set.ranges().begin(), set.ranges().end());
  for (const CharRange& range : set.ranges()) {
    auto pair = std::lower_bound(pairs.begin(), pairs.end(), CasePair(range.first, 0));
    for (; pair != pairs.end() && pair->first <= range.last; ++pair) {
      if (pair->second < range.first || pair->second > range.last) {
        ranges.push_back({pair->second, pair->second});
      }
    }
  }
  return CharSet(std::move(ranges));
}

}  // namespace lexgen

#endif

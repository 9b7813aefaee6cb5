// Sets of characters against bit masks, and Unicode's against ICU on every code point.
#include "lexgen/regex/char_set.hpp"

#include <gtest/gtest.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <map>
#include <string>
#include <vector>

#include "lexgen/regex/unicode.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen {
namespace {

CharSet set_of_bits(unsigned bits) {
  std::vector<CharRange> ranges;
  for (char32_t c = 8; c-- > 0;) {
    if ((bits >> c & 1) != 0) ranges.push_back({c, c});
  }
  return CharSet(ranges);
}

template <class Predicate>
CharSet code_points_where(Predicate holds) {
  std::vector<CharRange> ranges;
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    if (U_IS_SURROGATE(c) || !holds(c)) continue;
    const auto character = static_cast<char32_t>(c);
    if (ranges.empty() || ranges.back().last + 1 != character)
      ranges.push_back({character, character});
    ranges.back().last = character;
  }
  return CharSet(ranges);
}

CharSet set_of_pattern(const std::string& pattern) {
  const Ast ast = testing::spec_from("%option unicode\n%%\n" + pattern).rules.at(0).pattern.head;
  return CharSet(ast.ranges);
}

/// Checks `\p{NAME}` for every value of a property that gives each code point one.
void check_partition(UProperty property) {
  std::map<std::int32_t, std::vector<CharRange>> members;
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    auto& ranges = members[u_getIntPropertyValue(c, property)];
    if (!U_IS_SURROGATE(c)) ranges.push_back({static_cast<char32_t>(c), static_cast<char32_t>(c)});
  }
  ASSERT_GE(members.size(), 30U);
  for (const auto& [value, ranges] : members) {
    const CharSet expected(ranges);
    for (const UPropertyNameChoice choice : {U_SHORT_PROPERTY_NAME, U_LONG_PROPERTY_NAME}) {
      const std::string name = u_getPropertyValueName(property, value, choice);
      EXPECT_TRUE(set_of_pattern("\\p{" + name + "}") == expected) << name;
    }
  }
}

TEST(CharSet, TheAlgebraAgreesWithBitMasksOnAllSmallSets) {
  for (unsigned a = 0; a < 128; ++a) {
    for (unsigned b = 0; b < 128; ++b) {
      ASSERT_TRUE((set_of_bits(a) | set_of_bits(b)) == set_of_bits(a | b)) << a << ' ' << b;
      ASSERT_TRUE((set_of_bits(a) & set_of_bits(b)) == set_of_bits(a & b)) << a << ' ' << b;
      ASSERT_TRUE(set_of_bits(a) - set_of_bits(b) == set_of_bits(a & ~b)) << a << ' ' << b;
    }
  }
  EXPECT_EQ(set_of_bits(0b1101110).ranges().size(), 2U);
}

TEST(Unicode, EveryGeneralCategoryAgreesWithIcu) { check_partition(UCHAR_GENERAL_CATEGORY); }

TEST(Unicode, EveryScriptAgreesWithIcu) { check_partition(UCHAR_SCRIPT); }

TEST(Unicode, EveryBinaryPropertyOfTheStandardAgreesWithIcu) {
  for (int each = UCHAR_BINARY_START; each <= UCHAR_EXTENDED_PICTOGRAPHIC; ++each) {
    const auto property = static_cast<UProperty>(each);
    const std::string name = u_getPropertyName(property, U_LONG_PROPERTY_NAME);
    const bool is_icus_own = name.ends_with("_Inert") || name == "Segment_Starter";
    if (is_icus_own) continue;
    EXPECT_TRUE(set_of_pattern("\\p{" + name + "}") ==
                code_points_where([&](UChar32 c) { return u_hasBinaryProperty(c, property) != 0; }))
        << name;
  }
}

TEST(Unicode, GroupsNegationsAndLooseNamesAgreeWithIcu) {
  const auto is_letter = [](UChar32 c) { return (U_GET_GC_MASK(c) & U_GC_L_MASK) != 0; };
  const CharSet letters = code_points_where(is_letter);
  for (const char* pattern : {"\\pL", "\\p{letter}", "\\p{general category=L}", "[^\\P{L}]"}) {
    EXPECT_TRUE(set_of_pattern(pattern) == letters) << pattern;
  }
  EXPECT_TRUE(set_of_pattern("\\P{L}") ==
              code_points_where([&](UChar32 c) { return !is_letter(c); }));
  EXPECT_TRUE(set_of_pattern("\\p{scx=Hira}") == code_points_where([](UChar32 c) {
                return uscript_hasScript(c, USCRIPT_HIRAGANA) != 0;
              }));
  EXPECT_TRUE(set_of_pattern("\\p{Any}") == CharSet::all(Encoding::Utf8));
}

TEST(Unicode, PropertiesThatAreNoSetsOfCharactersAreUnknown) {
  for (const char* name : {"RGI_Emoji", "na=SPACE", "Lu=", "=Lu", "é", "Script"}) {
    EXPECT_FALSE(unicode_property(name).has_value()) << name;
  }
}

TEST(Unicode, CaselessCharactersAreThoseWithTheSameSimpleFolding) {
  std::map<UChar32, std::vector<CharRange>> alike;
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    const UChar32 folded = u_foldCase(c, U_FOLD_CASE_DEFAULT);
    if (folded == c) continue;
    for (const UChar32 each : {c, folded}) {
      alike[folded].push_back({static_cast<char32_t>(each), static_cast<char32_t>(each)});
    }
  }
  for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
    const CharSet single(static_cast<char32_t>(c));
    const auto found = alike.find(u_foldCase(c, U_FOLD_CASE_DEFAULT));
    ASSERT_TRUE(with_all_cases(single) == (found == alike.end() ? single : CharSet(found->second)))
        << c;
  }
}

TEST(Unicode, TheVersionIsThatOfIcu) { EXPECT_EQ(unicode_version(), U_UNICODE_VERSION); }

}  // namespace
}  // namespace lexgen

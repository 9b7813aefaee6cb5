// The packed tables against the automaton that they came from.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "lexgen/compile.hpp"
#include "lexgen/tables/packed/fallback_rows.hpp"
#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "lexgen/tables/packed/width.hpp"
#include "runtime/native/core.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/table_matcher.hpp"

namespace lexgen::testing {
namespace {

void expect_every_transition(const std::string& text) {
  const Spec spec = spec_from(text);
  const Scanner scanner = compile(spec, {});
  const PackedTables& tables = scanner.tables;
  const TablesInMemory view(tables, scanner.keywords, spec.rules.size());
  ASSERT_EQ(tables.check.size(), tables.target.size());
  const std::vector<std::uint8_t> bytes = class_representatives(tables.classes);
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    const ByteClasses& classes = scanner.minimal.classes;
    ASSERT_EQ(classes.of[byte], classes.of[bytes[tables.classes.of[byte]]]) << text;
  }
  for (std::size_t index = 0; index < tables.accept.size(); ++index) {
    const auto state = make_id<StateId>(index);
    ASSERT_LE(tables.row_offset[index] + tables.classes.count, tables.check.size()) << text;
    std::uint32_t links = 0;
    for (std::size_t at = index; tables.fallback[at] != 0; at = tables.fallback[at]) {
      ASSERT_LE(++links, kLongestFallbackChain) << text;
    }
    const bool cuts = index >= scanner.minimal.size();
    ASSERT_TRUE(cuts || tables.accept[index] == number(scanner.minimal.winner(state))) << text;
    for (const std::uint8_t byte : bytes) {
      const std::uint32_t target =
          runtime::Core<TablesInMemory>::yy_step(&view, number(state), byte);
      ASSERT_LT(target, tables.accept.size()) << text;
      ASSERT_TRUE(cuts || target == number(scanner.minimal.step(state, byte))) << text;
    }
  }
}

/// A classic spec, whose keywords stay in the automaton.
std::string words_and_names(std::size_t words) {
  Random random(words);
  std::string text = "%%\n";
  for (std::size_t i = 0; i < words; ++i) {
    for (std::size_t length = 2 + random.below(6); length > 0; --length) {
      text += static_cast<char>('a' + random.below(26));
    }
    text += " ;\n";
  }
  return text + "[a-z_][a-z_0-9]* ;\n";
}

Cut cut_of(const std::string& pattern) {
  return compile(spec_from("%option unicode\n%%\n" + pattern + " ;\n"), {})
      .tables.trailing.at(1)
      .cut;
}

TEST(PackedTables, GiveEveryTransitionOfRandomSpecs) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    expect_every_transition(random_spec(random, {.unicode = seed % 4 == 0,
                                                 .trailing_context = true,
                                                 .line_start = true,
                                                 .conditions = true,
                                                 .keywords = seed % 2 == 1}));
  }
}

TEST(PackedTables, GiveEveryTransitionOfLargeAndOfEmptyAutomata) {
  expect_every_transition(words_and_names(2000));
  expect_every_transition("%option unicode\n%%\n\\p{XID_Start}\\p{XID_Continue}* ;\n");
  expect_every_transition("%%\n");
}

TEST(PackedTables, AFreeSlotMatchesNoneOf256Classes) {
  std::string text = "%%\n";
  for (std::size_t byte = 0; byte < kByteValues; ++byte) {
    const std::string digits = "0123456789abcdef";
    text += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
    text += "+ ;\n";
  }
  ASSERT_EQ(compile(spec_from(text), {}).tables.classes.count, kByteValues);
  expect_every_transition(text);
}

TEST(PackedTables, KeywordPrefixesStoreLittleAndHotStatesNeedNoFallback) {
  const Scanner scanner = compile(spec_from(words_and_names(300)), {});
  const PackedTables& tables = scanner.tables;
  EXPECT_LT(tables.target.size(), scanner.minimal.size() * 3 / 2);
  const StateId start = tables.starts[0].elsewhere;
  EXPECT_EQ(tables.fallback[number(start)], 0U);
  EXPECT_EQ(tables.fallback[number(scanner.minimal.step(start, '_'))], 0U);
}

TEST(PackedTables, ATrailingContextIsSearchedOnlyIfBothSidesVaryInBytes) {
  EXPECT_EQ(cut_of("(ab|é){2}/c+"), Cut::FixedHead);
  EXPECT_EQ(cut_of("\"\"/c+"), Cut::FixedHead);
  EXPECT_EQ(cut_of("a+/(c+){&}(c{3})"), Cut::FixedTail);
  EXPECT_EQ(cut_of("a+$"), Cut::FixedTail);
  EXPECT_EQ(cut_of("a+/b+"), Cut::Search);
  EXPECT_EQ(cut_of("[aé]/[aé]"), Cut::Search);
}

TEST(PackedTables, ATrailingContextIsCutAtTheLongestHeadOnEverySmallString) {
  const std::vector<std::string> strings = all_strings({"a", "b"}, 6);
  const std::vector<std::string> sides = {"a*", "a+b", "[ab]*", "(ab)+", "b|ab", "{until}b", "ab"};
  for (const std::string& head : sides) {
    for (const std::string& tail : sides) {
      const std::string text = std::string("%%\n").append(head).append("/").append(tail) + " ;\n";
      const Spec spec = spec_from(text);
      const Scanner scanner = compile(spec, {});
      const Matcher packed = table_matcher(spec, scanner);
      const Matcher expected = brute_force_matcher(spec);
      for (const std::string& input : std::span(strings).subspan(1)) {
        ASSERT_EQ(packed(input, 0, ConditionId::Initial), expected(input, 0, ConditionId::Initial))
            << text << input;
      }
    }
  }
}

TEST(TableBytes, AnArrayHasTheNarrowestTypeThatHoldsIt) {
  EXPECT_EQ(element_width(std::vector<std::uint32_t>{}), 1U);
  EXPECT_EQ(element_width(std::vector<std::uint32_t>{3, 255}), 1U);
  EXPECT_EQ(element_width(std::vector<std::uint32_t>{256, 3}), 2U);
  EXPECT_EQ(width_of(65'535), 2U);
  EXPECT_EQ(width_of(65'536), 4U);
  EXPECT_EQ(width_of(std::uint64_t{1} << 32U), 8U);
}

TEST(TableBytes, CountsTheClassMapRowsAcceptsAndKeywords) {
  const Scanner scanner = compile(spec_from("%lexer L\n%%\nif -> If\n[a-z]+ -> Name\n"), {});
  const std::size_t by_state = 3 * scanner.minimal.size();
  const std::size_t by_slot = 2 * scanner.tables.target.size();
  const std::size_t starts = 2;
  const std::size_t keyword = 1 + 2 + 8 + 1 + 1;
  EXPECT_EQ(table_bytes(scanner), kByteValues + by_state + by_slot + starts + keyword);
}

}  // namespace
}  // namespace lexgen::testing

// Which fast paths real specs keep, and what is said about those that they lose.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "lexgen/compile.hpp"
#include "lexgen/emit/native/native.hpp"
#include "lexgen/support/format.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

struct Planned {
  explicit Planned(const std::string& text) : spec(spec_from("%lexer L\n" + text)) {}

  const LanePlan& lanes() const { return scanner.lanes.value(); }
  std::size_t header_size() const { return emit_native(spec, scanner, {}).scanner.size(); }

  std::vector<std::string> setbacks() const {
    std::vector<std::string> lines;
    lines.reserve(scanner.setbacks.size());
    for (const auto& [rule, cause] : scanner.setbacks)
      lines.push_back(fmt::format("{} {}", number(rule), cause));
    return lines;
  }

  /// How often a lane that knows its start meets trouble in a text.
  int troubles(std::string_view text) const {
    const LaneTable& table = lanes().table;
    std::uint32_t row = table.starts[1];
    int count = 0;
    for (const char byte : text) {
      const std::uint32_t entry =
          table.entries[row + table.classes.of[static_cast<unsigned char>(byte)]];
      count += (entry & 0xFF) == runtime::kTrouble ? 1 : 0;
      row = entry >> runtime::kEventBits;
    }
    return count;
  }

  Spec spec;
  Scanner scanner = compile(spec, {});
};

std::string unicode_names(int conditions) {
  std::string head = "%option unicode\n";
  std::string rules = "%%\n\\p{XID_Start}\\p{XID_Continue}* -> Name\n\\s+ -> skip\n";
  for (int i = 1; i < conditions; ++i) {
    head += fmt::format("%s C{}\n", i);
    rules += fmt::format("\"{0}\" -> Digit begin(C{0})\n<C{0}>\"/\" -> Slash{0}\n", i);
  }
  return head + rules;
}

TEST(LanePlan, StartConditionsShareTheirUnicodeTables) {
  const Planned one(unicode_names(1));
  const Planned twelve(unicode_names(12));
  EXPECT_TRUE(twelve.lanes().registers);
  EXPECT_LT(twelve.lanes().table.rows(), one.lanes().table.rows() + 30);
  EXPECT_LT(twelve.header_size() * 10, one.header_size() * 13);
}

TEST(LanePlan, ConditionsThatCutDifferentlyNeedNoPass) {
  const Planned xml(
      "%x TAG\n%%\n[^<]+ -> Text\n\"<\" -> Open begin(TAG)\n<TAG>[a-z]+ -> Name\n<TAG>\">\" -> "
      "Close begin(INITIAL)\n");
  EXPECT_FALSE(xml.lanes().events.need_modes());
}

TEST(LanePlan, ASmallSpecGetsTheFastestFormOfEachTable) {
  const std::string rules = "[a-z]+ -> Name\n\":\" -> Colon\n\\s+ -> skip\n";
  const Planned plain("%%\n" + rules);
  EXPECT_TRUE(plain.lanes().events.are_tags);
  EXPECT_EQ(plain.lanes().registers.value().size, runtime::RegisterTable::kSmall);
  const Planned alike("%%\n[a-z]+ -> Value after(Colon)\n" + rules);
  EXPECT_FALSE(alike.lanes().events.need_modes());
}

TEST(LanePlan, AKeywordIsLiftedThoughItIsOffInOneModeOrChangesIt) {
  const Planned words(
      "%s DOT\n%%\n<INITIAL>do -> Do\nif -> If begin(DOT)\nin -> In not_after(Name)\n[a-z]+ -> "
      "Name begin(INITIAL)\n");
  EXPECT_EQ(words.scanner.keywords.slots.size() -
                static_cast<std::size_t>(std::ranges::count(words.scanner.keywords.slots,
                                                            RuleId::None, &KeywordSlot::rule)),
            3U);
  EXPECT_TRUE(words.lanes().registers);
}

TEST(LanePlan, FiveHundredKeywordsOfAFewLengthsKeepTheRegisters) {
  std::string text = "%option caseless\n%%\n";
  for (int i = 0; i < 500; ++i) text += fmt::format("word_{0} -> Kw{0}\n", i);
  const Planned sql(text + "[a-z_][a-z_0-9]* -> Name\n");
  EXPECT_TRUE(sql.lanes().registers && sql.lanes().events.is_complete);
}

TEST(LanePlan, TheWordsOfSqlStayInTheTableAndShareEvents) {
  const Scanner sql = compile(spec_from(read_file(source_dir() / "samples/postgresql.l")), {});
  const LanePlan& lanes = sql.lanes.value();
  EXPECT_TRUE(lanes.events.is_complete && !lanes.table.lacks_keywords);
  EXPECT_FALSE(lanes.events.by_length.empty());
}

TEST(LanePlan, ALaneIsInStepAgainAtOnceAfterABackUp) {
  const Planned dots("%%\n\\d+(\\.\\d+)? -> Number\n\\. -> Dot\n#.* -> skip\n[a-z]+ -> Name\n");
  EXPECT_EQ(dots.troubles("12.a.34.b.56.c"), 3);
}

TEST(LanePlan, BlanksInsideALongerMatchAreNoTrouble) {
  const Planned pair("%%\norder\\s+by -> OrderBy\n[a-z]+ -> Name\n\\s+ -> skip\n");
  EXPECT_EQ(pair.troubles("order  by "), 0);
  const Planned shell("%%\n'[^']*' -> Quoted\n\\S+ -> Word\n\\s+ -> skip\n");
  EXPECT_EQ(shell.troubles("a 'b c d' e "), 0);
}

TEST(LanePlan, AQuoteBetweenDelimitersMisleadsALaneOnlyToTheEndOfItsLine) {
  const std::string rules = "%%\n'[^']*' -> String\n[a-z]+ -> Name\n\\s+ -> skip\n";
  const std::string text = "it's\na ? b ? c ?";
  EXPECT_EQ(Planned(rules).troubles(text), 0);
  const Planned delimited(rules + "\"<\" -> skip until(\">\")\n");
  EXPECT_EQ(delimited.troubles(text), 3);
  EXPECT_THAT(delimited.setbacks(), ElementsAre("4 is repaired at each match, on to its closer"));
}

TEST(LanePlan, AnyByteThatOpensAndClosesFreeTextIsAQuote) {
  const auto troubles = [](const std::string& string_rule, const std::string& text) {
    return Planned("%%\n" + string_rule +
                   " -> String\n[a-z]+ -> Name\n\\s+ -> skip\n\"<\" -> skip until(\">\")\n")
        .troubles(text);
  };
  EXPECT_EQ(troubles("\"|\"[^|]*\"|\"", "|a\nb "), 1);
  EXPECT_EQ(troubles("\\$([^$\\\\]|\\\\.)*\\$", "$a\nb "), 1);
  EXPECT_EQ(troubles("\"(\"[^)]*\")\"", "(a\nb "), 0);
}

/// Words with marks after any letter, which makes several copies of the large classes.
constexpr std::string_view kUnicodeWords = R"(%option unicode
letter  \pL\p{WB=Extend}*
digit   \p{Nd}\p{WB=Extend}*
%%
{digit}+                   -> Number
({letter}|{digit})+        -> Word
{letter}+("'"{letter}+)+   -> Elision
{letter}+("-"{letter}+)+   -> Compound
{letter}+("."{letter}+)+   -> Host
"#"{letter}+               -> Tag
"@"{letter}+               -> Mention
"$"{letter}+               -> Ticker
{letter}+("_"{letter}+)+   -> Name
(?s:.)                     -> skip
)";

TEST(LanePlan, ASpecOfManyUnicodeClassesGetsASmallTableForCharactersOfTwoBytes) {
  const Planned words{std::string(kUnicodeWords)};
  ASSERT_GT(words.scanner.minimal.transitions.size(), kMostLaneMoves);
  EXPECT_LT(words.lanes().table.entries.size(), 40'000U);
  EXPECT_TRUE(words.lanes().registers && words.lanes().registers->is_ascii_only);
  EXPECT_EQ(words.troubles("It's 12 well-known #tags, a.b café слово λόγος "), 0);
  EXPECT_GT(words.troubles("a 言葉 b "), 0);
  EXPECT_THAT(words.setbacks(), ElementsAre(HasSubstr("past U+07FF are repaired")));
}

TEST(LanePlan, ASpecOfStillMoreUnicodeClassesGetsATableForAscii) {
  const Planned words("%option unicode\n%%\n\\pL{1,60} -> Word\n\" \" -> skip\n");
  EXPECT_LT(words.lanes().table.entries.size(), 500U);
  EXPECT_EQ(words.troubles("plain words "), 0);
  EXPECT_EQ(words.troubles("un café noir "), 2);
  EXPECT_THAT(words.setbacks(), ElementsAre(HasSubstr("past ASCII are repaired")));
}

TEST(LanePlan, ATableForSomeCharactersKeepsKeywordsAndModes) {
  std::string text = "%s TAIL\n" + std::string(kUnicodeWords);
  text.insert(text.find("%%\n") + 3,
              "if -> If begin(TAIL)\nfür -> For\n<TAIL>do -> Do\nin -> In after(Number)\n");
  const Planned words(text);
  EXPECT_TRUE(words.lanes().table.coverage != Coverage::AllBytes && words.lanes().registers);
  EXPECT_FALSE(words.lanes().table.lacks_keywords);
  EXPECT_EQ(words.troubles("do if do 1 in in "), 0);
}

TEST(LanePlan, ATrailingContextOfOneCharacterIsNoTrouble) {
  const Planned tails(
      "%option unicode\n%%\n[a-z]+/[^a-z=] -> Word\n\\d+/\"..\" -> From\n\\d+ -> Number\n[ .(] -> "
      "Mark\n");
  EXPECT_EQ(tails.troubles("ab(cd 12 e.f "), 0);
  EXPECT_EQ(tails.troubles("1..2 "), 1);
  EXPECT_THAT(tails.setbacks(), ElementsAre(HasSubstr("2 is repaired at each match")));
}

TEST(LanePlan, OnlyATokenThatIsCutOtherwiseAfterSomeKindsIsRepaired) {
  const Planned script(
      "%%\n\\n -> Semicolon after(Name)\n\" \"+ -> skip\n\\n -> skip\n"
      "\"/\"[a-z]+\"/\" -> Regex not_after(Name)\n\"/\" -> Slash\n[a-z]+ -> Name\n\"(\" -> Open "
      "pop\n");
  EXPECT_TRUE(script.lanes().events.need_modes());
  EXPECT_THAT(script.setbacks(), ElementsAre(HasSubstr("4 is repaired where")));
}

TEST(LanePlan, AConditionForIndentationJoinsTheFamilyOfTheRestOfTheLine) {
  const Planned lines(
      "%option unicode\n%x LINE\n%%\n\" \"*/[^ \\n] -> Indent begin(LINE)\n\\n -> Blank\n"
      "<LINE>{\n\" \"+ -> skip\n\\pL+ -> Name\n\\n -> Newline begin(INITIAL)\n}\n");
  EXPECT_TRUE(lines.lanes().events.need_modes());
  EXPECT_EQ(lines.troubles("ab cd\nef\n  gh\nij\n"), 0);
  EXPECT_THAT(lines.setbacks(), ElementsAre());
}

TEST(LanePlan, TheRuleWithMostStatesIsBlamedForATableThatIsTooLarge) {
  std::string doubles = "aa";
  for (char first = 'a'; first <= 'z'; ++first) {
    for (char second = 'a'; second <= 'z'; ++second)
      doubles += fmt::format("|{0}{1}{0}{1}", first, second);
  }
  const Planned wide("%%\n0 -> Zero\n" + doubles + " -> Double\n");
  EXPECT_FALSE(wide.lanes().registers);
  EXPECT_THAT(wide.setbacks(), ElementsAre(AllOf(::testing::StartsWith("2 has"),
                                                 HasSubstr("too many for the registers"))));
}

}  // namespace
}  // namespace lexgen::testing

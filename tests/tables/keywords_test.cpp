// Which literal rules leave the automaton, and that nothing shows when they do.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "lexgen/compile.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/table_matcher.hpp"

namespace lexgen::testing {
namespace {

using RuleNumbers = std::vector<std::uint32_t>;

Scanner compile_with(Spec spec, KeywordPlacement placement) {
  spec.options.keywords = placement;
  return compile(spec, {});
}

RuleNumbers lifted_rules(const Scanner& scanner) {
  RuleNumbers rules;
  for (const KeywordSlot& slot : scanner.keywords.slots) {
    if (slot.rule != RuleId::None) rules.push_back(number(slot.rule));
  }
  std::sort(rules.begin(), rules.end());
  return rules;
}

/// Also checks that the tokens stay the same, on every transition of the whole automaton.
RuleNumbers lifted_from(const std::vector<std::string>& patterns, const std::string& options = "") {
  std::string text = options + "%x X\n%%\n";
  for (const std::string& pattern : patterns) text += pattern + " ;\n";
  const Spec spec = spec_from(text);
  const Scanner scanner = compile_with(spec, KeywordPlacement::Screener);
  const Dfa whole = plain_automaton(spec);
  const Matcher plain = plain_matcher(spec);
  const Matcher screened = table_matcher(spec, scanner);
  for (const ConditionId condition : {ConditionId{0}, ConditionId{1}}) {
    for (const std::string& input :
         covering_inputs(whole, whole.starts[number(condition)].line_start)) {
      EXPECT_EQ(screened(input, 0, condition), plain(input, 0, condition)) << text << input;
      EXPECT_EQ(screened(' ' + input, 1, condition), plain(' ' + input, 1, condition)) << text;
    }
  }
  return lifted_rules(scanner);
}

TEST(Keywords, ALiteralIsLiftedHoweverItIsSpelled) {
  EXPECT_EQ(lifted_from({"if", "\"do\"", "[t][o]", "e{3}", "\\x61s", "(or|or)", "(i.){&}(.n)",
                         "[a-c]", "c*d", "[a-z]+"}),
            (RuleNumbers{1, 2, 3, 4, 5, 6, 7}));
  EXPECT_EQ(lifted_from({"für", "\\p{Ll}+"}, "%option unicode\n"), RuleNumbers{1});
}

TEST(Keywords, AListOfWordsIsLiftedWholeOrNotAtAll) {
  EXPECT_EQ(lifted_from({"as|assert|False|for", "co_(await|yield)", "[A-Za-z_]+"}),
            (RuleNumbers{1, 1, 1, 1, 2, 2}));
  EXPECT_EQ(lifted_from({"(?i:if|in)", "[A-Za-z]+"}), (RuleNumbers{1, 1}));
  EXPECT_EQ(lifted_from({"if|\"+\"", "do|a{16}", "to|12", "[a-z]+", "[0-9]+"}), RuleNumbers{});
  EXPECT_EQ(lifted_from({"if", "if|do", "[a-z]+"}), RuleNumbers{1});
}

TEST(Keywords, ByDefaultNoWordStandsBehindBlanksAndNoListOfSignsIsLifted) {
  const Spec spec = spec_from(R"(%lexer L
%%
\n        -> Newline
"+"|"++"  -> Plus
if|do     -> Keyword
[ \n]+    -> skip
[-+]+     -> Sign
[a-z]+    -> Name
)");
  EXPECT_EQ(lifted_rules(compile_with(spec, KeywordPlacement::Auto)), (RuleNumbers{3, 3}));
  EXPECT_EQ(lifted_rules(compile_with(spec, KeywordPlacement::Screener)),
            (RuleNumbers{1, 2, 2, 3, 3}));
}

TEST(Keywords, AWordThatTakesIllFormedBytesStays) {
  const Spec spec = spec_from(
      "%lexer L\n%option unicode ill-formed=replace\n%%\na\\x{FFFD} -> Odd\nif -> If\n[^ ]+ -> "
      "Name\n");
  EXPECT_EQ(lifted_rules(compile_with(spec, KeywordPlacement::Screener)), RuleNumbers{2});
}

TEST(Keywords, AWordHasFromOneToFifteenBytes) {
  EXPECT_EQ(lifted_from({"a", "a{15}", "a{16}", "\"\"", "a*"}), (RuleNumbers{1, 2}));
  EXPECT_EQ(lifted_from({"\\0", "\\0\\0", "\\0+"}), (RuleNumbers{1, 2}));
}

TEST(Keywords, AWordNeedsALaterRuleThatTakesItsText) {
  EXPECT_EQ(lifted_from({"if", "\"+=\"", "[a-z]+", "do", "."}), RuleNumbers{1});
}

TEST(Keywords, WordsMayStandBehindDifferentHosts) {
  EXPECT_EQ(lifted_from({"if", "0", "[a-z]+", "[0-9]+"}), (RuleNumbers{1, 2}));
}

TEST(Keywords, OfTwoEqualWordsOnlyOneIsLifted) {
  EXPECT_EQ(lifted_from({"if", "<X>if", "[a-z]+", "<X>[a-z]+"}), RuleNumbers{1});
}

TEST(Keywords, NeitherAWordNorItsHostMayHaveATrailingContext) {
  EXPECT_EQ(lifted_from({"i/f", "[a-z]+"}), RuleNumbers{});
  EXPECT_EQ(lifted_from({"if", "do", "[a-z]+/f", "[a-z]+"}), RuleNumbers{2});
}

TEST(Keywords, AWordStaysIfItsHostAlsoWinsWhereItIsNotActive) {
  EXPECT_EQ(lifted_from({"if", "<*>do", "<*>[a-z]+"}), RuleNumbers{2});
  EXPECT_EQ(lifted_from({"^if", "do", "[a-z]+"}), RuleNumbers{2});
  EXPECT_EQ(lifted_from({"^if", "^[a-z]+", "[a-z]+"}), RuleNumbers{1});
}

TEST(Keywords, AWordStaysIfItsHostDependsOnTheStart) {
  EXPECT_EQ(lifted_from({"<*>if", "[a-z]+", "<X>[a-z]+"}), RuleNumbers{});
  EXPECT_EQ(lifted_from({"if", "^[a-z]+", "[a-z]+"}), RuleNumbers{});
}

TEST(Keywords, ACaselessWordNeedsAHostForEverySpelling) {
  EXPECT_EQ(lifted_from({"if", "x_1", "[a-z_0-9]+"}, "%option caseless\n"), (RuleNumbers{1, 2}));
  EXPECT_EQ(lifted_from({"[iI][fF]", "(d|D)(o|O)", "[a-zA-Z]+"}), (RuleNumbers{1, 2}));
  EXPECT_EQ(lifted_from({"(?i:if)", "[a-z]+"}), RuleNumbers{});
  EXPECT_EQ(lifted_from({"if|IF", "[a-zA-Z]+"}), (RuleNumbers{1, 1}));
  EXPECT_EQ(lifted_from({"[@`]", "."}), (RuleNumbers{1, 1}));
}

TEST(Keywords, TheTableIsCaselessOnlyIfThatLiftsMore) {
  EXPECT_EQ(lifted_from({"if", "do", "(?i:to)", "[a-zA-Z]+"}), (RuleNumbers{1, 2}));
  EXPECT_EQ(lifted_from({"if", "(?i:do)", "(?i:to)", "[a-zA-Z]+"}), (RuleNumbers{2, 3}));
}

TEST(Keywords, ThePlacementAndRejectDecideWhetherAnyAreLifted) {
  const Spec native = spec_from("%lexer L\n%%\nif -> If\n[a-z]+ -> Name\n");
  EXPECT_EQ(lifted_rules(compile_with(native, KeywordPlacement::Dfa)), RuleNumbers{});
  EXPECT_EQ(lifted_rules(compile_with(native, KeywordPlacement::Screener)), RuleNumbers{1});
  EXPECT_EQ(compile_with(native, KeywordPlacement::Screener).minimal.size() - 1, 2U);
  const Spec rejecting = spec_from("%%\nif REJECT;\n[a-z]+ ;\n");
  EXPECT_EQ(lifted_rules(compile_with(rejecting, KeywordPlacement::Screener)), RuleNumbers{});
}

TEST(Keywords, BothPlacementsAgreeOnRandomSpecs) {
  const std::vector<std::string> words = all_strings({"a", "b", "A", "B"}, 3);
  std::size_t lifted = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const std::string text = random_spec(random, {.trailing_context = seed % 2 == 0,
                                                  .line_start = seed % 3 == 0,
                                                  .conditions = seed % 5 < 2,
                                                  .keywords = true,
                                                  .most_rules = 8});
    const Spec spec = spec_from(text);
    const Scanner screened = compile_with(spec, KeywordPlacement::Screener);
    const Scanner whole = compile_with(spec, KeywordPlacement::Dfa);
    if (screened.keywords.slots.empty()) continue;
    lifted += lifted_rules(screened).size();
    for (std::size_t index = 0; index < spec.conditions.size(); ++index) {
      const auto condition = make_id<ConditionId>(index);
      for (const std::string& word : words) {
        const std::string input = std::string(word).append(" ").append(word) + '\n';
        ASSERT_EQ(tokenise(spec, table_matcher(spec, screened), input, condition),
                  tokenise(spec, table_matcher(spec, whole), input, condition))
            << text << input;
      }
    }
  }
  EXPECT_GT(lifted, 200U);
}

TEST(Keywords, TheHashFindsEachOfManySimilarWordsAndNoOther) {
  for (const std::size_t count : {1U, 2U, 3U, 7U, 64U, 5000U}) {
    const auto word = [](std::size_t i) { return std::string(i % 11, 'w') + std::to_string(i); };
    std::string text = "%%\n";
    for (std::size_t i = 0; i < count; ++i) text += word(i) + " ;\n";
    const Spec spec = spec_from(text + "[w0-9]+ ;\n");
    const Scanner scanner = compile_with(spec, KeywordPlacement::Screener);
    ASSERT_EQ(lifted_rules(scanner).size(), count);
    EXPECT_LE(scanner.keywords.slots.size(), count + count / 4 + 2);
    const Matcher screened = table_matcher(spec, scanner);
    for (std::size_t i = 0; i < 2 * count; ++i) {
      // The key is loaded in one way near the end of the input, and in another before.
      const std::string input = word(i) + std::string(i % 2 * 16, ' ');
      ASSERT_EQ(number(screened(input, 0, ConditionId::Initial).rule), std::min(i, count) + 1);
    }
  }
}

TEST(Keywords, WordsThatNoHashTellsApartGiveAnEmptyTable) {
  const Keyword word = {"if", RuleId{1}, RuleId{2}};
  EXPECT_TRUE(hash_keywords({false, {word, word}}).slots.empty());
}

}  // namespace
}  // namespace lexgen::testing

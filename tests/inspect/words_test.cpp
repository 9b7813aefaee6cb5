// What --scan, --trace, the dumps and --compare make of groups, `{end}` and the screener words.
#include <gmock/gmock.h>

#include "lexgen/inspect/scan/interpreter.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string spec_with(const std::string& rules) {
  const bool has_condition = rules.find("<S>") != std::string::npos;
  return (has_condition ? "%lexer L\n%x S\n%%\n" : "%lexer L\n%%\n") + rules;
}

class InspectedWords : public ::testing::Test, public Workspace {
 protected:
  std::string output(const std::string& flags, const std::string& rules,
                     std::string_view input = "") const {
    write("a.l", spec_with(rules));
    const RunResult result = run("lexgen " + flags + " a.l", input);
    return result.out + result.err;
  }

  std::string compared(const std::string& first, const std::string& second) const {
    write("b.l", spec_with(second));
    return output("--compare b.l", first);
  }
};

TEST_F(InspectedWords, TheEndOfTheInputMatchesAsBruteForceSaysHoweverTheInputIsCut) {
  const SpecFeatures features = {.trailing_context = true, .input_end = true, .lexer_name = "L"};
  const std::vector<std::string> texts = all_strings({"a", "b", "\n"}, 3);
  Random random(11);
  for (int specs = 0; specs < 30;) {
    const Spec spec = spec_from(random_spec(random, features));
    const auto has_end = [](const Rule& rule) { return rule.pattern.has_end(); };
    if (std::ranges::none_of(spec.rules, has_end)) continue;
    ++specs;
    const Scanner scanner = compile(spec, {});
    for (const std::string& text : texts) {
      const std::vector<OracleToken> expected = tokenise(spec, brute_force_matcher(spec), text);
      for (std::size_t cuts = 0; 2 * cuts < std::size_t{1} << text.size(); ++cuts) {
        std::size_t offset = 0;
        const auto read = [&](char* buffer, std::size_t /*size*/) {
          std::size_t count = 1;
          while (offset + count < text.size() && (cuts >> (offset + count - 1) & 1) == 0) ++count;
          count = text.copy(buffer, count, offset);
          offset += count;
          return count;
        };
        std::vector<OracleToken> found;
        interpret(spec, scanner, ConditionId::Initial, read, [&](const ScannedMatch& match) {
          found.push_back({match.rule, match.token.offset, match.token.text.size()});
        });
        ASSERT_EQ(found, expected) << spec.source.text() << text;
      }
    }
  }
}

TEST_F(InspectedWords, JsonHasTheGroupsThatTookPartAndAWordForInfinity) {
  EXPECT_THAT(
      output("--scan - --format=json", "(?<value>[-0-9e]+)(?<f>f)? -> R float(inf)\n", "-1e999"),
      HasSubstr(R"("value": "-inf", "groups": {"value": "-1e999"}})"));
}

TEST_F(InspectedWords, FloatReadsTheWordsForInfinityAndNan) {
  const std::string rules = "[-a-zA-Z]+ -> R float\n";
  EXPECT_THAT(output("--scan -", rules, "-Infinity"), HasSubstr("= -inf"));
  EXPECT_THAT(output("--scan - --format=json", rules, "inf"), HasSubstr(R"("value": "inf")"));
  EXPECT_THAT(output("--scan -", rules, "NaN"), HasSubstr("= nan"));
  EXPECT_THAT(output("--scan - --format=json", rules, "nan"), HasSubstr(R"("value": null)"));
}

TEST_F(InspectedWords, ATraceFollowsEachOfThem) {
  const std::string rules =
      "a -> A\nb -> B after(A)\nc/{end} -> C\n\"(\" -> D until(\")\")\n"
      "\"<\" -> continue begin(S)\n<S>\">\" -> E begin(INITIAL)\n";
  EXPECT_THAT(output("--scan - --trace", rules, "ab(x)<>c"),
              AllOf(HasSubstr("INITIAL after A"), HasSubstr("goes on from there to its closer"),
                    HasSubstr("(piece)"), HasSubstr("that 1 byte of pieces began"),
                    HasSubstr("rule 6 (E) wins"), HasSubstr("  {end}  ")));
  EXPECT_THAT(output("--scan - --trace", rules, "(x"), HasSubstr("ends before its closer"));
  EXPECT_THAT(output("--scan - --trace", rules, "<"), HasSubstr("no rule has completed"));
}

TEST_F(InspectedWords, TheDumpsShowGroupsAndTheEnd) {
  const std::string rules = "(?<x>ab)c/{end} -> A\n";
  EXPECT_THAT(output("--dump=ast", rules),
              HasSubstr("    group x\n      concatenate\n        a\n"));
  for (const std::string stage : {"classes", "nfa", "min", "grammar"}) {
    EXPECT_THAT(output("--dump=" + stage, rules), HasSubstr(" {end}")) << stage;
  }
  EXPECT_THAT(output("--dump=min --format=json", rules), HasSubstr(R"("end": )"));
}

TEST_F(InspectedWords, ARuleWithAfterShadowsNoneAndOneWithTheEndCanBeShadowed) {
  EXPECT_EQ(output("--check", "a -> A after(B)\na -> B\na/{end} -> C\n"), "");
  EXPECT_THAT(output("--check", "a/(b|{end}) -> A\na/{end} -> B\n"),
              HasSubstr("rule 1 takes \"a\""));
}

TEST_F(InspectedWords, CompareJudgesAfterAndSaysWhatItLeavesOut) {
  const std::string by_kind = "a -> A\nb -> B after(A)\n(?s:.) -> C\n";
  EXPECT_EQ(compared(by_kind,
                     "<*>a -> A begin(S)\n<S>b -> B begin(INITIAL)\n"
                     "<*>(?s:.) -> C begin(INITIAL)\n"),
            "a.l and b.l tokenise every input alike, by kinds\n");
  EXPECT_THAT(compared(by_kind, "a -> A\nb -> B after(A, B)\n(?s:.) -> C\n"),
              StartsWith("a.l and b.l differ on \"abb\""));
  EXPECT_THAT(compared("a -> A until(\"b\")\n", "a -> A until(\"c\")\n"),
              AllOf(HasSubstr("in what can be judged"), HasSubstr("not judged: where until")));
  EXPECT_THAT(compared("a -> A until(\"b\")\n", "a[^b]*b -> A\n"),
              HasSubstr("not judged: all else"));
  EXPECT_THAT(compared("\\d+ -> Int int\nb -> B after(Error)\n(?s:.) -> C\n",
                       "\\d+ -> Int int\n(?s:.) -> C\n"),
              AllOf(HasSubstr("in what can be judged"), HasSubstr("whose value word fails")));
  EXPECT_THAT(compared("a/{end} -> A\nb -> B\n", "a/{end} -> A\n"), HasSubstr("differ on \"b\""));
}

}  // namespace
}  // namespace lexgen::testing

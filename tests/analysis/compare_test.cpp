// --compare: its exact words, and on random pairs of specs its verdict against plain scanning.
#include "lexgen/inspect/compare/compare.hpp"
#include "lexgen/support/format.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "lexgen/inspect/scan/interpreter.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "tests/analysis/printed_example.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

std::string verdict(const std::string& first, const std::string& second,
                    Format format = Format::Text, const Limits& limits = {}) {
  Spec one = spec_from(first);
  Spec other = spec_from(second);
  one.source = Source("a.l", first);
  other.source = Source("b.l", second);
  std::ostringstream out;
  const bool alike = write_comparison(out, one, other, limits, format);
  EXPECT_EQ(alike,
            out.str().find(format == Format::Text ? " alike," : "true") != std::string::npos);
  return out.str();
}

std::string native(const std::string& rules, const std::string& declarations = "") {
  return "%lexer L\n" + declarations + "%%\n" + rules;
}

constexpr std::string_view kAlike = "a.l and b.l tokenise every input alike, by kinds\n";

TEST(Compare, ShowsAShortestInputAndBothResults) {
  EXPECT_EQ(verdict(native("[a-z]+ -> Name\n[0-9]+ -> Number int\n"),
                    native("[a-z][a-z0-9]* -> Name\n[0-9]+ -> Number int\n")),
            R"(a.l and b.l differ on "a0"
a.l gives
  1:1     Name     "a"
  1:2     Number   "0"  = 0
b.l gives
  1:1     Name     "a0"
)");
}

TEST(Compare, GoesByKindsInNativeSpecsAndByRuleNumbersInClassicOnes) {
  EXPECT_EQ(verdict(native("a -> A\nb|c -> B\n"), native("c -> B\nb -> B\na -> A\n")), kAlike);
  EXPECT_TRUE(verdict("%%\na\nb\n", "%%\nb\na\n").starts_with("a.l and b.l differ on \"a\""));
  EXPECT_EQ(verdict("%%\n(a|b)*\n", "%%\n(a*b*)+\n"),
            "a.l and b.l tokenise every input alike, by rule numbers\n");
}

TEST(Compare, TakesOnlyThePatternsOfANativeSpecToAClassicOne) {
  EXPECT_EQ(verdict("%%\n[ ]+\na\n", native("[ ]+ -> skip\na -> A\n")),
            "a.l and b.l tokenise every input alike, by rule numbers\n");
}

TEST(Compare, DoesNotSeeHowSkippedTextIsCut) {
  EXPECT_EQ(verdict(native("[ ]+ -> skip\na -> A\n"), native("[ ] -> skip\na -> A\n")), kAlike);
}

TEST(Compare, FindsThatAConditionDoesTheWorkOfARuleButForAnOpenComment) {
  const std::string by_rule = "\"/*\"{until}\"*/\" -> skip\n";
  const std::string by_condition = native(
      "\"/*\" -> skip begin(C)\n<C>\"*/\" -> skip begin(INITIAL)\n<C>.|\\n -> skip\n", "%x C\n");
  EXPECT_TRUE(verdict(native(by_rule), by_condition).starts_with("a.l and b.l differ on \"/*\""));
  EXPECT_EQ(
      verdict(native(by_rule + "\"/*\"(((?s:.*)){-}((?s:.*\"*/\".*))) -> skip\n"), by_condition),
      kAlike);
}

TEST(Compare, ProvesNestingToAnyDepthIfBothSpecsNestInStep) {
  const auto nested = [](const std::string& name, const std::string& rest) {
    return native(
        fmt::format("<*>\"(\" -> skip push({0})\n<{0}>\")\" -> skip pop\n<{0}>{1} -> skip\n", name,
                    rest),
        "%x " + name + '\n');
  };
  EXPECT_EQ(verdict(nested("A", "[^()]"), nested("B", "[^()]+")), kAlike);
}

TEST(Compare, AdmitsToABoundOnNestingOtherwise) {
  EXPECT_EQ(
      verdict(native("a -> A push(INITIAL)\n"), native("a -> A\n")),
      std::string(kAlike) + "not judged: input that nests start conditions more than 6 deep\n");
}

TEST(Compare, SeesWhereATrailingContextIsCut) {
  EXPECT_TRUE(verdict("%%\na/bc\n", "%%\nab/c\n").starts_with("a.l and b.l differ on \"abc\""));
  EXPECT_EQ(verdict(native("a+/a*b -> A\n"), native("a+/b -> A\n")), kAlike);
}

TEST(Compare, ReachesTheMiddleOfALineByAWholeInput) {
  EXPECT_TRUE(verdict("%%\n^a\n", "%%\na\n").starts_with("a.l and b.l differ on \"aa\"\n"));
}

TEST(Compare, SeesChannelsAndTheEndOfTheInput) {
  EXPECT_TRUE(
      verdict(native("a -> A\n"), native("a -> A channel(c)\n")).ends_with("on channel c\n"));
  EXPECT_TRUE(verdict(native("a -> A\n"), native("a -> A\n<<EOF>> -> Done\n"))
                  .starts_with("a.l and b.l differ on \"\"\na.l gives\n  no tokens\n"));
}

TEST(Compare, KeepsAnExampleFromBeingTakenForAByteOrderMark) {
  EXPECT_TRUE(verdict(native("\\x{FEFF} -> A\n", "%option unicode\n"),
                      native("\\x{FEFF} -> B\n", "%option unicode\n"))
                  .ends_with("B        \"\\xef\\xbb\\xbf\"\n"));
}

TEST(Compare, LooksIntoConditionsThatOnlyCodeEnters) {
  EXPECT_TRUE(verdict("%x S\n%%\n<S>a\n", "%x S\n%%\n<S>b\n")
                  .starts_with("a.l and b.l differ on \"a\" in S\n"));
}

TEST(Compare, SaysWhatItCannotJudge) {
  EXPECT_EQ(verdict("%x S\n%%\na REJECT;\n", "%%\na\n"),
            R"(a.l and b.l tokenise every input alike, by rule numbers
not judged: what the C or C++ actions do
not judged: the matches after a REJECT
not judged: code entering S, which only one spec has
)");
  EXPECT_EQ(verdict(native("1 -> A int\n"), native("1 -> A float\n")),
            std::string(kAlike) + "not judged: values, which some tokens convert differently\n");
  for (const char* option :
       {"%option tab=4\n", "%option newline=any\n", "%option columns=utf16\n"}) {
    EXPECT_EQ(verdict(native("a -> A\n"), native("a -> A\n", option)),
              std::string(kAlike) +
                  "not judged: lines and columns, for which the specs have different options\n");
  }
}

TEST(Compare, PrintsJsonThatLosesNoByte) {
  EXPECT_EQ(
      verdict("%%\n\\xff\n", "%%\n(a){-}(a)\n", Format::Json),
      R"({"version": 1, "alike": false, "by": "rule numbers", "start": "INITIAL", "input": "�", "bytes": [255],
 "first": [
  {"rule": 1, "offset": 0, "length": 1, "line": 1, "column": 1, "text": "�"}],
 "second": [
  {"rule": 0, "offset": 0, "length": 1, "line": 1, "column": 1, "text": "�"}], "not_judged": []}
)");
}

TEST(Compare, StopsAtTheLimitOnStates) {
  const std::string first = native("(a{7})+ -> skip\na -> skip\n");
  const std::string second = native("(a{11})+ -> skip\na -> skip\n");
  EXPECT_EQ(verdict(first, second), kAlike);
  Limits limits;
  limits.max_states = 30;
  EXPECT_THROW(verdict(first, second, Format::Text, limits), SpecError);
}

TEST(Compare, GivesItsVerdictAsTheStatus) {
  const Workspace workspace;
  workspace.write("a.l", "%%\na+\n");
  workspace.write("b.l", "%%\naa*\n");
  workspace.write("c.l", "%%\naa?\n");
  EXPECT_EQ(workspace.run("lexgen --compare b.l a.l").status, 0);
  EXPECT_EQ(workspace.run("lexgen --compare c.l a.l").status, 1);
  EXPECT_EQ(workspace.run("lexgen --compare b.l --format=dot a.l").status, 2);
}

/// What a user sees of a scan.
struct Observer {
  Spec spec;
  Scanner scanner = compile(spec, {});

  std::string tokens(std::string_view text, ConditionId start) const {
    std::string seen;
    const auto read = [&](char* buffer, std::size_t size) {
      const std::size_t count = text.copy(buffer, size);
      text.remove_prefix(count);
      return count;
    };
    interpret(spec, scanner, start, read, [&](const ScannedMatch& match) {
      if (match.is_skipped) return;
      const std::string name = spec.is_native() ? spec.kinds[number(match.token.kind)]
                                                : std::to_string(number(match.rule));
      seen += fmt::format("{} at {}+{}; ", name, match.token.offset, match.token.text.size());
    });
    return seen;
  }
};

/// Few letters, kinds and conditions, so that a small change often leaves the tokens as they were.
std::string random_rule(Random& random, bool is_native) {
  static const std::vector<std::string> scopes = {"", "", "<*>", "<S>"};
  static const std::vector<std::string> atoms = {"a", "a", "b", "b", "[ab]", "\\n", ".", "(ab|b)"};
  static const std::vector<std::string> repeats = {"", "", "", "+", "*", "?"};
  static const std::vector<std::string> outcomes = {"skip", "skip", "A", "A", "B", "error(\"x\")"};
  static const std::vector<std::string> changes = {" begin(S)", " begin(INITIAL)", " push(S)",
                                                   " pop", " pop begin(S)"};
  const auto pattern = [&] {
    std::string text;
    for (std::size_t i = random.below(3); i < 3; ++i) {
      text += random.pick(atoms);
      text += random.pick(repeats);
      if (random.one_in(2)) break;
    }
    return text;
  };
  std::string rule = random.pick(scopes);
  rule += random.one_in(6) ? "^" : "";
  rule += pattern();
  if (random.one_in(4)) rule += '/' + pattern();
  if (is_native) rule += " -> " + random.pick(outcomes);
  if (is_native && random.one_in(4)) rule += random.pick(changes);
  return rule + '\n';
}

std::array<std::string, 2> random_spec_pair(Random& random) {
  const bool is_native = !random.one_in(4);
  std::vector<std::string> rules(1 + random.below(4));
  for (std::string& rule : rules) rule = random_rule(random, is_native);
  std::array<std::string, 2> specs;
  for (std::string& spec : specs) {
    spec = is_native ? "%lexer L\n%x S\n%%\n" : "%x S\n%%\n";
    for (const std::string& rule : rules) spec += rule;
    if (is_native && random.one_in(12)) spec += "<S><<EOF>> -> B\n";

    std::string& changed = rules[random.below(rules.size())];
    const std::size_t repeat = changed.find_first_of("+*?", changed.find('>') < 3 ? 3 : 0);
    if (repeat != std::string::npos && random.one_in(2)) {
      changed.erase(repeat, 1);
    } else if (random.one_in(3)) {
      std::swap(changed, rules.back());
    } else {
      rules.push_back(random_rule(random, is_native));
    }
  }
  return specs;
}

TEST(Compare, AgreesWithScanningEveryShortInput) {
  const std::vector<std::string> inputs = all_strings({"a", "b", "\n", "c"}, 4);
  std::array<int, 2> verdicts = {};
  for (std::uint64_t seed = 0; seed < 600 && !HasFailure(); ++seed) {
    Random random(seed);
    const auto [first, second] = random_spec_pair(random);
    const std::string printed = verdict(first, second);
    SCOPED_TRACE(first + second + printed);
    const Observer one{spec_from(first)};
    const Observer other{spec_from(second)};

    std::size_t alike_below = std::string::npos;
    const bool differs = printed.find(" differ on ") != std::string::npos;
    ++verdicts.at(differs ? 1 : 0);
    if (differs) {
      std::string_view message = printed;
      const PrintedExample example = take_example(one.spec, message);
      EXPECT_NE(one.tokens(example.text, example.condition),
                other.tokens(example.text, example.condition));
      if (example.condition == ConditionId::Initial) alike_below = example.text.size();
    }
    for (const std::string& input : inputs) {
      if (input.size() >= alike_below) break;
      ASSERT_EQ(one.tokens(input, {}), other.tokens(input, {})) << input;
    }
  }
  EXPECT_GT(verdicts[0], 60);
  EXPECT_GT(verdicts[1], 200);
}

}  // namespace
}  // namespace lexgen::testing

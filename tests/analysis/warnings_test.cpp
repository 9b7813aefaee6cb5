// The exact words of each warning, and when each is given.
#include "lexgen/analysis/warnings.hpp"

#include <gtest/gtest.h>

#include "lexgen/analysis/back_up.hpp"
#include "lexgen/analysis/character_view.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/spec/parser.hpp"
#include "lexgen/support/render.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using Words = std::vector<std::string>;

/// Checks a spec as the command line does. `words` are what follows each -W.
Diagnostics check(const Source& source, const Words& words) {
  WarningFlags flags;
  for (const std::string& word : words) EXPECT_EQ(apply_warning_flag(flags, word), std::nullopt);
  Diagnostics diagnostics;
  const Spec spec = parse_spec(source, {}, {}, diagnostics);
  if (!has_errors(diagnostics)) find_warnings(spec, compile(spec, {}), {}, flags, diagnostics);
  filter_warnings(spec, flags, diagnostics);
  return diagnostics;
}

std::string rendered(const std::string& text, const Words& words = {}) {
  const Source source("x.l", text);
  std::string all = "\n";
  for (const Diagnostic& each : check(source, words)) all += render_text(each, source);
  return all;
}

/// The messages and notes of one kind of warning.
Words messages(const std::string& text, const std::string& name) {
  Words found;
  for (const Diagnostic& each : check(Source("x.l", text), {name})) {
    if (each.warning_name != name && each.severity != Severity::Error) continue;
    found.push_back(each.message);
    for (const Note& note : each.notes) found.push_back(note.message);
  }
  return found;
}

Words names(const std::string& text, const Words& words = {}) {
  Words found;
  for (const Diagnostic& each : check(Source("x.l", text), words))
    found.push_back(each.warning_name);
  return found;
}

std::optional<std::size_t> back_up_of(const std::string& text) {
  const Spec spec = spec_from(text);
  return longest_back_up(compile(spec, {}).minimal, encoding_of(spec));
}

TEST(UnmatchableRule, NamesTheRuleThatTakesItsText) {
  EXPECT_EQ(rendered("%%\n[a-z]+ ;\n\"if\" ;\n"), R"(
x.l:3:1: warning: rule 2 can never match: an earlier rule takes all its text [-Wunmatchable-rule]
    3 | "if" ;
      | ^~~~
x.l:2:1: note: rule 1 takes "if"
    2 | [a-z]+ ;
      | ^~~~~~
)");
}

TEST(UnmatchableRule, NamesTheFirstFewOfManyTakers) {
  EXPECT_EQ(
      messages("%%\na ;\nb ;\nc ;\nd ;\n[a-d] ;\n", "unmatchable-rule"),
      (Words{"rule 5 can never match: earlier rules take all its text", "rule 1 takes \"a\"",
             "rule 2 takes \"b\"", "rule 3 takes \"c\"", "4 rules in all take some of its text"}));
}

TEST(UnmatchableRule, IsFoundWhenReservedWordsTakeAllOfTheirHost) {
  EXPECT_EQ(messages("%lexer L\n%option keywords=\"screener\"\n%%\nab -> A\nac -> B\na[bc] -> C\n",
                     "unmatchable-rule"),
            (Words{"rule 3 can never match: earlier rules take all its text", "rule 1 takes \"ab\"",
                   "rule 2 takes \"ac\""}));
}

TEST(UnmatchableRule, SaysWhereTheTextIsTaken) {
  EXPECT_EQ(messages("%x S\n%%\n<S>^a ;\n<S>a ;\n<S>[a] ;\n", "unmatchable-rule"),
            (Words{"rule 3 can never match: earlier rules take all its text",
                   "rule 1 takes \"a\" in S", "rule 2 takes \"a\" in S in mid-line"}));
}

TEST(UnmatchableRule, SaysWhenThePatternItselfIsAtFault) {
  EXPECT_EQ(messages("%%\n(a){-}(a) ;\n\"\" ;\n", "unmatchable-rule"),
            (Words{"rule 1 can never match: no text fits its pattern",
                   "rule 2 can never match: only the empty string fits its pattern"}));
}

TEST(UnmatchableRule, IsNotOneThatRejectCanReach) {
  EXPECT_EQ(messages("%%\n[a-z]+ REJECT;\nif ;\n", "unmatchable-rule"), Words{});
}

TEST(UnmatchedInput, ComesWithTheRuleThatWouldTakeIt) {
  EXPECT_EQ(rendered("%%\n[^@`] ;\n", {"unmatched-input"}), R"(
x.l:2:1: warning: no rule matches "@" [-Wunmatched-input]
    2 | [^@`] ;
      | ^~~~~
      = note: to match all that is left, add a last rule for [@`]
)");
}

TEST(UnmatchedInput, CountsCharactersAndNotIllFormedBytes) {
  EXPECT_EQ(messages("%option unicode\n%%\n.|\\n ;\n", "unmatched-input"), Words{});
  EXPECT_EQ(
      messages("%option unicode\n%%\n[^€] ;\n", "unmatched-input"),
      (Words{"no rule matches \"€\"", "to match all that is left, add a last rule for \\x{20ac}"}));
}

TEST(EmptyMatch, IsExplained) {
  EXPECT_EQ(messages("%%\na* ;\n", "empty-match"),
            (Words{"rule 1 matches the empty string",
                   "an empty match never counts, so the rule applies only to longer text"}));
}

TEST(EmptyMatch, BeforeATrailingContextIsFineOnlyIfTheActionCanMoveOn) {
  EXPECT_EQ(messages("%lexer L\n%%\na*/[ab]b -> A\n", "empty-match"),
            (Words{"rule 1 matches the empty string before its trailing context",
                   "it gives an empty token on \"ab\""}));
  EXPECT_EQ(messages("%lexer L\n%x S\n%%\n\"\"/a -> skip begin(S)\n", "empty-match"), Words{});
}

TEST(BackUp, ComesWithTheRuleThatWouldRemoveIt) {
  EXPECT_EQ(rendered("%%\nfoo ;\nfoobar ;\n[a-z]o? ;\n", {"back-up"}), R"(
x.l:3:1: warning: rule 2 can fail after "foob", and the scanner then backs up to "foo" [-Wback-up]
    3 | foobar ;
      | ^~~~~~
x.l:2:1: note: rule 1 matches "foo"
    2 | foo ;
      | ^~~
      = note: to remove all its back-ups, add a last rule for fooba?
)");
}

TEST(BackUp, InAStringIsRemovedByARuleForAnOpenString) {
  EXPECT_EQ(messages("%x S\n%%\n<S>'([^'\\\\\\n]|\\\\.)*' ;\n", "back-up"),
            (Words{"rule 1 can fail after \"'a\" in S, and the scanner then backs up to \"'\"",
                   "no rule matches \"'\"",
                   R"(to remove all its back-ups, add a last rule for <S>'([^\n'\\]|\\.)*\\?)"}));
}

TEST(BackUp, FallsBackOnItsExampleIfTheWholeCureIsUnreadable) {
  EXPECT_EQ(messages("%option unicode\n%%\n\\p{L}+! ;\n", "back-up").back(),
            "to remove this back-up, add a last rule for \"aa\"");
}

TEST(BackUp, InsideACharacterIsNotWorthAWarning) {
  EXPECT_EQ(messages("%option unicode\n%%\n\\p{L}+ ;\n", "back-up"), Words{});
}

TEST(BackUp, HasALongestLengthOrNoBound) {
  EXPECT_EQ(back_up_of("%%\n[a-z]+ ;\nab ;\n"), 0U);
  EXPECT_EQ(back_up_of("%%\n\"->\" ;\n"), 0U);
  EXPECT_EQ(back_up_of("%%\nabcd ;\n"), 2U);
  EXPECT_EQ(back_up_of("%%\n[0-9]+(e[+-]?[0-9]+)? ;\n"), 2U);
  EXPECT_EQ(back_up_of("%%\n(abc)* ;\n"), 2U);
  EXPECT_EQ(back_up_of("%option unicode\n%%\n€ ;\n"), 0U);
  EXPECT_EQ(back_up_of("%option unicode\n%%\n€+ ;\n"), 2U);
  EXPECT_EQ(back_up_of("%%\na ;\na*b ;\n"), std::nullopt);
}

TEST(BackUp, IsReportedInTheFileThatFlexWrites) {
  const Workspace workspace;
  workspace.write("clean.l", "%%\n[a-z]+ ;\n");
  workspace.write("backs.l", "%%\nabc ;\n");
  ASSERT_EQ(workspace.run("lexgen -b clean.l && lexgen -b --backup-file=b.txt backs.l").status, 0);
  EXPECT_EQ(workspace.read("lex.backup"), "No backing up.\n");
  EXPECT_TRUE(workspace.read("b.txt").starts_with("backs.l:2:1: warning: rule 1 can fail after"));
}

TEST(UnusedDefinition, IncludesOneThatOnlyUnusedOnesUse) {
  EXPECT_EQ(messages("A a\nB {A}\nC c\n%%\n{C} ;\n", "unused-definition"),
            (Words{"no rule uses the definition 'A'", "no rule uses the definition 'B'"}));
}

TEST(UnreachableCondition, IsOneThatOnlyUnreachableRulesEnter) {
  const Words found = messages(
      "%lexer L\n%x A B C\n%%\na -> skip push(A)\n<B>b -> skip begin(C)\n<C>c -> skip begin(B)\n",
      "unreachable-condition");
  ASSERT_EQ(found.size(), 4U);
  EXPECT_EQ(found[0], "nothing in the spec can enter start condition 'B'");
  EXPECT_EQ(found[2], "nothing in the spec can enter start condition 'C'");
}

TEST(UnreachableCondition, IsNotClaimedWhereCodeMayEnterIt) {
  const std::string name = "unreachable-condition";
  EXPECT_EQ(messages("%x A\n%%\na BEGIN(A);\n", name), Words{});
  EXPECT_EQ(messages("%x A\n%%\na BEGIN(1);\n", name), Words{});
  EXPECT_EQ(messages("%x A\n%%\na ;\n%%\nvoid enter(void) { BEGIN A; }\n", name), Words{});
  EXPECT_EQ(messages("%x A\n%%\na { BEGIN(0); /* A */ }\n", name).size(), 2U);
}

constexpr std::string_view kFaultyRules = "U u\n%x X\n%%\n[a-z]* {}\nif {}\n123 {}\n";

TEST(WarningFlags, AClassicSpecGetsOnlyWhatFlexGives) {
  EXPECT_EQ(names(std::string(kFaultyRules) + "\\s.*? {}\n"), Words{"unmatchable-rule"});
  EXPECT_EQ(names("%option nodefault\n%%\na ;\n"), Words{"unmatched-input"});
  for (const std::string unseen : {"%%\na+ ;\na* ;\n", "%%\na ;\na ;\nb+/c+ ;\n"}) {
    EXPECT_EQ(names(unseen), Words{});
    EXPECT_EQ(names(unseen, {"unmatchable-rule"}), Words{"unmatchable-rule"});
  }
}

TEST(WarningFlags, ANativeSpecGetsAllButBackUpAndUnmatchedInput) {
  EXPECT_EQ(
      names("%lexer L\n" + std::string(kFaultyRules)),
      (Words{"unused-definition", "unreachable-condition", "empty-match", "unmatchable-rule"}));
}

TEST(WarningFlags, AllIncludesTheParsersWarnings) {
  EXPECT_EQ(names("%%\n\\s ;\nx.*? ;\n.|\\n ;\n", {"all"}),
            (Words{"class-escape", "lazy-quantifier"}));
}

TEST(WarningFlags, ANamedFlagOutranksAllAndTheLastOneWins) {
  const std::string spec = "%%\nabc ;\n";
  EXPECT_EQ(names(spec, {"all"}), (Words{"back-up", "unmatched-input"}));
  EXPECT_EQ(names(spec, {"no-back-up", "all"}), Words{"unmatched-input"});
  EXPECT_EQ(names(spec, {"no-back-up", "back-up"}), Words{"back-up"});
  EXPECT_EQ(names("%option nowarn\n%%\na ;\na ;\n"), Words{});
}

TEST(WarningFlags, ErrorTurnsTheWarningsThatAreOnIntoErrors) {
  const Source source("x.l", "%%\na ;\na ;\n");
  EXPECT_TRUE(has_errors(check(source, {"error"})));
  EXPECT_FALSE(has_errors(check(source, {"error", "no-error"})));
  EXPECT_FALSE(has_errors(check(source, {"error", "no-unmatchable-rule"})));
}

TEST(WarningFlags, AMistypedNameGetsASuggestion) {
  WarningFlags flags;
  EXPECT_EQ(apply_warning_flag(flags, "no-backup"),
            "unknown warning 'no-backup'; did you mean 'no-back-up'?");
}

TEST(WarningFlags, TheManualListsEveryWarning) {
  const std::string manual = read_file(source_dir() / "docs/diagnostics.md");
  for (const WarningKind& kind : warning_kinds()) {
    EXPECT_NE(manual.find("| `" + std::string(kind.name) + "` |"), std::string::npos) << kind.name;
  }
}

}  // namespace
}  // namespace lexgen::testing

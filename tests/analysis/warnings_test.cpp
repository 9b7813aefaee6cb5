// The exact words of each warning, and when each is given.
#include "lexgen/analysis/warnings.hpp"

#include <gtest/gtest.h>

#include <array>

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

TEST(BackUp, TheAdviceOnAStringWithManyEscapesRemovesAllItsBackUps) {
  const std::string spec =
      "%lexer L\n%%\n"
      R"(\"([^"\\\n]|\\([nt\\"]|\r\n?|x[0-9a-f]{2}|z\s*|u"{"[0-9a-f]+"}"))*\" -> S)"
      "\n";
  const std::string advice = messages(spec, "back-up").back();
  const std::string start = "to remove all its back-ups, add a last rule for ";
  ASSERT_TRUE(advice.starts_with(start)) << advice;
  EXPECT_EQ(names(spec + advice.substr(start.size()) + " -> Open\n", {"back-up"}), Words{});
}

Words habits(const std::string& pattern, const std::string& options = "") {
  return messages("%lexer L\n" + options + "%%\n" + pattern + " -> A\n", "dialect");
}

TEST(Dialect, SaysWhatTheTextMeansHereAndWhatToWrite) {
  const std::vector<std::array<std::string, 3>> cases = {
      {R"(if\b)", "is a backspace here, not a word boundary", R"(r/(\W|{end}))"},
      {R"((a)\1)", "is the character with the code 1 here", "until(NAME)"},
      {R"((a)\18)", "not a back-reference", R"(\x01)"},
      {R"((a)\9)", R"(only "9" here, not a back-reference)", "until(NAME)"},
      {R"(a\k<q>)", R"(only "k" here, not a back-reference)", "until(NAME)"},
      {R"(\Aa)", "not the start of the input", "write ^"},
      {R"(a\z)", "not the end of the input", "r/{end}"},
      {R"(a\Z)", "not the end of the input", R"(r/\n?{end})"},
      {R"(\R)", "not a line break", R"((\r\n|[\n\r]))"},
      {R"([\h])", "not horizontal space", R"([ \t])"},
      {R"("\u00e9a")", "not a code point", R"(add %option unicode, and write \x{00e9})"},
      {R"(\U0001F600)", "not a code point", R"(\x{1F600})"},
      {R"(\u{41})", "not a code point", R"(\x{41})"},
      {R"("\d")", "not a class", "outside the quotes"},
      {R"(\pL)", "not a Unicode property", "%option unicode"},
      {"[a-z&&[^x]]", "not an intersection", "{&}"},
      {"a/(b|$)", R"(matches only "$")", "{end}"}};
  for (const auto& [pattern, meaning, advice] : cases) {
    const Words found = habits(pattern);
    ASSERT_EQ(found.size(), 2U) << pattern;
    EXPECT_NE(found[0].find(meaning), std::string::npos) << found[0];
    EXPECT_NE(found[1].find(advice), std::string::npos) << found[1];
    EXPECT_EQ(names("%lexer L\n%%\n" + pattern + " -> A\n"), Words{"dialect"}) << pattern;
    EXPECT_EQ(names("%%\n" + pattern + " ;\n"), Words{}) << pattern;
  }
  EXPECT_EQ(habits(R"([\u{41}])", "%option unicode\n").back(), R"(write \x{41})");
}

TEST(Dialect, IsQuietAboutWhatIsPlainlyMeant) {
  for (const char* pattern : {R"([\b]"\b")", R"(\0\00\12\101[\1-\7])", R"(\\u\\b\\1\\z)", "a&&[&|]",
                              R"([&\&][!-&&])", "a/b$", R"(a/\$[$]"$"b)", "$a", R"(\d\s\w\<\-)"}) {
    EXPECT_EQ(habits(pattern), Words{}) << pattern;
  }
}

TEST(Dialect, LookingAroundIsAnErrorThatPointsToWhatThereIs) {
  EXPECT_EQ(habits("a(?=b)"), (Words{"there is no look-ahead; use trailing context",
                                     "r/s matches r only if s follows"}));
  EXPECT_EQ(habits("a(?!b)").at(0), "there is no look-ahead; use trailing context");
  EXPECT_EQ(habits("(?<=a)b").at(0), "there is no look-behind; use the screener word 'after'");
  EXPECT_EQ(habits("(?<!a)b").at(0), "there is no look-behind; use the screener word 'not_after'");
  EXPECT_EQ(messages("%%\n(?<=a)b ;\n", "dialect").at(0),
            "there is no look-behind; use a start condition");
}

TEST(Dialect, AsciiClassesStayAsciiWithoutCase) {
  for (const std::string pattern : {R"((?i:\w))", R"((?i:[^\W]))", "(?i:[[:upper:]])"}) {
    const Spec spec = spec_from("%lexer L\n%option unicode\n%%\n" + pattern + " -> A\n");
    EXPECT_EQ(spec.rules[0].pattern.head.ranges.back().last, U'z') << pattern;
  }
}

TEST(EndKind, IsAWarningExceptAtTheEndOfTheInput) {
  EXPECT_EQ(names("%lexer L\n%%\nend -> End\n"), Words{"end-kind"});
  EXPECT_EQ(names("%lexer L\n%%\nend -> KwEnd\n<<EOF>> -> End\n"), Words{});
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

TEST(Warnings, SayWhyNoTokenBeforeCanPassARule) {
  const auto about = [](const std::string& rules) {
    return messages("%lexer L\n%token T\n%%\n" + rules + "a -> A\nc -> C channel(c)\n",
                    "unmatchable-rule");
  };
  const Words contradiction = {
      "rule 1 can never match: no kind passes all its 'after' and 'not_after'",
      "for either of two kinds, write after(A, B)"};
  EXPECT_EQ(about("b -> B after(A) after(B)\n"), contradiction);
  EXPECT_EQ(about("b -> B after(A) not_after(A)\n"), contradiction);
  const Words never = {"rule 1 can never match: the token before never has a kind of its 'after'",
                       "End and the tokens on a channel do not count"};
  EXPECT_EQ(about("b -> B after(End)\n"), never);
  EXPECT_EQ(about("b -> B after(C, End)\n"), never);
  for (const char* fine : {"b -> B after(C, A)\n", "b -> B after(T)\n", "b -> B after(Error)\n",
                           "b -> B not_after(C)\n", "b -> B after(C)\nd -> C\n",
                           "b -> B after(C)\nd { return Kind::C; }\n"}) {
    EXPECT_EQ(about(fine), Words()) << fine;
  }
}

}  // namespace
}  // namespace lexgen::testing

// Groups and the screener words: what the parser makes of them, and what it says of a misuse.
#include <gmock/gmock.h>

#include "lexgen/spec/user_code.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/spec/faults.hpp"

namespace lexgen {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

Spec native(std::string_view declarations, std::string_view rules) {
  return testing::spec_from(fmt::format("%lexer L\n{}\n%%\n{}\n", declarations, rules));
}

struct Misuse {
  std::string_view text;
  std::string_view place;
  std::string_view words;
};

/// Each gives exactly one diagnostic.
void check_misuses(std::string_view before, std::string_view after,
                   std::initializer_list<Misuse> cases) {
  for (const auto& [text, place, words] : cases) {
    const std::string faults = faults_of(fmt::format("{}{}\n{}", before, text, after));
    EXPECT_THAT(faults, StartsWith(fmt::format("{}: ", place))) << text;
    EXPECT_THAT(faults, HasSubstr(std::string(words))) << text;
    EXPECT_EQ(faults.find('\n'), std::string::npos) << faults;
  }
}

TEST(Spellings, AKindIsSpelledAsDeclaredElseAsItsOneLiteralElseByItsName) {
  const Spec spec =
      native("%option unicode\n%token Name \"a name\" Unused\nARROW \"->\"\n%x TAG", R"x(
[a-z]+          -> Name
{ARROW}         -> Arrow
(?i:"Où")       -> Where
if|else_if      -> each(Kw)
"+"             -> Sign
"-"             -> Sign
\n              -> Newline
[01]            -> Bit
"(*"            -> Comment nested("(*", "*)")
"<"             -> continue push(TAG)
<TAG>">"        -> Tag pop)x");
  EXPECT_THAT(spec.spellings,
              ElementsAre("end of input", "Error", "a name", "Unused", "->", "Où", "if", "else_if",
                          "Sign", "Newline", "Bit", "Comment", "Tag"));
}

TEST(Spellings, TheMemberGivesWayOnlyToANameThatMayBeTheUsers) {
  const auto gives_way = [](std::string_view above, std::string_view action) {
    const std::string text = fmt::format("%lexer L\n%{{\n{}\n%}}\n%%\na {}", above, action);
    return find_outer_use(spec_from(text), "spelling").has_value();
  };
  EXPECT_TRUE(gives_way("std::string spelling;", "spelling += text();"));
  EXPECT_TRUE(gives_way("#include \"tokens.h\"", "log(spelling(last));"));
  EXPECT_FALSE(gives_way("#include \"tokens.h\"", "log(L::spelling(last));"));
  EXPECT_FALSE(gives_way("#include <string>\n#include <stdio.h>", "log(spelling(last));"));
  EXPECT_TRUE(gives_way("#  include <my/tokens.h>", "log(spelling(last));"));
  for (const char* action : {"n = a?0:spelling(1);", "n = 1>spelling(1);", "n = i-->spelling(1);"})
    EXPECT_TRUE(gives_way("int spelling(int);", action)) << action;
  for (const char* action : {"this-> spelling(k);", "L :: spelling(k);", "l./**/spelling(k);"})
    EXPECT_FALSE(gives_way("int spelling(int);", action)) << action;
}

TEST(Spellings, AMemberThatGivesWayToWhatAHeaderMayDeclareIsAWarning) {
  const std::string start = "%lexer L\n%{\n#include \"tree.h\"\nint deliver;\n%}\n%%\n";
  check_misuses(start, "",
                {{"a { this->seek(0); seek(1); }", "7:20", "-Whidden-member 'seek' may come"},
                 {"a { push_input(File{text()}); }", "7:16", "'File' may come"}});
  EXPECT_EQ(faults_of(start + "a { push_input(L::File{text()}); ::seek(++deliver); }"), "");
}

TEST(Spellings, ABadOneIsAnError) {
  check_misuses("%lexer L\n", "%%\n",
                {{R"(%token A "")", "2:10", "must not be empty"},
                 {R"(%token A "a)", "2:10", "is not closed"},
                 {R"(%token A "a" A "b")", "2:16", "already spelled \"a\""}});
}

TEST(Words, GroupsStandBesideAnUnchangedTree) {
  const Spec spec = native("D (?<d>[0-9])", "(?<a>x(?<b>y))|{D}+ -> A\n(x(y))|([0-9])+ -> B");
  const Ast& marked = spec.rules[0].pattern.head;
  EXPECT_THAT(spec.groups, ElementsAre("d", "a", "b"));
  EXPECT_TRUE(
      std::ranges::equal(marked.nodes, spec.rules[1].pattern.head.nodes, {}, &Node::op, &Node::op));
  EXPECT_EQ(marked.find_group("a")->node, 2U);
  EXPECT_FALSE(marked.find_group("a")->repeats);
  EXPECT_TRUE(marked.find_group("d")->repeats);
}

TEST(Words, EachGivesEveryWordARuleAndAKind) {
  const Spec spec = native("more (?x: \"FROM\" | order_by )",
                           "(?i:select|{more})|(?x:\n Select\n)/\" \" -> each(Kw) intern\nx -> X");
  EXPECT_THAT(spec.kinds, ElementsAre("End", "Error", "KwSelect", "KwFROM", "KwOrderBy", "X"));
  ASSERT_EQ(spec.rules.size(), 5U);
  EXPECT_EQ(spec.source.text(spec.rules[2].span), "order_by");
  EXPECT_EQ(spec.rules[3].action.words.kind, spec.rules[0].action.words.kind);
  EXPECT_EQ(spec.rules[1].action.words.conversion, Conversion::Symbol);
  EXPECT_TRUE(spec.rules[1].pattern.tail);
}

TEST(Words, KindListsAreResolvedOnceAllKindsAreKnown) {
  const Spec spec = native("%kinds Two C B\n%kinds All A Two",
                           "a -> A after(Two, Error)\nb -> B not_after(A) not_after(C)\n"
                           "c -> C not_after(B) after(All)");
  EXPECT_THAT(spec.kinds, ElementsAre("End", "Error", "A", "B", "C"));
  std::vector<std::string> passing;
  for (const Rule& rule : spec.rules) {
    const LastKindTest test = rule.action.words.after.value_or(LastKindTest());
    passing.emplace_back(test.passes(std::nullopt) ? "-" : "");
    for (std::size_t kind = 1; kind < spec.kinds.size(); ++kind) {
      if (test.passes(make_id<KindId>(kind))) passing.back() += spec.kinds[kind][0];
    }
  }
  EXPECT_THAT(passing, ElementsAre("EBC", "-EB", "AC"));
}

TEST(Words, AnEndRuleWithAfterLeavesItsConditionsToLaterOnes) {
  const Spec spec = native("%x S", "<<EOF>> -> A after(A)\n<S><<EOF>> -> B\n<*><<EOF>> -> C");
  ASSERT_EQ(spec.end_rules.size(), 3U);
  EXPECT_EQ(spec.end_rules[0].conditions.size(), 2U);
  EXPECT_THAT(spec.end_rules[2].conditions, ElementsAre(ConditionId::Initial));
  EXPECT_TRUE(spec.end_rules[1].names_conditions);
  EXPECT_FALSE(spec.end_rules[0].names_conditions || spec.end_rules[2].names_conditions);
}

TEST(Words, AValueGroupIsRefusedOnlyWhereAPieceCanComeBefore) {
  const std::string pieces =
      "%lexer L\n%x S E\n%%\n' -> continue push(S)\n<S>\\\\ -> continue push(E)\n"
      "<E>. -> continue pop\n<S><<EOF>> -> Open string(raw)\n";
  EXPECT_EQ(faults_of(pieces + "<S>' -> A pop\n(?<value>1)u -> N int\n"), "");
  EXPECT_THAT(faults_of(pieces + "<S>(?<value>') -> A pop\n"), StartsWith("8:7: this rule can"));
}

TEST(Words, AMisuseInARuleSaysWhatToWrite) {
  check_misuses("%lexer L\n%%\n", "",
                {
                    {"(?<>a)", "3:1", "as in (?<name>abc)"},
                    {"(?<int>a)", "3:4", "cannot name a group"},
                    {"a/(?<x>b)", "3:6", "cannot stand in a trailing context"},
                    {"(?<x>a){-}b", "3:4", "an operand of '{-}'"},
                    {"a{+}(b(?<x>c))", "3:10", "an operand of '{+}'"},
                    {"{until}(?<x>a)", "3:11", "an operand of '{until}'"},
                    {"a{end}", "3:2", "only in a trailing context"},
                    {"a/{end}b", "3:3", "nothing can follow"},
                    {"a/(b|{end})+", "3:6", "nothing can follow"},
                    {"a/{end}$", "3:3", "nothing can follow"},
                    {"a/{until}({end})", "3:11", "an operand of '{until}'"},
                    {"a/{end}{-}b", "3:3", "an operand of '{-}'"},
                    {"(?<value>a)+", "3:4", "under a repeat"},
                    {"a -> A uint(1)", "3:13", "from 2 to 36, or auto"},
                    {"a -> A float(nan)", "3:14", "float or float(inf)"},
                    {"a -> A intern(lower)", "3:15", "intern or intern(fold)"},
                    {"a -> A string(rav)", "3:15", "did you mean 'raw'?"},
                    {"a -> A intern string", "3:15", "write 'string' first"},
                    {"a -> A string intern int", "3:22", "only one value"},
                    {"a -> A until()", "3:14", "a quoted text or the name of a group"},
                    {R"(a -> A until(""))", "3:14", "the text that closes"},
                    {R"(a -> A until("a", "b"))", "3:17", "blanks between"},
                    {R"(a -> A until("a")", "3:17", "expected ')'"},
                    {"(?<tag>a) -> A until(tog)", "3:22", "did you mean 'tag'?"},
                    {R"(a$ -> A until("a"))", "3:1", "trailing context"},
                    {R"x((?<value>a) -> A nested("(", ")"))x", "3:4", "another name"},
                    {R"(a -> A nested("a"))", "3:18", "expected ','"},
                    {R"(a -> A nested("a", ""))", "3:20", "must not be empty"},
                    {R"(a -> A until("a") until("b"))", "3:19", "only one"},
                    {"a -> continue int", "3:15", "the rule that completes it"},
                    {"a -> A continue", "3:8", "right after '->'"},
                    {"<<EOF>> -> continue", "3:9", "after <<EOF>>"},
                    {"<<EOF>> -> each(K)", "3:9", "no words"},
                    {"a -> Name after(Nome)", "3:17", "did you mean 'Name'?"},
                    {"a -> A not_after()", "3:18", "a token kind"},
                    {"a|b+ -> each(K)", "3:1", "literal words"},
                    {"a(b|c) -> each(K)", "3:1", "literal words"},
                    {"a|[bc] -> each(K)", "3:3", "literal words"},
                    {"a{+}b -> each(K)", "3:1", "literal words"},
                    {"a|\"b+\" -> each(K)", "3:4", "'KB+' cannot name a token kind"},
                });
}

TEST(Words, AMisuseOfASecondListOrOfTheStackSaysWhatToWrite) {
  check_misuses("%lexer L\n%s S\n%%\n", "",
                {
                    {"a -> A else B", "4:8", "cannot fail"},
                    {"a -> A int else B else C", "4:19", "cannot fail"},
                    {"a -> A int else", "4:16", "after 'else'"},
                    {"a -> A int else B after(A)", "4:19", "before the first 'else'"},
                    {"a -> A int else each(K)", "4:17", "in the first list"},
                    {"a -> A int else rescan", "4:17", "add begin, push or pop"},
                    {"<S>a -> rescan begin(S)", "4:6", "another start condition"},
                    {"a -> rescan pop int", "4:17", "needs a token kind"},
                    {"a -> A rescan", "4:8", "in place of a kind"},
                    {"<<EOF>> -> rescan pop", "4:9", "no text to give back"},
                    {"(?<tag>a) -> A push(S, tog)", "4:24", "did you mean 'tag'?"},
                    {"<<EOF>> -> A push(S, tag)", "4:22", "no group 'tag'"},
                    {"(?<tag>a) -> A begin(S, tag)", "4:23", "write begin(CONDITION)"},
                    {"(?<tag>a) -> A push(S tag)", "4:23", "or push(CONDITION, GROUP)"},
                    {"(?<tag>a) -> A same tag", "4:21", "write same(GROUP)"},
                    {"a -> A defer", "4:13", "write defer(CONDITION)"},
                    {"a -> else A", "4:6", "expected a token kind"},
                    {"a -> A int else else B", "4:17", "expected a token kind"},
                    {"a -> A indent(In, skip)", "4:19", "name a kind"},
                    {"a -> A resume resume", "4:15", "only one 'resume'"},
                    {"a -> A indent(In)", "4:17", "write indent(Indent, Dedent)"},
                    {"a -> A indent(In, End)", "4:19", "another kind"},
                    {"a -> continue indent(In, Out)", "4:15", "the rule that completes it"},
                    {"a -> A int string", "4:12", "write 'string' first"},
                });
}

TEST(Words, AWordWithoutItsPartnerIsReported) {
  const std::string start = "%lexer L\n%s S\n%%\n(?<x>a) -> A ";
  EXPECT_THAT(faults_of(start + "same(x)"), StartsWith("4:19: -Widle-word 'same' always fails"));
  EXPECT_THAT(faults_of(start + "defer(S)"), StartsWith("4:9: -Widle-word no rule makes"));
  EXPECT_THAT(faults_of(start + "resume"), StartsWith("4:9: -Widle-word 'resume' does nothing"));
  EXPECT_EQ(faults_of(start + "defer(S, x)\n(?<x>b) -> B same(x) resume\n"), "");
}

TEST(Words, AKindMayStillBeCalledRescan) {
  const Spec spec = native("%token rescan", "a -> rescan pop");
  EXPECT_FALSE(spec.rules[0].action.words.rescans);
  EXPECT_THAT(spec.kinds, ElementsAre("End", "Error", "rescan"));
  EXPECT_THAT(faults_of("%lexer L\n%%\na -> rescan int\n"),
              StartsWith("3:6: -Widle-word 'rescan' is only the name"));
}

TEST(Words, AMisuseInADeclarationSaysWhatToWrite) {
  check_misuses(
      "%lexer L\n", "%%\na -> A\n",
      {
          {"%kinds Set", "2:8", "expected kinds after"},
          {"%kinds A Error", "2:8", "is a token kind"},
          {"%kinds Set B", "2:12", "unknown token kind 'B'"},
          {"%kinds Set A\n%kinds Set A", "3:8", "defined twice"},
          {"%escapes {\n}", "2:10", "as in %escapes simple {"},
          {"%escapes e {", "2:12", "not closed"},
          {"%escapes raw {\n}", "2:10", "built in"},
          {"%escapes e {\n}\n%escapes e {\n}", "4:10", "defined twice"},
          {"%escapes e {\n a \"b\"\n}", "3:4", "expected '->'"},
          {"%escapes e {\n a -> skip\n}", "3:7", "a quoted text, value"},
          {"%escapes e {\n a -> byte(16)\n}", "3:2", "(?<value>...)"},
          {"%escapes e {\n (?<value>a) -> char(16, all)\n}", "3:26", "any, strict or unjoined"},
          {"%variable depth", "2:11", "a type and then a name"},
          {"%variable int a[2]", "2:18", "a type and then a name"},
          {"%variable int a, b", "2:16", "line for each"},
          {"%variable bool a = 2 > f(1, 2), b", "2:31", "line for each"},
          {"%variable int a; int b", "2:16", "line for each"},
          {"%variable int& a", "2:14", "leave out '&'"},
          {"%variable static int a", "2:11", "leave out 'static'"},
          {"%variable const std::vector<int*> a", "2:11", "leave out 'const'"},
          {"%variable char* const a", "2:17", "leave out 'const'"},
          {"%variable auto a = 1", "2:11", "write its type"},
          {"%variable int next", "2:15", "a member of the generated class"},
          {"%variable int token", "2:15", "-Whidden-member"},
          {"%variable int a =", "2:17", "first value"},
          {"%variable int a\n%variable long a = 1; // c", "3:16", "declared twice"},
          {"%escapes e {\n a |\n}", "3:2", "no rule follows"},
          {"%option tab=0", "2:9", "as in tab=8"},
          {"%option columns=cells", "2:9", "bytes, characters, utf16"},
      });
}

TEST(Words, AVariableMayHaveCommasAndQualifiersInsideItsTypeAndValue) {
  for (const std::string declaration :
       {"const char* a = \",\"", "std::map<const int, std::pair<int, int>> a = {{1, {2, 3}}}",
        "Pair a = std::pair<int, int>(1, 2);", "int a = kAll & 1"}) {
    EXPECT_EQ(faults_of("%lexer L\n%variable " + declaration + "\n%%\na -> A\n"), "");
  }
}

TEST(Words, AClassicSpecHasNoneOfThem) {
  check_misuses("", "a\n",
                {{"%%\n(?<x>a)", "2:1", "needs a native spec"},
                 {"%variable int a\n%%", "1:1", "needs a native spec"},
                 {"%kinds S A\n%%", "1:1", "needs a native spec"},
                 {"%escapes e {\n}\n%%", "1:1", "needs a native spec"},
                 {"%option newline=any\n%%", "1:9", "needs a native spec"}});
}

TEST(Words, UnderAnyNewlineTheDotLacksACarriageReturn) {
  const std::string head = "%lexer L\n%option newline=any\n%%\n";
  check_misuses(head, "", {{".|\\n", "4:1", "-Wdot-or-newline"}, {"a(\\n|.)*", "4:6", "-Wdot"}});
  EXPECT_EQ(faults_of(head + ".|\\n|\\r\n.|\\n|\\r\\n?\n[^\\r]\n(?s:.)|\\n\n"), "");
  const Ast line_end = testing::spec_from(head + "a$\n").rules[0].pattern.tail.value_or(Ast());
  EXPECT_THAT(line_end.ranges, ElementsAre(CharRange{'\n', '\n'}, CharRange{'\r', '\r'}));
}

}  // namespace
}  // namespace lexgen

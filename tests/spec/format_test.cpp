// The layout of a valid spec: sections, code, conditions and actions.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "lexgen/spec/user_code.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen {
namespace {

using testing::spec_from;
using Texts = std::vector<std::string>;

Texts texts_of(const Spec& spec, const std::vector<Span>& spans) {
  Texts texts;
  for (const Span span : spans) texts.emplace_back(spec.source.text(span));
  return texts;
}

/// `<CONDITIONS>pattern => code` for each rule, then for each `<<EOF>>` rule.
Texts rules_of(std::string_view text) {
  const Spec spec = spec_from(text);
  Texts rules;
  const auto add = [&](const auto& rule) {
    std::string line;
    for (const ConditionId id : rule.conditions) line += spec.conditions[number(id)].name[0];
    line += ' ' + std::string(spec.source.text(rule.span));
    if (rule.action.code) line += " => " + std::string(spec.source.text(*rule.action.code));
    rules.push_back(line);
  };
  for (const Rule& rule : spec.rules) add(rule);
  for (const EndRule& rule : spec.end_rules) add(rule);
  return rules;
}

TEST(Format, EachPieceOfCodeGoesToItsPlaceByteForByte) {
  const Spec spec = spec_from(
      "%top {\nint top[] = {'}'};\n}\n/* one\n%% two */\n  int indented;\n\n\tint too;\n"
      "%{ dropped\nint x[[1]];\n %}\n%} dropped\n// dropped\n"
      "%% dropped\n  int a; /* over\nlines */\n  int b;\n%{ int c;\nint d;\n%}\n"
      "x\n  /* dropped */\n/* dropped */\n  %{ e; %} dropped\ny\n%% dropped\nint last; %%");
  EXPECT_EQ(texts_of(spec, spec.code.top), Texts{"int top[] = {'}'};\n"});
  EXPECT_EQ(texts_of(spec, spec.code.prologue),
            (Texts{"/* one\n%% two */", "  int indented;\n\n\tint too;", "int x[[1]];\n %}\n"}));
  EXPECT_EQ(texts_of(spec, spec.code.locals),
            (Texts{"  int a; /* over\nlines */\n  int b;", " int c;\nint d;\n"}));
  EXPECT_EQ(texts_of(spec, spec.code.between_rules), Texts{" e; "});
  EXPECT_EQ(texts_of(spec, {spec.code.epilogue.value_or(Span{})}), Texts{"int last; %%"});
  EXPECT_EQ(spec.rules.size(), 2U);
}

TEST(Format, TheSecondMarkAndTheLastNewlineMayBeMissing) {
  EXPECT_EQ(rules_of("%%"), Texts{});
  EXPECT_EQ(rules_of("%%\na$"), Texts{"I a$"});
  EXPECT_EQ(rules_of("%%\na x;"), Texts{"I a => x;"});
  EXPECT_FALSE(spec_from("%%\na x;\n").code.epilogue.has_value());
}

TEST(Format, AnActionEndsWhereACompilerSeesItsBracesClosed) {
  for (const std::string action : {
           "if (a) { b;\n} else c;",
           "{ f(\"}\\\"\", '}', '\\''); }",
           "{ // it's }\n}",
           "a; // {",
           "a; /* {\n */ b;",
           "{\n#if A\n}\n",
           "{ n = 1'000; }",
           "{ n = 0xFF'FF; c = u8'}'; }",
           "{ s = R\"x(\n})\"\n%%\n)x\"; }",
           "{ s = FOOR\"(\"; }",
           "{ s = \"a\\\n}\"; }",
           "{ // goes on \\\n}\n}",
           "{\n#error don't\n}",
       }) {
    const std::string code = action.substr(0, action.find_last_not_of('\n') + 1);
    EXPECT_EQ(rules_of("%%\na " + action + "\nb z;\n"), (Texts{"I a => " + code, "I b => z;"}));
  }
  EXPECT_EQ(rules_of("%%\na %{ /* %} */ %}\nb\n"), (Texts{"I a =>  /* %} */ ", "I b"}));
  EXPECT_EQ(rules_of("%%\na %{ {\"%}\"\n // %} dropped\nb\n"),
            (Texts{"I a =>  {\"%}\"\n // ", "I b"}));
}

TEST(Format, RulesJoinedByABarShareTheNextAction) {
  EXPECT_EQ(rules_of("%x A\n%%\na | dropped {\n  /* c */\n<<EOF>> |\n<A>{\nb x;\n}\nc y;\n"),
            (Texts{"I a => x;", "A b => x;", "I c => y;", "IA <<EOF>> => x;"}));
}

TEST(Format, ScopesNestAndAddTheirConditionsToARulesOwn) {
  EXPECT_EQ(rules_of("%Start A /* c */\n%xstate B, C\n%%\na\n<B>{ /* c */\n  b\n  <C,\n A>\n"
                     "  { // c\n    ^c\n  } /* c */\n  <INITIAL>d\n}\n<*>e\n<C> {\nf\n}\n<B>\ng\n"),
            (Texts{"IA a", "B b", "ABC ^c", "IB d", "IABC e", "C f", "B g"}));
}

TEST(Format, ABraceAfterConditionsMayBeADefinition) {
  EXPECT_EQ(rules_of("D d\n%x A\n%%\n<A>{D} x;\n<A>{{D} y;\n}\n<A><a z;\n"),
            (Texts{"A {D} => x;", "A {D} => y;", "A <a => z;"}));
}

TEST(Format, APlainEndRuleServesTheConditionsThatHaveNoneYet) {
  EXPECT_EQ(rules_of("%x A B\n%%\n<A><<EOF>> a;\n<<eof>> b;\n<*><<EOF>> c;\n"),
            (Texts{"A <<EOF>> => a;", "IB <<eof>> => b;"}));
}

TEST(Format, OptionsAndOldDirectivesAreApplied) {
  const Spec spec = spec_from(
      "%p 3000\n%e1000\n%array\n%OPTION noyywrap prefix = \"p_\"outfile=\"a b.c\" // c\n"
      "%option engine=table, caseless\n%%\n");
  EXPECT_TRUE(spec.options.classic.text_array);
  EXPECT_FALSE(spec.options.classic.yywrap);
  EXPECT_EQ(spec.options.classic.prefix, "p_");
  EXPECT_EQ(spec.options.output_file, "a b.c");
  EXPECT_EQ(spec.options.engine, Engine::Table);
  EXPECT_TRUE(spec.options.caseless);
}

TEST(Format, ALineDirectiveInSectionOneNamesTheOriginOfWhatFollows) {
  const Spec spec = spec_from("#line 40 \"book.nw\"\n%%\na x;\n");
  const Origin origin = spec.source.origin(spec.rules[0].span.begin);
  EXPECT_EQ(origin.file, "book.nw");
  EXPECT_EQ(origin.line, 41U);
}

TEST(Format, ADefinitionIsUsedIfARuleReachesIt) {
  const Spec spec = spec_from("A {b-c}\nb-c[b]\nBROKEN ({D}\nD d\n%%\n{A}[{D}]\n");
  Texts used;
  for (const Definition& each : spec.definitions) {
    if (each.used) used.push_back(each.name);
  }
  EXPECT_EQ(used, (Texts{"A", "b-c"}));
}

TEST(Format, RejectIsUsedIfAnActionNamesItOrAnOptionSaysSo) {
  EXPECT_TRUE(spec_from("%%\na { REJECT; }\n").uses_reject);
  EXPECT_TRUE(spec_from("%%\n%{\n#define AGAIN REJECT\n%}\na AGAIN;\n").uses_reject);
  EXPECT_TRUE(spec_from("%option reject\n%%\na\n").uses_reject);
  EXPECT_FALSE(spec_from("%option noreject\n%%\na REJECT;\n").uses_reject);
  EXPECT_FALSE(spec_from("%%\nREJECT f(T_REJECT, \"REJECT\", reject); /* REJECT */\n").uses_reject);
  EXPECT_FALSE(spec_from("%lexer L\n%%\na { return Kind::REJECT; }\n").uses_reject);
}

TEST(UserCode, AnIdentifierCountsOnlyWholeAndOutsideCommentsAndLiterals) {
  EXPECT_TRUE(uses_identifier("/**/'\"'+1'0+more()", "more"));
  EXPECT_FALSE(uses_identifier("more_ 1more R\"(\" more)\" // more", "more"));
}

TEST(NativeFormat, NamesAreCollectedInOrderOfAppearance) {
  const Spec spec = spec_from(
      "%token Indent, Dedent\n%members {\n  int depth = 0;\n}\n%lexer a::b::Lexer\n%%\n"
      "a -> Name channel(docs)\nb -> Indent\nc -> Name channel( pragmas )\nd -> End\n");
  EXPECT_EQ(spec.lexer_name, "a::b::Lexer");
  EXPECT_EQ(spec.kinds, (Texts{"End", "Error", "Indent", "Dedent", "Name"}));
  EXPECT_EQ(spec.channels, (Texts{"docs", "pragmas"}));
  EXPECT_EQ(spec.rules[2].action.words.channel, 1U);
  EXPECT_EQ(texts_of(spec, spec.code.members), Texts{"  int depth = 0;\n"});
}

TEST(NativeFormat, ScreenerWordsAreReadWithTheirArguments) {
  const Spec spec = spec_from(
      "%lexer L\n%x A\n%%\na -> N int(16) pop push(A) /* c */ begin(INITIAL) // c\n"
      "b ->error(\"a \\\"{\\x41\\n\")\nc -> skip\nd -> R float\ne -> S string\nf -> I intern\n");
  const ScreenerWords& first = spec.rules[0].action.words;
  EXPECT_EQ(first.conversion, Conversion::Integer);
  EXPECT_EQ(first.base, 16U);
  ASSERT_EQ(first.changes.size(), 3U);
  EXPECT_EQ(first.changes[0].verb, ConditionChange::Verb::Pop);
  EXPECT_EQ(first.changes[1].verb, ConditionChange::Verb::Push);
  EXPECT_EQ(number(first.changes[1].target), 1U);
  EXPECT_EQ(first.changes[2].verb, ConditionChange::Verb::Begin);
  EXPECT_EQ(spec.rules[1].action.words.kind, KindId::Error);
  EXPECT_EQ(spec.rules[1].action.words.message, "a \"{A\n");
  EXPECT_EQ(spec.rules[2].action.words.kind, std::nullopt);
  EXPECT_EQ(spec.rules[3].action.words.conversion, Conversion::Real);
  EXPECT_EQ(spec.rules[4].action.words.conversion, Conversion::String);
  EXPECT_EQ(spec.rules[5].action.words.conversion, Conversion::Symbol);
}

TEST(NativeFormat, CodeThatDoesNothingIsNoCode) {
  EXPECT_EQ(rules_of("%lexer L\n%%\na -> A { ++n;\n} // c\nb -> B { /* c */ }\nc ;\nd { f(); }\n"),
            (Texts{"I a => { ++n;\n}", "I b", "I c", "I d => { f(); }"}));
}

}  // namespace
}  // namespace lexgen

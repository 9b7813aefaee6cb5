// What a faulty spec is told.
#include <gtest/gtest.h>

#include <random>
#include <string>
#include <vector>

#include "lexgen/spec/parser.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/render.hpp"
#include "tests/native/listing.hpp"
#include "tests/spec/faults.hpp"

namespace lexgen {
namespace {

TEST(Faults, TheMessagePointsAtTheLineThatLostACloserOrAName) {
  for (const std::string rule : {"<QUOTE>a ;", "a BEGIN(QUOTE);"}) {
    EXPECT_EQ(faults_of("%xQUOTE TEXT\n%%\n" + rule),
              "1:1: -Wundeclared-condition undeclared start condition 'QUOTE': all of '%xQUOTE' is "
              "the directive; write %x QUOTE, with a blank");
  }
  EXPECT_EQ(faults_of("%%\na %{\n// %}\nf();\n%}\nb %{ // %}\nc %{\n%}\n"),
            "3:4: this '%}' ends the block, although it stands in a comment");
  // As in flex, the block ends in the comment, and a later one may close that.
  EXPECT_EQ(faults_of("%{\n/* a\n%}\n%{\n*/\n%}\n%%\n%{\n/* b\n%}\n%{\n*/\n%}\na ;\n"), "");
}

TEST(Faults, AllErrorsOfASpecComeInOneRun) {
  EXPECT_EQ(
      faults_of("%option noyywarp\n%x STRING\nD [0-9]\nD x\n%%\n{E}+ {\n  f();\n}\n"
                "a { if (x) {\n  g();\n}\n<STRNG>[b-a] x;\n(c y;\n%%\n}\n"),
      "1:9: unknown option 'noyywarp'; did you mean 'noyywrap'?\n"
      "4:1: 'D' is defined twice\n"
      "6:1: undefined definition 'E'\n"
      "9:3: this '{' is not closed\n"
      "12:2: -Wundeclared-condition undeclared start condition 'STRNG'; did you mean 'STRING'?\n"
      "12:9: the range 'b-a' runs backwards\n"
      "13:1: this '(' is not closed");
}

TEST(Faults, AnErrorInADefinitionIsShownOnceWithTheFirstRuleThatUsesIt) {
  Diagnostics diagnostics;
  const Spec spec = parse_spec({"a.l", "A x{B}\n%%\ny{A}\n{A}\n"}, {}, {}, diagnostics);
  ASSERT_EQ(diagnostics.size(), 1U);
  EXPECT_EQ(render_text(diagnostics[0], spec.source),
            "a.l:1:4: error: undefined definition 'B'\n    1 | A x{B}\n      |    ^~~\n"
            "a.l:3:2: note: 'A' is used here\n    3 | y{A}\n      |  ^~~\n");
}

TEST(Faults, SectionOneSaysWhatItExpected) {
  check_faults(
      "", "%%\na\n",
      {
          {"%optoin x", "1:1: unknown directive '%optoin'; did you mean '%option'?"},
          {"%}", "1:1: this '%}' closes nothing"},
          {"%{\n/* a\n%}\n*/\n%}",
           "3:1: this '%}' ends the block, although it stands in a comment"},
          {"%xQUOTE",
           "1:1: expected names: all of '%xQUOTE' is the directive; write %x QUOTE, with a blank"},
          {"%{ int a; %}", "1:1: this '%{' is not closed"},
          {"/* a", "1:1: this comment is not closed"},
          {"%top{", "1:5: this '{' is not closed"},
          {"%top", "1:1: expected code in braces after '%top'"},
          {"#include <a>", "1:1: a preprocessor line must stand between %{ and %} lines"},
          {"[a-z] x;", "1:1: expected a definition, a % directive or %%"},
          {"A", "1:1: the definition 'A' has no pattern"},
          {"%x", "1:1: expected names after '%x'"},
          {"%x A 1", "1:6: unexpected '1' after '%x'"},
          {"%x A A", "1:6: -Wduplicate-condition the start condition 'A' is already declared"},
          {"%option prefix", "1:9: option 'prefix' needs a value"},
          {"%option prefix=\"a", "1:16: this '\"' is not closed"},
          {"%token A", "1:1: %token needs a native spec: add a line such as %lexer Lexer"},
          {"%lexer a::", "1:11: expected the name of a class, as in %lexer calc::Lexer"},
          {"%lexer A\n%lexer B", "2:1: a spec can have only one %lexer line"},
      });
  EXPECT_EQ(faults_of(""), "1:1: the spec ends before the %% line that starts its rules");
}

TEST(Faults, SectionTwoSaysWhatItExpected) {
  check_faults(
      "%x A\n%%\n", "",
      {
          {"<A>{\na", "3:4: this scope is not closed"},
          {"a\n}", "4:1: this '}' closes nothing"},
          {"a |", "3:3: no rule follows whose action this '|' could share"},
          {"<= {\nreturn LE;\n}",
           "3:1: expected start conditions, as in <A,B> or <*>, after this '<'"},
          {"<A> x;", "3:1: expected a pattern or a '{' right after the start conditions"},
          {"a /* b", "3:3: this comment is not closed"},
          {"a R\"(b", "3:3: this literal is not closed"},
          {"a %{ b", "3:3: this '%{' is not closed"},
          {"a\\", "3:2: nothing follows this backslash"},
          {"(?x: a\n%%", "3:1: this '(' is not closed"},
          {"a -> A", "3:3: '->' needs a native spec: add a line such as %lexer Lexer to section 1"},
          {"<A,A>a", "3:4: -Wduplicate-condition the start condition 'A' already applies here"},
          {"<<EOF>>\n<A><<EOF>>",
           "4:4: -Wunused-eof the start condition 'A' already has an <<EOF>> rule"},
          {"a m4_ifdef(x); m4_mine(); // m4_dnl",
           "3:3: 'm4_ifdef' is an m4 macro, and m4 in user code is out of lexgen's scope"},
      });
}

TEST(Faults, ScreenerWordsMustMakeSenseTogether) {
  check_faults(
      "%lexer L\n%x TEXT\n%%\n", "",
      {
          {"a Word ", "4:3: expected '->' before a token kind, or braces around C++"},
          {"a => A", "4:3: expected '->' before a token kind, or braces around C++"},
          {"a->A", "4:2: expected a blank before '->', or quotes to match it"},
          {"a ->", "4:5: expected a token kind, skip or error(\"...\") after '->'"},
          {"a -> push(TEXT)", "4:6: expected a token kind, skip or error(\"...\"), not 'push'"},
          {"a -> eror(\"x\")",
           "4:6: expected a token kind, skip or error(\"...\"), not 'eror'; did you mean 'error'?"},
          {"a -> error(x)", "4:12: expected a message in double quotes"},
          {"a -> error(\"x", "4:12: this '\"' is not closed"},
          {"a -> A inter {\n}", "4:8: unknown screener word 'inter'; did you mean 'intern'?"},
          {"a -> A skip", "4:8: 'skip' must come right after '->', in place of a kind"},
          {"a -> A push(TXT)", "4:13: undeclared start condition 'TXT'; did you mean 'TEXT'?"},
          {"a -> A begin TEXT", "4:14: expected '(' in begin(...); write begin(CONDITION)"},
          {"a -> A int(37)", "4:12: expected a base from 2 to 36, or auto"},
          {"a -> A int float", "4:12: a token can have only one value"},
          {"a -> skip int", "4:11: 'int' needs a token kind to give the value to"},
          {"a -> skip channel(c)", "4:11: a skipped match makes no token for a channel"},
          {"a -> A channel(c) channel(d)", "4:19: a token can go to only one channel"},
          {"a -> A { f(); } pop", "4:17: nothing can follow the code of an action"},
          {"<<EOF>> -> A int", "4:9: an <<EOF>> rule has no text to make a value of"},
          {"a\n{\n  f();\n}", "5:1: an action must start on the line of its pattern"},
          {"/* c */ a -> A", "4:9: a rule must be the first thing on its line"},
      });
}

TEST(Faults, ALexerNameThatCannotCompileIsRefusedAndItsNeighboursAreNot) {
  const auto faults = [](const std::string& name) {
    return faults_of("%lexer " + name + "\n%%\n");
  };
  const std::string of_c = ", because it is a name of the C library";
  EXPECT_EQ(faults("printf"), "1:8: 'printf' cannot name a class" + of_c);
  EXPECT_EQ(faults("time::Lexer"), "1:8: 'time' cannot name a namespace" + of_c);
  EXPECT_EQ(faults("a::size_t::Lexer"), "1:11: 'size_t' cannot name a namespace" + of_c);
  EXPECT_EQ(faults("a::Token"),
            "1:11: 'Token' cannot name a class, because it is a member of the generated class");
  EXPECT_EQ(faults("a::feed"),
            "1:11: -Whidden-member a class named 'feed' hides its own member 'feed'");
  for (const char* name :
       {"std", "a::std", "a::std::L", "main", "main::L", "FILE", "size_t", "tm", "index::L",
        "pthread_t", "next", "a::end", "unicode_version", "a::WNOHANG", "L_tmpnam::L"}) {
    EXPECT_NE(faults(name).find(" cannot name a "), std::string::npos) << name;
  }
  for (const char* name : {"lexer", "log::Lexer", "a::time", "a::FILE::L", "a::main", "Token::L",
                           "next::L", "std::L", "assert", "pipe", "a::a", "Grammar"}) {
    EXPECT_EQ(faults(name), "") << name;
  }
}

TEST(Faults, NamesThatCppCannotUseAreRefusedInNativeSpecsOnly) {
  EXPECT_EQ(
      faults_of("%lexer new::L\n%x NULL a-b\n%%\na -> if\nb -> EOF channel(INT_MAX)\nc -> if\n"),
      "1:8: 'new' cannot name a namespace, because it is a C++ keyword\n"
      "2:4: 'NULL' cannot name a start condition, because it is a macro of the C++ library or "
      "compiler\n"
      "2:9: 'a-b' cannot name a start condition, because it is not a C++ identifier\n"
      "4:6: 'if' cannot name a token kind, because it is a C++ keyword\n"
      "5:6: 'EOF' cannot name a token kind, because it is a macro of the C++ library or compiler\n"
      "5:18: 'INT_MAX' cannot name a channel, because it is a macro of the C++ library or "
      "compiler");
  EXPECT_EQ(faults_of("%x template\n%%\n"), "");
}

TEST(Faults, TheLimitsOnSizeAndScopesNameTheirFlags) {
  Limits limits;
  limits.max_spec_bytes = 20;
  limits.max_nesting = 2;
  EXPECT_EQ(
      faults_of("%%\n" + std::string(18, 'a'), limits),
      "1:1: the size of the spec in bytes is over the limit of 20; --max-spec-bytes raises it");
  EXPECT_EQ(faults_of("%%\n<*>{\n<*>{\n<*>{\n", limits),
            "4:4: the depth of nesting is over the limit of 2; --max-nesting raises it");
}

TEST(Faults, ManyRulesCountTowardsTheExpansionHoweverSmallTheyAre) {
  Limits limits;
  limits.max_expansion = 25;
  EXPECT_EQ(faults_of("%%\na\nb\nc\nd\n", limits),
            "4:1: with this rule, the size of the expanded patterns is over the limit of 25; "
            "--max-expansion raises it");
}

TEST(Faults, EachCopyOfLargeWordsCountsTowardsTheExpansion) {
  Limits limits;
  limits.max_expansion = 2000;
  for (const std::string& words : {" pop else error(\"" + std::string(4000, 'x') + "\")",
                                   testing::repeated(" pop else X", 30)}) {
    const auto faults = [&](const std::string& rules) {
      return faults_of("%lexer L\n%%\n" + rules + words, limits);
    };
    EXPECT_EQ(faults("a -> K"), "");
    for (const char* rules : {"a|b|c|d -> each(K)", "a |\nb |\nc |\nd -> K"})
      EXPECT_NE(faults(rules).find("--max-expansion"), std::string::npos) << rules;
  }
}

TEST(Faults, AnyJumbleOfSyntaxEndsWithDiagnosticsInsideTheText) {
  const std::vector<std::string> pieces = {
      "\n",  "\n",      "\n",   " ",    " ",    "%%", "%{",      "%}", "{",       "}",   "(",
      ")",   "(?x:",    "(?#",  "[",    "]",    "\"", "\\",      "<",  ">",       "<A>", "<<EOF>>",
      "{D}", "{until}", "{-}",  "|",    "/",    "*",  "$",       "^",  "->",      "a",   "error(",
      "'",   "R\"(",    "\\p{", "\xe9", "%top", "%x", "%option", "=",  "#line 1", ","};
  std::mt19937 random(1);
  for (int round = 0; round < 20'000; ++round) {
    std::string text = round % 2 == 0 ? "D a$\n" : "%lexer L\n%option unicode\n%x A\nD ";
    if (round % 4 < 2) text += "\n%%\n";
    for (int i = 0; i < round % 16; ++i) text += pieces[random() % pieces.size()];
    if (round % 4 == 3) text += "\n%%\n{D}a";
    Diagnostics diagnostics;
    const Spec spec = parse_spec({"a.l", text}, {}, {}, diagnostics);
    for (const Diagnostic& each : diagnostics) {
      ASSERT_TRUE(each.span.begin <= each.span.end && each.span.end <= text.size()) << text;
      ASSERT_NE(render_text(each, spec.source).find('^'), std::string::npos) << text;
    }
  }
}

}  // namespace
}  // namespace lexgen

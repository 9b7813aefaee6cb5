// What the importer says of broken grammars, and of what it cannot carry over.
#include <gmock/gmock.h>

#include <initializer_list>
#include <utility>

#include "tests/antlr/imported.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

using Cases = std::initializer_list<std::pair<std::string_view, std::string>>;

void expect_faults(bool gives_spec, Cases cases, const Limits& limits = {}) {
  for (const auto& [grammar, fault] : cases) {
    const Imported imported(grammar, limits);
    EXPECT_THAT(imported.faults, StartsWith(fault)) << grammar;
    EXPECT_EQ(!imported.text.empty(), gives_spec) << grammar;
  }
}

TEST(AntlrFaults, ABrokenGrammarGetsALocatedError) {
  expect_faults(
      false,
      {{"A : 'a ;", "1:5: this is not closed on its line"},
       {"A : [a ;", "1:5: this is not closed on its line"},
       {"A : 'a' ; /* x", "1:11: this comment is not closed"},
       {"A : 'a' { f(); ;", "1:9: this '{' is not closed"},
       {"A : ('a' ;", "1:5: this '(' is not closed"},
       {"A : 'a') ;", "1:8: this ')' closes nothing"},
       {"A : 'a'\nB : 'b' ;", "2:1: the rule before this one does not end with ';'"},
       {"A : 'a'", "1:8: expected a literal, a set, a rule's name or ';', but the file ends"},
       {"A : * ;", "1:5: expected a literal, a set, a rule's name or ';', not '*'"},
       {"A : '' ;", "1:5: a literal must not be empty"},
       {"A : [] ;", "1:5: a set must not be empty"},
       {"A : '\\q' ;", "1:6: ANTLR has no escape '\\q' here"},
       {"A : '\\u{110000}' ;", "1:6: ANTLR has no escape"},
       {"A : '\xff' ;", "1:6: this is not UTF-8"},
       {"A : [z-a] ;", "1:6: this range runs backwards"},
       {"A : 'ab'..'c' ;", "1:5: each end of a range must be one character"},
       {"A : ~'ab' ;", "1:6: a literal under '~' must be one character"},
       {"A : [\\p{Leter}] ;", "1:6: unknown Unicode property 'Leter'; did you mean 'Letter'?"},
       {"NAME : NAMES ;", "1:8: there is no lexer rule 'NAMES'; did you mean 'NAME'?"},
       {"A : 'a' ; A : 'b' ;", "1:11: there is already a rule 'A'"},
       {"a : 'a' ;", "1:1: the name of a lexer rule must start with a capital"},
       {"tokens { skip } A : 'a' ;", "1:10: the name of a token must start with a capital"},
       {"A : 'x'? B ; B : A 'b' | 'c' ;", "1:1: the rule 'A' starts with itself"},
       {"A : 'a' -> skp ;", "1:12: unknown command 'skp'; did you mean 'skip'?"},
       {"A : 'a' -> mode ;", "1:12: 'mode' needs an argument"},
       {"A : 'a' -> pushMode(M) ;", "1:21: there is no mode 'M'"},
       {"A : 'a' -> type(0) ;", "1:17: there is no token type '0'"},
       {"A : 'a' -> channel(C) ;", "1:20: there is no channel 'C'"},
       {"A : 'a' | 'b' -> skip ;", "1:15: a rule with commands must have one alternative"},
       {"fragment A : 'a' ;", "0:15: this grammar has no rule that makes a token"},
       {"parser grammar P; a : A ;", "1:16: a parser grammar has no tokens"},
       {"grammar G; a : 'a'\nb : 'b' ;", "1:12: this rule does not end with ';'"},
       {"grammar G; A : 'a' ; mode M;", "1:27: only a lexer grammar can have modes"},
       {"%% grammar G;", "1:1: expected 'grammar' or 'lexer grammar', not '%'"}});
}

TEST(AntlrFaults, WhateverMayGiveOtherTokensIsAWarning) {
  expect_faults(
      true,
      {{"A : 'a' {f()}? ;", "1:9: -Wantlr-code this predicate of the rule 'A' is left out"},
       {"A : 'a' {f(\"}\");} ;", "1:9: -Wantlr-code this action of the rule 'A' is left out"},
       {"@members { int n; } A : 'a' ;", "1:1: -Wantlr-code this code of the lexer's class"},
       {"options { superClass = a.B; } A : 'a' ;", "1:11: -Wantlr-code the lexer's base class"},
       {"options { tokenVocab = V; } A : 'a' ;", "1:11: -Wantlr-difference this vocabulary"},
       {"A : '\\uFEFF' ;", "1:1: -Wantlr-difference the rule 'A' gives no token for a byte-order"},
       {"A : 'a' A 'b' ;", "1:1: -Wantlr-recursion the rule 'A' contains itself"},
       {"A : 'a'* ;", "1:1: -Wantlr-difference the rule 'A' matches the empty text"},
       {"A : 'a' | EOF ;", "1:1: -Wantlr-difference the rule 'A' gives ANTLR a token for an empty"},
       {"A : 'a' -> more ; B : EOF ;", "1:19: -Wantlr-difference the rule 'B' gives its token at"},
       {"A : 'a' ('bc' | .)*? ('c' | EOF) ;", "1:1: -Wantlr-difference the rule 'A' has both"},
       {"A : 'a' .*? EOF | 'ab' ;", "1:1: -Wantlr-difference the rule 'A' has both"},
       {"A : 'a' .*? (EOF | 'b'?) ;", "1:1: -Wantlr-difference the rule 'A' has both"},
       {"A : 'a' -> type(EOF) ;", "1:17: -Wantlr-difference ANTLR ends its input"},
       {"A : 'a' -> channel(HIDDEN), more ;", "1:1: -Wantlr-difference the channel of the rule"},
       {"A : .*? B ; B : 'b' B? ;", "1:13: -Wantlr-difference the rule 'B' becomes a repeat"},
       {"A : [\\p{EP}] ;", "1:6: -Wantlr-difference ANTLR's own list"}});
}

TEST(AntlrFaults, AGrammarCountsTowardsTheLimits) {
  Limits limits;
  limits.max_nesting = 3;
  expect_faults(false, {{"A : (((('a')))) ;", "1:8: the depth of the parentheses is over"}},
                limits);
  std::string doubling = "A : F0 ;";
  for (int i = 0; i < 70; ++i) doubling += fmt::format("fragment F{0} : F{1} F{1} ;", i, i + 1);
  expect_faults(false, {{doubling + "fragment F70 : 'a' ;",
                         "1:1: this takes the size of the grammar's rules over the limit"}});
}

TEST(AntlrFaults, NoDepthOverflowsTheStack) {
  constexpr std::size_t kDepth = 20'000;
  Limits limits;
  limits.max_nesting = 2 * kDepth;
  std::string grammar = "A : " + std::string(kDepth, '(') + "F0";
  for (std::size_t i = 0; i < kDepth; ++i) grammar += ")+";
  for (std::size_t i = 0; i < kDepth; ++i)
    grammar += fmt::format(";fragment F{} : 'f' F{}", i, i + 1);
  EXPECT_EQ(Imported(grammar + fmt::format(";fragment F{} : 'a' ;", kDepth), limits).faults, "");
}

TEST(AntlrFaults, TheGrammarsTextStaysText) {
  const Imported imported(R"(// */ #error
      /* a
%%
%include "x" \
*/ lexer grammar G;
      A : '"' '{X}' '%%' '<' ' $' [/^\] ] {
%%
*/ } ; // */ { exit(1); }
      fragment B : '*/' ;)");
  EXPECT_EQ(imported.tokens("\"{X}%%< $ "), "A:\"{X}%%< $ ");
  EXPECT_THAT(imported.text, HasSubstr("Left out of A, the action {"));
  const Spec spec = spec_from(imported.text);
  EXPECT_FALSE(spec.rules.at(0).action.code || spec.code.epilogue);
}

}  // namespace
}  // namespace lexgen::testing

// The tokens of imported grammars.
#include <gmock/gmock.h>

#include "tests/antlr/imported.hpp"

namespace lexgen::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string tokens_of(std::string_view grammar, std::string_view input) {
  const Imported imported(grammar);
  return imported.faults + imported.tokens(input);
}

std::string nest(std::string_view open, std::string_view close, int depth) {
  std::string text = "x";
  while (depth-- > 0) text = fmt::format("{}{}{}", open, text, close);
  return text;
}

TEST(AntlrTokens, LiteralsOfParserRulesComeFirstUnlessARuleIsJustThatLiteral) {
  const Imported imported(R"(grammar G; tokens { LATE }
      a[int n] returns [String s] @init { f("'x'"); } : 'if' {g('y')}? <fail='z'> ('+' | b) # One ;
      catch [E e] { ; }
      b : ~('do' | 'if') ';' ;
      NAME : [a-z]+ ; PLUS : '+' ; SEMI : (';') ;)");
  EXPECT_EQ(imported.faults + imported.tokens("if+iff+do;"),
            "T__0:if PLUS:+ NAME:iff PLUS:+ T__1:do T__2:;");
  const Spec spec = spec_from(imported.text);
  EXPECT_EQ(spec.lexer_name, "GLexer");
  EXPECT_THAT(spec.kinds,
              ElementsAre("End", "Error", "T__0", "T__1", "T__2", "NAME", "PLUS", "SEMI", "LATE"));
}

TEST(AntlrTokens, KindsAreInTheOrderOfAntlrsTypes) {
  const Imported imported(R"(tokens { Z }
      A : 'a' -> type(C) ; B : 'b' -> skip ; M : 'm'+ -> more ; C : 'c' ; D : 'd'+ -> type(1) ;)");
  EXPECT_THAT(spec_from(imported.text).kinds, ElementsAre("End", "Error", "Z", "B", "C", "A"));
  EXPECT_EQ(imported.tokens("abmcd"), "C:a C:mc Z:d");
}

TEST(AntlrTokens, SetsRangesAndEscapesMatchCodePoints) {
  EXPECT_EQ(tokens_of(R"(A : [\]\-\\^[]+ ; B : 'a'..'c' | '\u00e9' | '\uD83D\uDE00' | '\u{1F642}' ;
                         C : [\p{Greek}\p{InArrows}]+ ; D : '\'\\' ; E : ~('x' | [0-9y-]) ; F : . ;)",
                      "]-\\^[bé😀🙂αβ→'\\€y\n"),
            "A:]-\\^[ B:b B:é B:😀 B:🙂 C:αβ→ D:'\\ E:€ F:y E:\n");
  EXPECT_EQ(tokens_of(R"(A : [\uD800-\uDBFF] [\uDC00-\uDFFF] | [\uDFFF-\uE001] ;
                         B : [\p{EmojiPresentation=TextDefault}] ; C : [\P{L}] ;)",
                      "\uE000©😀"),
            "A:\uE000 B:© C:😀");
}

TEST(AntlrTokens, CaseIsIgnoredAsAntlrIgnoresIt) {
  const std::string rules = R"(options { caseInsensitive = true; }
      KEY : 'kéy' ; HEX options { caseInsensitive = false; } : '0x' DIGIT ; fragment DIGIT : [a-f] ;
      WIDE : '#' [Y-b] ; CAPITAL : '$' [\p{Lu}] ; OTHER : . ;)";
  EXPECT_EQ(tokens_of(rules, "KÉY0xA"), "KEY:KÉY HEX:0xA");
  EXPECT_EQ(tokens_of(rules, "\u212Aéy"), "OTHER:\u212A OTHER:é OTHER:y");
  EXPECT_EQ(tokens_of(rules, "0Xa#y#Y$a"),
            "OTHER:0 OTHER:X OTHER:a OTHER:# OTHER:y WIDE:#Y OTHER:$ OTHER:a");
  EXPECT_EQ(tokens_of("A options { caseInsensitive = true; } : 'ab' [c-d] B ; B : 'e' ;", "ABCe"),
            "A:ABCe");
}

TEST(AntlrTokens, CommandsChangeModesChannelsAndTypes) {
  EXPECT_EQ(tokens_of(R"(channels { NOTES }
      A : '<' -> pushMode(TAG), channel(NOTES) ; W : ' ' -> channel(1) ; X : 'x' -> channel(7) ;
      Y : 'y' X -> channel(DEFAULT_TOKEN_CHANNEL) ;
      mode TAG;  Q : '"' -> more, mode(2) ; Z : '>' -> popMode ;
      mode INITIAL;  S : '"' -> mode(TAG) ; P : . -> More ;
      mode TAG;  N : [a-z] -> type(X) ;)",
                      "<a\"b>\"> xyx"),
            "A:<@NOTES X:a S:\"b>\" Z:> W: @HIDDEN X:x@CHANNEL_7 Y:yx");
}

TEST(AntlrTokens, ARuleMayReadTheEndOfTheInput) {
  const std::string rules =
      "A : '#' ~'!'* END ; B : '/*' .*? ('*/' | EOF) ; C : 'c' ; D : 'c' EOF ;"
      "fragment END : '!' | EOF ;";
  EXPECT_EQ(tokens_of(rules, "#a!#b"), "A:#a! A:#b");
  EXPECT_EQ(tokens_of(rules, "/*a*/c/*b"), "B:/*a*/ C:c B:/*b");
  EXPECT_EQ(tokens_of(rules, "/**/cc"), "B:/**/ C:c D:c");
  EXPECT_EQ(tokens_of("A : 'a' .*? 'b' EOF ;", "abab"), "A:abab");
  EXPECT_EQ(tokens_of("Q : '<' -> more, mode(M) ; mode M; T : . -> more ; OPEN : EOF ;", "<ab"),
            "OPEN:<ab");
}

TEST(AntlrTokens, ALazyRuleThatMatchesWithoutTheEndOfTheInputWinsNoTieByIt) {
  const std::string rules = "A : '<>' ; B : '<' .*? ('>' | EOF) ;";
  EXPECT_EQ(tokens_of(rules, "<>"), "A:<>");
  EXPECT_EQ(tokens_of(rules, "<><"), "A:<> B:<");
}

TEST(AntlrTokens, ALazyOptionIsNotTakenToReachTheEndOfTheInput) {
  const Imported imported("A : 'a' ('b'+ ('c' | EOF))?? ; B : 'b'+ ;");
  EXPECT_EQ(imported.tokens("abb"), "A:a B:bb");
}

TEST(AntlrTokens, AnEmptyMatchChangesTheModeWhereNothingElseMatches) {
  EXPECT_EQ(tokens_of("A : 'a' -> mode(M) ; mode M; O : -> mode(DEFAULT_MODE) ; B : 'b' ;", "abaa"),
            "A:a B:b O: A:a O: A:a");
}

TEST(AntlrTokens, ARuleBetweenTwoLiteralsNestsToAnyDepth) {
  const Imported imported(R"(A : OPEN (A | .)*? '*/' -> channel(HIDDEN) ; fragment OPEN : '/*' ;
                             B : PAIR ; fragment PAIR : '(' (~[()]+ | PAIR)* ')' ; C : . ;)");
  const std::string comment = nest("/*", "*/", 50);
  const std::string pair = nest("(", ")", 50);
  EXPECT_EQ(imported.tokens(comment + pair + "*/"),
            fmt::format("A:{}@HIDDEN B:{} C:* C:/", comment, pair));
  EXPECT_THAT(imported.faults, HasSubstr("1:1: -Wantlr-nested the rule 'A' becomes nested()"));
}

TEST(AntlrTokens, RulesThatOnlyLookNestedAreWrittenOut) {
  EXPECT_EQ(Imported("A : '<' (. | A)*? '>' ; C : . ;").tokens("<<>>"), "A:<<> C:>");
  EXPECT_EQ(Imported("A : '<' (A | .)* '>' ;").tokens("<>x>"), "A:<>x>");
  EXPECT_EQ(Imported("A : '<' (A | 'x')* '>' ; C : . ;").tokens("<y><<>>"), "C:< C:y C:> A:<<>>");
  EXPECT_EQ(Imported("A : '<' (A | ~[<>])* '>' ; B : '<='+ ;").tokens("<=<=>><="), "A:<=<=>> B:<=");
}

TEST(AntlrTokens, OtherRecursionIsWrittenOutToTheDepthThatTheWarningStates) {
  const Imported imported("A : '[' B ']' | 'x' ; fragment D : A ; fragment B : D ; C : . ;");
  EXPECT_THAT(imported.faults, HasSubstr("1:1: -Wantlr-recursion the rule 'A' contains itself, and "
                                         "is written out to a depth of 8"));
  EXPECT_EQ(imported.tokens(nest("[", "]", 8)), "A:" + nest("[", "]", 8));
  EXPECT_EQ(imported.tokens(nest("[", "]", 9)), "C:[ A:" + nest("[", "]", 8) + " C:]");
}

TEST(AntlrTokens, RecursionThatIsCostlyGetsFewerLevels) {
  Limits limits;
  limits.max_expansion = 16'000;
  const Imported imported("A : '(' A ',' A ',' A ')' | 'x' ;", limits);
  EXPECT_THAT(imported.faults, HasSubstr("to a depth of 3"));
  EXPECT_EQ(imported.tokens("(x,(x,x,x),x)"), "A:(x,(x,x,x),x)");
}

TEST(AntlrTokens, RecursionGetsNoLevelIfOneWouldPassTheLimits) {
  const std::string rules = "A : '(' A ')' | 'abcdefghijklmnopqrstuvwxyz' ;";
  Limits limits;
  limits.max_states = 40;
  const Imported imported(rules, limits);
  EXPECT_THAT(imported.faults, HasSubstr("to a depth of 0"));
  EXPECT_EQ(imported.tokens("abcdefghijklmnopqrstuvwxyz"), "A:abcdefghijklmnopqrstuvwxyz");
  limits.max_states = 80;
  EXPECT_THAT(Imported(rules, limits).faults, HasSubstr("to a depth of 1"));
}

TEST(AntlrTokens, ARuleThatEndsInItselfIsARepeat) {
  const std::string digits(30, '1');
  EXPECT_EQ(tokens_of("A : [0-9] A? ; B : 'b' | '-' B ;", digits + "----------b"),
            "A:" + digits + " B:----------b");
}

TEST(AntlrTokens, NamesThatCppCannotTakeGetAnUnderscoreAndKeepTheirSpelling) {
  const Imported imported(R"(lexer grammar Token; options { caseInsensitive = true; } tokens { EOF }
      NULL : 'null' ; NULL_ : '_' ; End : 'e' 'nd' ; Été : 'été' ; mode class; Error : . ;)");
  const Spec spec = spec_from(imported.text);
  EXPECT_EQ(spec.lexer_name, "Token_");
  EXPECT_EQ(spec.conditions[1].name, "class_");
  EXPECT_THAT(spec.kinds, ElementsAre("End", "Error", "EOF_", "NULL__", "NULL_", "End_",
                                      "u00C9tu00E9", "Error_"));
  EXPECT_THAT(spec.spellings,
              ElementsAre("end of input", "Error", "EOF", "null", "_", "End", "été", "Error"));
}

}  // namespace
}  // namespace lexgen::testing

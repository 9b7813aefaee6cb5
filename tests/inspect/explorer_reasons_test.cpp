// What the explorer page says of a token: its rule, its message, and why it came out so.
#include <gtest/gtest.h>

#include "tests/inspect/explorer_page.hpp"

namespace lexgen::testing {
namespace {

TEST(ExtendedExplorerReasons, NameTheTokenBeforeAndTheRuleThatAfterTurnsOnOrOff) {
  const Page go("samples/go.l");
  go.replace_input("x++\ny&&\nz");
  go.click_token(2);
  EXPECT_EQ(go.texts("#token-summary, #reasons li"),
            (Texts{R"(Semicolon "\n")", R"(Rule 1 (Semicolon) has the longest match, "\n".)",
                   "after(StatementEnd) turns it on: the token before is PlusPlus \"++\", which is "
                   "in StatementEnd.",
                   "Rule 3 (skip) matches as much, but comes later."}));
  EXPECT_EQ(go.texts("#rules [data-standing=on] .token"), (Texts{"1", "2", "EOF"}));

  go.click_token(5);
  EXPECT_EQ(
      go.texts("#token-summary, #reasons li"),
      (Texts{R"(skipped "\n")", R"(Rule 3 (skip) has the longest match, "\n".)",
             "Rule 1 (Semicolon) comes first and matches as much, but after(StatementEnd) "
             "turns it off: the token before is AmpAmp \"&&\", which is not in StatementEnd."}));
  EXPECT_EQ(go.texts("#rules [data-standing=after] .token"), (Texts{"1", "2", "EOF"}));
  go.click("#reasons [data-token]");
  EXPECT_EQ(go.text("#token-summary"), R"(AmpAmp "&&")");

  go.click_token(7);
  EXPECT_EQ(go.text("#token-rule"), "<<EOF>> -> Semicolon after(StatementEnd)");
  EXPECT_EQ(
      go.text("#reasons li:last-child"),
      "after(StatementEnd) turns it on: the token before is Name \"z\", which is in StatementEnd.");
}

TEST(ExtendedExplorerReasons, SayWhatElseKeptABetterRuleOut) {
  const Page page("x.l", R"lex(%lexer L
%x OTHER
%%
^ab        -> First
<OTHER>c/d -> Elsewhere
ef         -> Late not_after(Letter)
[a-z]      -> Letter
)lex");
  page.replace_input("xabcdef");
  page.click_token(1);
  EXPECT_EQ(page.text("#reasons li:nth-child(2)"),
            R"(Rule 1 (First) would match "ab", but ^ holds only at the start of a line.)");
  page.click_token(3);
  EXPECT_EQ(page.text("#reasons li:nth-child(2)"),
            "Rule 2 (Elsewhere) would match \"cd\" with its trailing context, but it does not "
            "apply in INITIAL.");
  page.click_token(5);
  EXPECT_EQ(page.text("#reasons li:nth-child(2)"),
            "Rule 3 (Late) would match \"ef\", but not_after(Letter) turns it off: the token "
            "before is Letter \"d\".");
}

TEST(ExtendedExplorerReasons, ListEachRuleWithItsConditionsAndWordsAndShowTheStack) {
  const Page python("samples/python.l");
  const Texts rules = python.texts("#rules .text");
  ASSERT_GE(rules.size(), 14U);
  EXPECT_EQ(
      Texts(rules.begin() + 1, rules.begin() + 14),
      (Texts{
          "<INITIAL>{newline} -> Nl", "<INITIAL>{comment} -> Comment begin(COMMENT_LINE)",
          R"(<INITIAL>{blank}*/[\0-\x7f]{-}[ \t\f\r\n#] -> skip begin(LINE) indent(Indent, Dedent))",
          R"(<INITIAL>{blank}*/[^\0-\x7f] -> skip begin(LINE) indent(Indent, Dedent))",
          "<INITIAL><<EOF>> -> skip indent(Indent, Dedent)",
          "<COMMENT_LINE>{newline} -> Nl begin(INITIAL)",
          "<COMMENT_LINE><<EOF>> -> Nl indent(Indent, Dedent)",
          "<LINE>{newline} -> Newline begin(INITIAL)",
          "<LINE><<EOF>> -> Newline indent(Indent, Dedent)",
          R"(<LINE>[)\]}] -> error("no bracket is open"))", "<BRACKETS,FIELD>{newline} -> Nl",
          R"(<BRACKETS>[)\]}] -> Operator pop)",
          R"(<BRACKETS><<EOF>> -> error("bracket is not closed") indent(Indent, Dedent))"}));

  python.replace_input("f([\n])");
  python.click_token(4);
  EXPECT_EQ(python.texts("#token-rule, #stack"),
            (Texts{"<BRACKETS,FIELD>{newline} -> Nl", "LINE › BRACKETS › BRACKETS"}));
  EXPECT_EQ(python.text("#rules .current .text"), "<BRACKETS,FIELD>{newline} -> Nl");
  python.click_token(6);
  EXPECT_EQ(python.texts("#stack, #reasons li:last-child"),
            (Texts{"LINE › BRACKETS", "pop makes the condition LINE."}));
}

TEST(ExtendedExplorerReasons, WarnFromTheTokenOnWhoseCodeMaySteer) {
  struct Case {
    std::string spec;
    std::string line;
  };
  for (const auto& [spec, line] : std::vector<Case>{
           {"%x S\n%%\na { ++count; }\n\\\" BEGIN(S);\n<S>b ;\n", "4"},
           {"%{\n#define BACK yyless(0)\n%}\n%%\na ;\n\\\" BACK;\n", "6"},
           {"%lexer L\n%x S\n%%\na -> A { ++count; }\n\\\" -> skip { begin(S); }\n<S>b -> B\n",
            "5"}}) {
    SCOPED_TRACE(spec);
    const Page page("x.l", spec);
    page.replace_input("?a");
    EXPECT_EQ(page.text("#notes, #caveat"), "");

    page.type("\"b");
    const std::string note = "does not run the code at x.l:" + line +
                             ", so from 1:3 on the real scanner may give other tokens";
    EXPECT_NE(page.scan("", "?a\"b").err.find(note), std::string::npos);
    EXPECT_EQ(page.text("#notes"), "This page " + note + ".");
    EXPECT_TRUE(page.is_in_view("#notes"));
    EXPECT_EQ(page.text("#tokens .steers"), "\"");
    EXPECT_EQ(page.text("#caveat"),
              "The real scanner may differ, after the code at x.l:" + line + ".");
    EXPECT_EQ(page.texts("#tokens .error:not(.doubtful)"), Texts{"?"});
    EXPECT_EQ(page.texts("#tokens .error.doubtful"), Texts{"b"});
  }
}

TEST(ExtendedExplorerReasons, GiveAnErrorsWholeMessageItsCauseAndItsRule) {
  struct Case {
    std::string input;
    std::string message;
    std::string rule;
    std::string cause;
  };
  const std::string long_text(300, 'w');
  const std::string short_string = R"(\"([^"\\\r\n]|{escape})*\" -> String string(short_string))";
  const Page lua("samples/lua.l");
  for (const auto& [input, message, rule, cause] : std::vector<Case>{
           {'"' + long_text + "\nx", "string is not closed",
            R"(\"([^"\\\r\n]|{escape})* -> error("string is not closed"))",
            R"(and would match with "\"" next, but "\n" follows.)"},
           {'"' + long_text + "\\q\"", "unknown escape", short_string,
            R"(string(short_string) refuses \q, which matches \\. at lua.l:)"},
           {R"("\300")", "escape in string is not a byte", short_string, R"(refuses \300)"},
           {"[==[" + long_text + "]]", "[==[ is not closed",
            R"({opener}{newline}? -> String until("]" level "]") string(long_string))",
            R"(goes on to the first "]==]", but the input ends before there is one.)"},
           {"--[[ a", "--[[ is not closed", R"("--"{opener} -> skip until("]" level "]"))",
            R"(goes on to the first "]]")"},
           {"@", "unexpected character", "", "No rule matches here."}}) {
    SCOPED_TRACE(input);
    lua.replace_input(input);
    lua.click("#next-error");
    EXPECT_EQ(lua.text("#message"), message);
    EXPECT_EQ(lua.text("#token-rule"), rule);
    EXPECT_NE(lua.text("#reasons").find(cause), std::string::npos) << lua.text("#reasons");
    EXPECT_TRUE(lua.is_in_view("#message"));
    EXPECT_TRUE(lua.is_in_view("#reasons"));
  }

  const Page pieces(
      "x.l",
      "%lexer L\n%x S\n%%\n\"<\" -> continue push(S)\n<S>a -> continue\n<S>\">\" -> Tag pop\n");
  pieces.replace_input("<aa");
  EXPECT_EQ(pieces.texts("#message, #token-rule, #reasons li"),
            (Texts{"the input ends inside a token", "<S>a -> continue",
                   "The token begins with \"<aa\", in 3 pieces of rule 1 (continue) and rule 2 "
                   "(continue). Then the input ends, and no rule completes it."}));
}

}  // namespace
}  // namespace lexgen::testing

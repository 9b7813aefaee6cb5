// The JavaScript and Lua samples, and the highlighter.
#include <gtest/gtest.h>

#include <cstdint>
#include <limits>
#include <string>

#include "javascript.hpp"
#include "lua.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/samples/sample.hpp"

namespace lexgen::testing {
namespace {

std::string js(std::string_view text) { return Sample::named("javascript").tokens(text); }
std::string lua(std::string_view text) { return Sample::named("lua").tokens(text); }

TEST(JavaScriptSample, TakesAHashbangOnlyOnTheFirstLine) {
  EXPECT_EQ(js("#!/bin/node\na"), "Name#1");
  EXPECT_TRUE(js("\n#!a").starts_with("Error"));
}

TEST(JavaScriptSample, TakesLatin1InAComment) {
  EXPECT_EQ(js("// caf\xE9 b\n/* \xA9 */a"), "Name#1");
}

TEST(JavaScriptSample, TellsARegexFromADivision) {
  const auto has_regex = [](const std::string& before) {
    return js(before + " /a/g").ends_with("Regex{flags:g}");
  };
  for (const char* before : {"", "x =", "return", "{}", "if (f(x))", "while (`${(x)}`) /**/ //\n",
                             "for (;;)", "`${() => { if (x)", "if (x => { if (y) z() })", "`${"}) {
    EXPECT_TRUE(has_regex(before)) << before;
  }
  for (const char* before :
       {"x", "1", "x++", "f(x)", "x[0]", "this", "x.return", "x?.if(y)", "if ((x)", "if (x) f(y)",
        "`${() => { if (x) f() }}` + (x)", "`a`", "x //\n", "await (x)"}) {
    EXPECT_FALSE(has_regex(before)) << before;
  }
  EXPECT_EQ(
      js(R"(/[/]\//; if (x) /=/ / 2)"),
      "Regex{flags:} Semicolon KwIf LeftParen Name#1 RightParen Regex{flags:} Slash Number=2");
}

TEST(JavaScriptSample, SkipsTheCommentsOfHtml) {
  EXPECT_EQ(js("a <!-- b\n --> c\na --> 1"), "Name#1 Name#1 MinusMinus Greater Number=1");
}

TEST(JavaScriptSample, NestsTemplates) {
  EXPECT_EQ(js("`$a$${ {b: `\\u\\`\r\n`} }{${c}$` }"),
            "TemplateHead=$a$ LeftBrace Name#1 Colon Template=\\u`\n RightBrace TemplateMiddle={ "
            "Name#2 TemplateTail=$ RightBrace");
}

TEST(JavaScriptSample, DecodesStringsAndNames) {
  EXPECT_EQ(js(R"('\xe9\351\0\q\ud83d\ude42\u{1F642}\ud800' "a\)"
               "\r\nb\""),
            std::string("String=éé") + '\0' + "q🙂🙂\xed\xa0\x80 String=ab");
  EXPECT_EQ(js(R"(aé \u0061\u{e9} #aé let)"), "Name#1 Name#1 PrivateName#1 Name#2");
  EXPECT_TRUE(js(R"("\u{110000}")").starts_with("Error!"));
}

TEST(JavaScriptSample, ReadsNumbers) {
  EXPECT_EQ(js("1_0 089.5 0xFF 1e999 0b1n a?.5:1..b"),
            "Number=10 Number=89.5 Number=255 Number=inf BigInt Name#1 Question Number=0.5 Colon "
            "Number=1 Dot Name#2");
  javascript::Lexer lexer{"017 0o1_7 0B101 0o10000000000000000000000"};
  for (const double value : {15.0, 15.0, 5.0, 0x1p66}) EXPECT_EQ(lexer.next().real(), value);
}

TEST(LuaSample, SkipsAFirstLineThatStartsWithAHash) {
  EXPECT_EQ(lua("\xEF\xBB\xBF# a b\n#c"), lua(" #c"));
  EXPECT_TRUE(lua(" #c").ends_with(" Name#1"));
}

TEST(LuaSample, MatchesLongBracketsByLevel) {
  EXPECT_EQ(lua("#!/bin/lua\n[==[\r\na]]\r]=]]==] --[=[ ]]\n]=] end --[= a\ra[ [[]]]"),
            "String=a]]\n]=]{level:==} KwEnd Name#1 LeftBracket String={level:} RightBracket");
  EXPECT_EQ(lua("--[=[ ]]"), "Error!--[=[ is not closed");
}

TEST(LuaSample, DecodesStrings) {
  EXPECT_EQ(lua("'\\0651\\x41\\u{e9}\\z \r\n b\\\r\n' \"\\u{7FFFFFFF}\""),
            "String=A1Aéb\n String=\xfd\xbf\xbf\xbf\xbf\xbf");
  EXPECT_EQ(lua(R"("\u{D83D}\u{DE00}")"), "String=\xed\xa0\xbd\xed\xb8\x80");
  for (const char* text : {"'\\256'", "'\\q'", "'\\x4'", "'a\n'"}) {
    EXPECT_TRUE(lua(text).starts_with("Error!")) << text;
  }
}

TEST(LuaSample, ReadsNumbersAsLuaDoes) {
  EXPECT_EQ(lua("010 0xe+1 3. 0x.8 0x1p4 1e999 1..2 3x"),
            "Integer=10 Integer=14 Plus Integer=1 Float=3 Float=0.5 Float=16 Float=inf "
            "Error!malformed number Error!malformed number");
  lua::Lexer lexer{"9223372036854775807 0x1ffffffffffffffff 9223372036854775808"};
  EXPECT_EQ(lexer.next().integer(), std::numeric_limits<std::int64_t>::max());
  EXPECT_EQ(lexer.next().integer(), -1);
  const lua::Lexer::Token too_large = lexer.next();
  EXPECT_EQ(too_large.kind, lua::Lexer::Kind::Float);
  EXPECT_EQ(too_large.real(), 0x1p63);
}

/// What the highlighter prints after the file itself, with `<COLOUR>` and `<>` around each token.
std::string after_edits(const std::string& edits) {
  const Workspace workspace;
  workspace.write("a.js", "x = 1\n/ 2 /g\ny */\n`${\n}`\n");
  return workspace
      .run(shell_word(HIGHLIGHT) + R"( a.js | sed '1,5d; s/\x1b\[\([0-9]*\)m/<\1>/g')", edits)
      .out;
}

TEST(Highlighter, ScansOnOnlyUntilTheStatesAgree) {
  EXPECT_EQ(after_edits("1 x = y // c\n"), "1 x = y <90>// c<>\n");
  EXPECT_EQ(after_edits("1 return\n"), "1 <34>return<>\n2 <35>/ 2 /g<>\n");
  EXPECT_EQ(after_edits("2 = /*\n"), "2 = <90>/*<>\n3 <90>y <><90>*/<>\n");
  EXPECT_EQ(after_edits("4 `${ {\n"), "4 <32>`<>${ {\n5 }<32>`<>\n");
}

}  // namespace
}  // namespace lexgen::testing

// The C, JSON and calculator samples against the corners of their languages. That all three link
// into one program is a test too.
#include <gtest/gtest.h>

#include <string>

#include "c.hpp"
#include "calc.hpp"
#include "json.hpp"

namespace {

template <class Lexer>
std::string kinds_in(std::string_view text) {
  std::string names;
  Lexer lexer{text};
  for (const auto& token : lexer) {
    names.append(names.empty() ? "" : " ").append(Lexer::name(token.kind));
  }
  return names;
}

const auto c_kinds = kinds_in<c::Lexer>;
const auto json_kinds = kinds_in<json::Lexer>;

TEST(CSample, TellsKeywordsFromNames) {
  EXPECT_EQ(c_kinds("int integer _Bool co_await $x caf\xc3\xa9 u8"),
            "Int Identifier Bool CoAwait Identifier Identifier Identifier");
}

TEST(CSample, ReadsNumbersAsThePreprocessorDoes) {
  for (const char* number : {"0x1p-3", "1'000'000ull", ".5e+10f", "0xe+1", "1..2", "12_km"}) {
    EXPECT_EQ(c_kinds(number), "Number") << number;
  }
  EXPECT_EQ(c_kinds("1+2"), "Number Plus Number");
}

TEST(CSample, TakesTheLongestOperator) {
  EXPECT_EQ(c_kinds("a+++++b"), "Identifier PlusPlus PlusPlus Plus Identifier");
  EXPECT_EQ(c_kinds("<=> ->* >>= .. ..."), "Spaceship ArrowStar ShiftRightAssign Dot Dot Ellipsis");
}

TEST(CSample, KnowsDigraphsAndTheirException) {
  EXPECT_EQ(c_kinds("<% %> %:%: <::>"), "LeftBrace RightBrace HashHash LeftBracket RightBracket");
  EXPECT_EQ(c_kinds("v<::s>"), "Identifier Less ColonColon Identifier Greater");
}

TEST(CSample, EndsCommentsWhereACompilerDoes) {
  EXPECT_EQ(c_kinds("/*/ a **/ ; /* /* */ */"), "Semicolon Star Slash");
  EXPECT_EQ(c_kinds("// one \\\n two \\\r\n three\n;"), "Semicolon");
  EXPECT_EQ(c_kinds("/* a *\\\n/ ; /* b *\\\r\n\\\n/"), "Semicolon");
  EXPECT_EQ(c_kinds("/* open"), "Error Identifier");
}

TEST(CSample, TakesUniversalCharacterNamesInAnIdentifier) {
  EXPECT_EQ(c_kinds(R"(caf\U000000e9 \u00e9t\u00e9)"), "Identifier Identifier");
}

TEST(CSample, TakesAnyLineEnds) {
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    EXPECT_EQ(c_kinds("// a \\" + end + "b" + end + "; \"c\\" + end + "\" 'd" + end + "'"),
              "Semicolon String Error Identifier Error");
  }
}

TEST(CSample, KeepsLiteralsWhole) {
  for (const char* text : {R"(u8"a\"/*")", "\"a\\\nb\"", "R\"(a\"\n\\)\"", "LR\"x(a)\")x\""}) {
    EXPECT_EQ(c_kinds(text), "String") << text;
  }
  EXPECT_EQ(c_kinds(R"('\'' L'"' 'ab')"), "Character Character Character");
  EXPECT_EQ(c_kinds("\"a\nb"), "Error Identifier Identifier");
}

TEST(CSample, EndsARawStringOnlyAtItsOwnDelimiter) {
  EXPECT_EQ(c_kinds(R"-(R"x(a)"b)y"c)x"; u8R"x()x")-"), "String Semicolon String");
  EXPECT_EQ(c_kinds("R\"x(a)y\""), "Error");
}

TEST(JsonSample, ReadsEveryKind) {
  EXPECT_EQ(json_kinds("{\"a\\/\\u00e9\": [-0.5E+3,\ttrue, false, null]}\r\n"),
            "LeftBrace String Colon LeftBracket Number Comma True Comma False Comma Null "
            "RightBracket RightBrace");
}

TEST(JsonSample, RefusesWhatOnlyJavaScriptAllows) {
  for (const char* text : {"+1", ".5", "1.", "1e", "-", "NaN", "True", "'a'", "\"\\x41\"",
                           "\"\\u12\"", "\"a\tb\"", "/**/", "\f"}) {
    EXPECT_NE(json_kinds(text).find("Error"), std::string::npos) << text;
  }
  EXPECT_EQ(json_kinds("01"), "Number Number");
}

TEST(CalcSample, GivesKindsAndValues) {
  EXPECT_EQ(kinds_in<calc::Lexer>("let letter = (1 + 2.5) * -x / 1e3; # done"),
            "Let Name Assign Open Integer Plus Real Close Times Minus Name Divide Real Semicolon");
  calc::Lexer lexer{"a b a 42 2.5e1 99999999999999999999"};
  EXPECT_EQ(lexer.next().symbol(), 1U);
  EXPECT_EQ(lexer.next().symbol(), 2U);
  EXPECT_EQ(lexer.next().symbol(), 1U);
  EXPECT_EQ(lexer.next().integer(), 42);
  EXPECT_EQ(lexer.next().real(), 25.0);
  EXPECT_EQ(lexer.next().kind, calc::Lexer::Kind::Error);
}

}  // namespace

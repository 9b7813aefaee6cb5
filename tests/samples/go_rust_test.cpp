#include <gtest/gtest.h>

#include <string>

#include "tests/native/listing.hpp"
#include "tests/samples/sample.hpp"

namespace lexgen::testing {
namespace {

std::string go(std::string_view text) { return Sample::named("go").tokens(text); }
std::string rust(std::string_view text) { return Sample::named("rust").tokens(text); }

TEST(GoSample, EndsAStatementAtAnyLineEndAfterAnOperand) {
  for (const std::string end : {"\n", "\r\n", "\r", " // c\r", "/*\n*/"}) {
    EXPECT_EQ(go("é +" + end + "b++" + end + end + "if" + end + "return /**/ é"),
              "Name#1 Plus Name#2 PlusPlus Semicolon KwIf KwReturn Name#1 Semicolon");
  }
}

TEST(GoSample, ReadsNumbers) {
  EXPECT_EQ(go("0 017 0o_17 0B11 0x_Ff 1_000 09.5 .5e1 0x1.8p1 1e999 017i 0x10i 0b11i;"),
            "Integer=0 Integer=15 Integer=15 Integer=3 Integer=255 Integer=1000 Float=9.5 Float=5 "
            "Float=3 Float=inf Imaginary=17 Imaginary=16 Imaginary=3 Semicolon");
  for (const char* number : {"09", "1__0", "1_", "0x", "0b12"}) {
    EXPECT_TRUE(go(number).starts_with("Error!malformed number")) << number;
  }
}

TEST(GoSample, DecodesStringsAndRunes) {
  EXPECT_EQ(go(R"("\x41b\101\u00e9\U0001F642\t\"" '\'' '"' '\xe9' '\351' '水' )"
               "`\\n\r\n`;"),
            "String=AbAé🙂\t\" Rune=' Rune=\" Rune=é Rune=é Rune=水 String=\\n\n Semicolon");
  for (const char* text :
       {R"("\'")", R"("\400")", R"("\ud83d\ude42")", "'ab'", R"('\x411')", "''", "\"a", "`"}) {
    EXPECT_TRUE(go(text).starts_with("Error!")) << text;
  }
}

TEST(WideIntegers, BeginExactlyAtTwoToTheSixtyFourth) {
  const std::string most = "18446744073709551615";
  std::string numbers;
  std::string expected;
  for (std::size_t place = 0; place < most.size(); ++place) {
    for (char digit = '0'; digit <= '9'; ++digit) {
      for (const char rest : {'0', '9'}) {
        std::string number = most.substr(0, place) + digit + std::string(19 - place, rest);
        add_word(expected,
                 number > most ? "WideInteger" : "Integer=" + std::to_string(std::stoull(number)));
        add_word(numbers, number.insert(place + 1, "_"));
      }
    }
  }
  EXPECT_EQ(rust(numbers), expected);

  const std::string fits = "Integer=" + most + " WideInteger Semicolon";
  for (const auto tokens : {go, rust}) {
    EXPECT_EQ(tokens(most + " 1" + std::string(20, '0') + ';'), fits);
    EXPECT_EQ(tokens("0x0ffff_ffffffffffff 0x1_0000000000000000;"), fits);
    EXPECT_EQ(tokens("0o1" + std::string(21, '7') + " 0o2" + std::string(21, '0') + ';'), fits);
    EXPECT_EQ(tokens("0b0" + std::string(64, '1') + " 0b1" + std::string(64, '0') + ';'), fits);
  }
  EXPECT_EQ(go("01" + std::string(21, '7') + " 02" + std::string(21, '0') + ';'), fits);
}

TEST(RustSample, TakesARawLifetimeForThePlainOne) {
  EXPECT_EQ(rust("'r#a 'a a"), "Lifetime#1 Lifetime#1 Name#2");
}

TEST(RustSample, TellsNamesLifetimesAndCharacters) {
  EXPECT_EQ(rust("fn r#fn r#é é self Self _ _a box 'a 'a' '\\'' b'\\xff'"),
            "KwFn Name#1 Name#2 Name#2 KwSelf KwSelfType Underscore Name#3 Reserved#4 Lifetime#5 "
            "Character=a Character=' Byte=\xff");
}

TEST(RustSample, ReadsNumbersAndTheirSuffixes) {
  EXPECT_EQ(rust("010 0b1_1u8 0x1f32 1_i64 1f32 2.5e1f64 1e_1"),
            "Integer=10 Integer=3{suffix:u8} Integer=7986 Integer=1{suffix:i64} "
            "Float=1{suffix:f32} Float=25{suffix:f64} Float=10");
  EXPECT_EQ(rust("1..2 1.max 1.; 1."),
            "Integer=1 DotDot Integer=2 Integer=1 Dot Name#1 Float=1 Semicolon Float=1");
  for (const char* number : {"0b12", "0x", "1e", "1e+"}) {
    EXPECT_TRUE(rust(number).starts_with("Error!")) << number;
  }
}

TEST(RustSample, DecodesStrings) {
  EXPECT_EQ(rust("\"\\u{1_F642}\\x41\\\r\n  b\r\n\" b\"\\xe9\" c\"\\u{e9}\""),
            "String=🙂Ab\n ByteString=\xe9 CString=é");
  EXPECT_EQ(rust(R"(r"\" br##"a"#b"###)"), R"(String=\{hashes:} ByteString=a"#b{hashes:##} Hash)");
  for (const char* text : {R"("\x80")", R"("\u{d83d}\u{de42}")", R"("\q")", "\"a", "r#\"a\""}) {
    EXPECT_TRUE(rust(text).starts_with("Error!")) << text;
  }
}

TEST(RustSample, SkipsAFirstLineThatIsNoAttribute) {
  EXPECT_EQ(rust("#!run it\n#!;"), "Hash Bang Semicolon");
  EXPECT_EQ(rust("#![]"), "Hash Bang LeftBracket RightBracket");
  EXPECT_EQ(rust("#! /* a */ // b\n[]"), "Hash Bang LeftBracket RightBracket");
}

TEST(RustSample, NestsCommentsAndKeepsThoseThatDocument) {
  EXPECT_EQ(rust("#!/bin/sh\n/* /* */ */ /**/ /***/ //// a\r; /// b\r//! c\n/** /* */ */ /*!*/#!["),
            "Semicolon DocComment DocComment DocComment DocComment Hash Bang LeftBracket");
  EXPECT_EQ(rust("/* /* */"), "Error!/* is not closed");
}

}  // namespace
}  // namespace lexgen::testing

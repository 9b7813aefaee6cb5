// Values, symbols, channels and C++ actions of a generated class.
#include <gtest/gtest.h>

#include <cstdlib>
#include <limits>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "letters.hpp"
#include "tests/native/listing.hpp"
#include "values.hpp"

namespace lexgen::testing {
namespace {

using namespace std::string_literals;
using values::Lexer;
using Kind = Lexer::Kind;

std::string scan(std::string_view text) { return tokens_of<Lexer>(text); }
Lexer::Token only_token(std::string_view text) { return Lexer{text}.next(); }

TEST(Screener, AKindHasASpellingForMessages) {
  static_assert(Lexer::spelling(Kind::Int) == "int");
  EXPECT_EQ(Lexer::spelling(Kind::Half), "a \"half\"");
  EXPECT_EQ(Lexer::spelling(Kind::Less), "Less");
  EXPECT_EQ(Lexer::spelling(Kind::End), "end of input");
}

TEST(Screener, NamesAreNumberedFromOneAndConstantsAreConverted) {
  EXPECT_EQ(scan("int a, b; a = 42; b = a * a - 7;"),
            "Int:int Name:a=1 Sign:, Name:b=2 Sign:; Name:a=1 Sign:= Integer:42=42 Sign:; "
            "Name:b=2 Sign:= Name:a=1 Sign:* Name:a=1 Sign:- Integer:7=7 Sign:;");
}

TEST(Screener, IntegersTakeBasesPrefixesSignsAndSeparators) {
  EXPECT_EQ(scan("0XfF 0o17 0b101 Zz 1_000'000 010 0x0b"),
            "Integer:0XfF=255 Integer:0o17=15 Integer:0b101=5 Integer:Zz=1295 "
            "Integer:1_000'000=1000000 Integer:010=10 Integer:0x0b=11");
  EXPECT_EQ(only_token("9223372036854775807").integer(), std::numeric_limits<std::int64_t>::max());
  EXPECT_EQ(only_token("-9223372036854775808").integer(), std::numeric_limits<std::int64_t>::min());
}

TEST(Screener, ABadIntegerIsAnErrorTokenAndScanningGoesOn) {
  for (const std::string text : {"9223372036854775808", "-9223372036854775809",
                                 "18446744073709551617", "0x8000000000000000", "Zzzzzzzzzzzzz"}) {
    EXPECT_EQ(scan(text + " 1"), "Error:" + text + "!integer does not fit in 64 bits Integer:1=1");
  }
  EXPECT_EQ(scan("0b12 0x"),
            "Error:0b12!integer has an invalid digit Error:0x!integer has no digits");
}

TEST(Screener, RealsAreRoundedAsByStrtod) {
  std::vector<std::string> texts = {"0.1",
                                    "9007199254740993.0",
                                    "2.2250738585072011e-308",
                                    "4.9e-324",
                                    "1.7976931348623157e308",
                                    "0x1.8p-3",
                                    "1.0e-999",
                                    "-0.5"};
  std::mt19937_64 random(1);
  for (int i = 0; i < 2000; ++i) {
    texts.push_back(std::to_string(random() % 100) + '.' + std::to_string(random()) + 'e' +
                    std::to_string(static_cast<int>(random() % 640) - 335));
  }
  for (const std::string& text : texts) {
    const Lexer::Token token = only_token(text);
    ASSERT_EQ(token.kind, Kind::Real) << text;
    ASSERT_EQ(token.real(), std::strtod(text.c_str(), nullptr)) << text;
  }
  EXPECT_EQ(scan("1.0e309"), "Error:1.0e309!floating-point number is too large");
}

TEST(Screener, StringsLoseTheirQuotesAndHaveTheirEscapesDecoded) {
  const auto value = [](std::string_view text) { return std::string(Lexer{text}.next().string()); };
  EXPECT_EQ(value(R"("a\tb\"\\\0\101\x41")"), "a\tb\"\\\0AA"s);
  EXPECT_EQ(value(R"(u8"\u00e9\U0001F600\ud83d\ude00")"), "é😀😀");
  EXPECT_EQ(value("\"a\\\nb\""), "ab");
  EXPECT_EQ(value("'''it's'''"), "it's");
  EXPECT_EQ(scan(R"("" "\q" "\400" "\ud800" 1)"),
            R"(String:"" Error:"\q"!unknown escape in string Error:"\400"!escape in string is not )"
            R"(a byte Error:"\ud800"!escape in string is not a Unicode character Integer:1=1)");
}

TEST(Screener, ValuesAndNamesOutliveTheInput) {
  auto text = std::make_unique<std::string>("\"first\" name " + repeated("\"more\" ", 20'000));
  Lexer lexer{*text};
  const Lexer::Token first = lexer.next();
  const Lexer::Token name = lexer.next();
  list(lexer);
  text->assign(text->size(), '?');
  lexer.reset("other");
  text.reset();
  EXPECT_EQ(first.string(), "first");
  EXPECT_EQ(lexer.symbols().name(name.symbol()), "name");
  EXPECT_EQ(lexer.next().symbol(), 2U);
}

TEST(Screener, NamesOfAnyLengthStayWhereTheyAreWhileTheTableGrows) {
  Lexer::SymbolTable table;
  std::vector<std::pair<std::string, std::string_view>> seen;
  for (std::uint32_t symbol = 1; symbol <= 3000; ++symbol) {
    const std::string name = std::string(symbol % 40, 'n') + std::to_string(symbol);
    ASSERT_EQ(table.intern(name), symbol);
    ASSERT_EQ(table.intern(table.name(symbol / 2 + 1)), symbol / 2 + 1);
    seen.emplace_back(name, table.name(symbol));
  }
  for (const auto& [name, view] : seen) {
    EXPECT_EQ(view, name);
    EXPECT_STREQ(view.data(), name.c_str());  // NOLINT(bugprone-suspicious-stringview-data-usage)
    EXPECT_EQ(table.name(table.find(name)), name);
  }
}

TEST(Screener, LexersOfDifferentSpecsShareOneSymbolTable) {
  Lexer::SymbolTable table;
  table.intern("main");
  Lexer first{"a main"};
  Letters second{"é a"};
  first.use_symbols(table);
  second.use_symbols(table);
  EXPECT_EQ(list(first), "Name:a=2 Name:main=1");
  EXPECT_EQ(list(second), "Name:é=3 Name:a=2");
  EXPECT_EQ(table.find("é"), 3U);
  EXPECT_EQ(table.find("b"), 0U);
  EXPECT_EQ(table.name(4), "");
  EXPECT_EQ(second.symbols().size(), 3U);
}

TEST(Screener, NamesThatCollideInTheHashAreAllKeptApart) {
  std::vector<std::string> names;
  for (int i = 0; names.size() < 300; ++i) {
    const std::string name = 'n' + std::to_string(i);
    if (Lexer::SymbolTable::hash(name) % 1024 == 0) names.push_back(name);
  }
  Lexer::SymbolTable table;
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t i = 0; i < names.size(); ++i) ASSERT_EQ(table.intern(names[i]), i + 1);
  }
  EXPECT_EQ(table.size(), names.size());
}

TEST(Screener, AChannelGetsItsTokensInOrderAndTheParserDoesNot) {
  const std::string_view text = "#p\na /// d\n(@1 b";
  Lexer lexer{text};
  std::string heard;
  lexer.listen(Lexer::Channel::docs, [&](const Lexer::Token& token) {
    add_word(heard, show<Lexer>(token) + '@' + std::to_string(lexer.location(token).line));
  });
  for (const auto& token : lexer) add_word(heard, std::string(token.text));
  EXPECT_EQ(heard, "a Doc:/// d@2 ( Mark:@1=1@3 b");
  EXPECT_EQ(scan(text), "Name:a=1 Open:( Name:b=2");
}

TEST(Screener, ErrorTokensCarryTheirMessages) {
  EXPECT_EQ(scan("? $\0 () )"s),
            "Error:?!a \"question\"?\?/\0 Error:$!unexpected character "
            "Error:\0!unexpected character Open:( Close:) Error:)!at 9"s);
}

TEST(Actions, CodeCanSetTheKindAndTheValueOrSkip) {
  EXPECT_EQ(scan("%1 b ~b `xy` ^^ ^"), "Real:%1=0.5 Name:b=1 Name:~b=1 String:`xy`=x Sign:^");
}

TEST(Actions, LessGivesTextBack) { EXPECT_EQ(scan(">>>"), "Half:> Half:> Rest:>"); }

TEST(Actions, QueuedTokensFollowTheActionsOwn) {
  EXPECT_EQ(scan("&abc|1|"), "Sign:&abc Half:a Rest:bc Close: Half: Integer:1=1 Half:");
  Lexer lexer{"\n &abc"};
  EXPECT_EQ(list_places(lexer), "&abc@2:2 a@2:3 bc@2:4 @2:6");
}

TEST(Actions, ALongInputRunsEachActionOnceAndInOrder) {
  const std::string line = "a (( 12 \"s\" &xy >> ) /* c */ b) 1.5\n";
  EXPECT_TRUE(scan(repeated(line, 2000)) + ' ' == repeated(scan(line) + ' ', 2000));
}

TEST(Unicode, PatternsTakeCodePointsAndFoldCase) {
  EXPECT_EQ(tokens_of<Letters>("STRAẞE ΣΑΣ Strasse 水é '𐐀' 😀🙏"),
            "Keyword:STRAẞE Keyword:ΣΑΣ Name:Strasse=1 Name:水é=2 Character:'𐐀'=𐐀 Faces:😀🙏");
  EXPECT_FALSE(Letters::unicode_version.empty());
}

TEST(Unicode, AnUnmatchedCharacterIsOneErrorAndIllFormedBytesAreOneEach) {
  Letters lexer{
      "€\xe2\x82"
      "a\xed\xa0\x80\xc3"};
  EXPECT_EQ(list_places(lexer),
            "€@1:1 \xe2@1:2 \x82@1:3 a@1:4 \xed@1:5 \xa0@1:6 \x80@1:7 \xc3@1:8");
}

TEST(Unicode, AByteOrderMarkIsSkippedAtTheStartOnly) {
  EXPECT_EQ(tokens_of<Letters>("\ufeff#\ufeff"),
            "Hash:# Error:\ufeff!unexpected character: a byte-order mark");
  EXPECT_EQ(tokens_of<Letters>("\xef\xbb"),
            "Error:\xef!unexpected character: ill-formed UTF-8 "
            "Error:\xbb!unexpected character: ill-formed UTF-8");
  Letters lexer{"\ufeffé é"};
  EXPECT_EQ(lexer.peek().offset, 3U);
  EXPECT_EQ(list_places(lexer), "é@1:1 é@1:3");
}

TEST(Unicode, ColumnsCountCodePointsAcrossRefills) {
  const std::string text = repeated("水é ", 100'000);
  Letters lexer{in_pieces(text, 1001)};
  std::uint64_t column = 1;
  for (const auto& token : lexer) {
    ASSERT_EQ(lexer.location(token).column, column);
    column += 3;
  }
  EXPECT_EQ(column, 300'001U);
}

}  // namespace
}  // namespace lexgen::testing

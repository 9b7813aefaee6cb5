// `%option encoding=auto`: however a file was saved and however it arrives, it has the same tokens.
#include <gtest/gtest.h>

#include <string>
#include <utility>

#include "json.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/native/listing.hpp"

namespace lexgen::testing {
namespace {

using namespace std::string_literals;
using json::Lexer;

constexpr std::string_view kClean = "{\"é水🙂\": [1.5,\r\n true], ?\r\"\"}\n";

std::string saved_as(const std::string& encoding, std::string_view text) {
  return Workspace().run("iconv -f UTF-8 -t " + encoding, "\ufeff" + std::string(text)).out;
}

/// With places, and with offsets less `mark`.
std::string listing(Lexer& lexer, std::size_t mark = 3) {
  std::string words;
  for (const Lexer::Token& token : lexer) {
    const auto [line, column] = lexer.location(token);
    words += show<Lexer>(token) + '@' + std::to_string(line) + ':' + std::to_string(column) + '+' +
             std::to_string(token.offset - mark) + ' ';
  }
  return words;
}

std::string fed_listing(std::string_view bytes, std::size_t chunk) {
  Lexer lexer;
  std::string words;
  for (std::size_t at = 0; at < bytes.size(); at += chunk) {
    lexer.feed(bytes.substr(at, chunk));
    words += listing(lexer);
  }
  lexer.finish();
  return words + listing(lexer);
}

void expect_in_every_way(const std::string& bytes, const std::string& expected,
                         std::initializer_list<std::size_t> chunks = {1, 2, 3, 4, 5, 7, 1000}) {
  Lexer lexer{bytes};
  EXPECT_TRUE(listing(lexer) == expected);
  lexer.reset(std::string(bytes));
  EXPECT_TRUE(listing(lexer) == expected);
  for (const std::size_t chunk : chunks) {
    lexer.reset(in_pieces(bytes, chunk));
    lexer.set_interactive(chunk % 2 == 1);
    EXPECT_TRUE(listing(lexer) == expected) << chunk;
    EXPECT_TRUE(fed_listing(bytes, chunk) == expected) << chunk;
  }
}

TEST(SavedFiles, GiveTheTokensOfTheCleanText) {
  const std::string long_text = repeated(kClean, 4000);
  Lexer clean{kClean};
  Lexer clean_and_long{long_text};
  const std::string expected = listing(clean, 0);
  const std::string expected_of_long = listing(clean_and_long, 0);
  EXPECT_TRUE(expected.ends_with("String:\"\"@3:1+31 RightBrace:}@3:3+33 ")) << expected;
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    SCOPED_TRACE(encoding);
    expect_in_every_way(saved_as(encoding, kClean), expected);
    expect_in_every_way(saved_as(encoding, ""), "");
    expect_in_every_way(saved_as(encoding, long_text), expected_of_long, {70'001});
  }
}

TEST(SavedFiles, ThatCannotBeConvertedEndInAnError) {
  const std::string start = "\xFF\xFE[\0001\0"s;
  for (const auto& [bytes, cause] : {
           std::pair{start + "2", "UTF-16 ends inside a character"},
           {start + "\x3D\xD8", "UTF-16 ends inside a character"},
           {start + "\x3D\xD8]\0"s, "UTF-16 has a lone surrogate"},
           {start + "\0\xDC]\0"s, "UTF-16 has a lone surrogate"},
           {saved_as("UTF-32BE", "[1") + "\0\0\0"s, "UTF-32 ends inside a character"},
           {saved_as("UTF-32BE", "[1") + "\0\x11\0\0"s, "UTF-32 has a number that is no character"},
           {saved_as("UTF-32BE", "[1") + "\0\0\xD8\0"s, "UTF-32 has a number that is no character"},
       }) {
    SCOPED_TRACE(cause);
    expect_in_every_way(
        bytes, "LeftBracket:[@1:1+0 Error:1!cannot read the input: its "s + cause + "@1:2+1 ");
    Lexer lexer{bytes};
    const Lexer::Checkpoint first = lexer.save();
    const std::string in_bulk = list_batches(lexer);
    EXPECT_EQ(lexer.read_error(), std::errc::illegal_byte_sequence);
    ASSERT_TRUE(lexer.restore(first));
    EXPECT_EQ(list(lexer), in_bulk);
  }
}

TEST(SavedFiles, ThatOnlyBeginLikeAMarkStayAsTheyAre) {
  for (const std::string& bytes : {"\xFF"s, "\xFE"s, "\0\0\xFE"s, "\xEF\xBB"s, "\xFF\xFF"s}) {
    std::string expected;
    for (const char byte : bytes) add_word(expected, "Error:"s + byte + "!unexpected character");
    EXPECT_EQ(tokens_of<Lexer>(bytes), expected);
  }
}

TEST(SavedFiles, EachIncludedOneDecidesForItselfAndTextInMemoryLivesUntilReset) {
  const std::string broken = "\xFE\xFF\0:\0"s;
  Lexer lexer{saved_as("UTF-16BE", "1 2")};
  const Lexer::Token first = lexer.next();
  lexer.push_input("3");
  lexer.push_input(in_pieces(broken, 1));
  lexer.push_input(saved_as("UTF-32LE", "\n4"));
  const Lexer::Token included = lexer.next();
  EXPECT_EQ(list(lexer),
            "Colon:: Error:!cannot read the input: its UTF-16 ends inside a character Number:3 "
            "Number:2");
  EXPECT_EQ(std::string(first.text).append(included.text), "14");
  EXPECT_EQ(lexer.location(included).line, 2U);
}

}  // namespace
}  // namespace lexgen::testing

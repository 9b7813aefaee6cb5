// However a spec is saved, it is the same spec.
#include "lexgen/support/decode.hpp"

#include <gtest/gtest.h>

#include <map>
#include <string>

#include "tests/helpers/workspace.hpp"

namespace lexgen {
namespace {

using namespace std::string_literals;

std::string decoded(std::string_view bytes) {
  return std::string(decode_source("a", bytes).text());
}

std::string with_line_ends(std::string_view text, std::string_view line_end) {
  std::string result;
  for (const char byte : text) byte == '\n' ? result += line_end : result += byte;
  return result;
}

std::string converted(std::string_view text, const std::string& encoding) {
  return testing::Workspace().run("iconv -f UTF-8 -t " + encoding, text).out;
}

std::map<std::string, std::string> ways_of_saving(const std::string& clean) {
  const std::string mark = "\ufeff";
  std::map<std::string, std::string> ways = {
      {"byte-order mark", mark + clean},
      {"CRLF", with_line_ends(clean, "\r\n")},
      {"CR", with_line_ends(clean, "\r")},
      {"trailing blanks", with_line_ends(clean, " \t \n")},
      {"trailing blanks and CRLF", with_line_ends(clean, " \r\n")},
      {"no last newline", clean.substr(0, clean.size() - 1)},
  };
  for (const std::string encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    ways[encoding] = converted(clean, encoding);
    ways[encoding + " from Windows"] = converted(mark + with_line_ends(clean, "\r\n"), encoding);
  }
  return ways;
}

TEST(Decode, EveryWayOfSavingASpecGivesTheSameScanner) {
  for (const std::string clean :
       {"%{\n#define TWICE(x) \\\n  (2 * (x))\n%}\nW [a-z]+\n%x A\n%%\n{W} |\n\"é🙂\" {\n  "
        "ECHO;\n}\n"
        "<A>{\n.$ ECHO;\n}\n%%\nint last;\n",
        "%lexer L\n%option unicode\n%%\n[é水🙂]+ -> Word intern\n\\n -> skip\n"}) {
    const testing::Workspace workspace;
    workspace.write("a.l", clean);
    const auto expected = workspace.run("lexgen -t a.l");
    ASSERT_EQ(expected.status, 0) << expected.err;
    for (const auto& [way, bytes] : ways_of_saving(clean)) {
      EXPECT_EQ(decoded(bytes), clean) << way;
      workspace.write("a.l", bytes);
      EXPECT_TRUE(workspace.run("lexgen -t a.l").out == expected.out) << way;
    }
  }
}

TEST(Decode, BlanksThatMeanSomethingStay) {
  EXPECT_EQ(decoded("a\\   \n\\ \\ \n\\\\ \n"), "a\\ \n\\ \\ \n\\\\\n");
  EXPECT_EQ(decoded("R\"x(a \r\n)\" \n)x\"; \n"), "R\"x(a \n)\" \n)x\";\n");
}

TEST(Decode, BytesThatAreNotUtf8Stay) {
  for (const std::string& text : {"%%\n\xe9\xff x;\n"s, "%%\n\0 x;\n[\r]\n"s}) {
    EXPECT_EQ(decoded(text), text);
  }
}

TEST(Decode, ACodeUnitThatIsNoCharacterIsReplaced) {
  EXPECT_EQ(decoded("\xFF\xFE"s + "a\0\0\xD8"s + "b\0\0\xDC"s + "c"), "a\uFFFDb\uFFFD\uFFFD\n");
}

TEST(Decode, BinaryDataIsNotTakenForWideText) {
  EXPECT_EQ(wide_encoding("a\0b\0c\0"s), "UTF-16LE");
  EXPECT_EQ(wide_encoding(std::string(64, '\0')), std::nullopt);
  EXPECT_EQ(wide_encoding("\1\0\2\0\3\0a\0b\0"s), std::nullopt);
  EXPECT_EQ(wide_encoding("one\0two\0three\0four\0"s), std::nullopt);
  EXPECT_EQ(wide_encoding(""), std::nullopt);
}

}  // namespace
}  // namespace lexgen

// Places in a source, quoting, suggestions and the look of diagnostics.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/render.hpp"
#include "lexgen/support/reporter.hpp"
#include "lexgen/support/suggest.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen {
namespace {

using namespace std::string_literals;

Span span_of(const Source& source, std::string_view text) {
  const auto begin = static_cast<std::uint32_t>(source.text().find(text));
  return {begin, begin + static_cast<std::uint32_t>(text.size())};
}

std::string render_error_at(const std::string& text, std::string_view place) {
  const Source source("a.l", text);
  return render_text({Severity::Error, span_of(source, place), "bad"}, source);
}

TEST(Source, ColumnsCountCharactersAndLinesCountNewlines) {
  const Source source("a.l", "ab\n\té\xff水x\n");
  const Position position = source.position(span_of(source, "x").begin);
  EXPECT_EQ(position.line, 2U);
  EXPECT_EQ(position.column, 5U);
  EXPECT_EQ(source.line(1), "ab");
  EXPECT_EQ(source.line(3), "");
  EXPECT_EQ(source.position(2).line, 1U);
}

TEST(Source, ALineDirectiveRenamesTheLinesAfterIt) {
  Source source("a.l", "one\ntwo\nthree\n");
  source.set_origin(4, {"book.nw", 70});
  EXPECT_EQ(source.origin(0).file, "a.l");
  EXPECT_EQ(source.origin(8).file, "book.nw");
  EXPECT_EQ(source.origin(8).line, 71U);
}

TEST(Escape, ACompilerReadsBackEveryPairOfBytesAndIgnoresEveryComment) {
  std::string bytes = "?\?/?\?\?=";
  for (int pair = 0; pair < 256 * 256; ++pair) {
    bytes += {static_cast<char>(pair / 256), static_cast<char>(pair % 256)};
  }
  std::string program = "#include <stdio.h>\nstatic const char text[] = " + c_string_literal(bytes);
  program += ";\nint main(void) {\n";
  for (const std::string_view text : {"*/ x", "/* x", "/*/", "a\\", "a\\ ", "?\?/", "a\nb", "\r"}) {
    program += "/* " + comment_text(text) + " */ // " + comment_text(text) + "\nputchar('.');\n";
  }
  program += "return !fwrite(text, sizeof text - 1, 1, stdout);\n}\n";
  const testing::Workspace workspace;
  workspace.write("a.c", program);
  const auto result = workspace.run("cc -std=c99 -Wall -Werror a.c && ./a.out");
  EXPECT_EQ(result.err, "");
  EXPECT_TRUE(result.out == "........" + bytes);
}

TEST(Escape, MessagesShowLettersAndEscapeWhatATerminalWouldObey) {
  EXPECT_EQ(quoted_text("é \"\\\n\x1b\xff\0"s), R"("é \"\\\n\x1b\xff\x00")");
  EXPECT_EQ(printable_text("a\\b\u200b"), R"(a\b\xe2\x80\x8b)");
  EXPECT_EQ(quoted_name(std::string(70, 'a')), '\'' + std::string(60, 'a') + "...'");
}

TEST(Suggest, TheNearestNameWinsAndFarOnesAreNotOffered) {
  const std::vector<std::string> names = {"DIGIT", "letter", "letters", "ws"};
  EXPECT_EQ(nearest_name("digit", names), "DIGIT");
  EXPECT_EQ(nearest_name("lettre", names), "letter");
  EXPECT_EQ(nearest_name("leters", names), "letters");
  EXPECT_EQ(nearest_name("number", names), std::nullopt);
  EXPECT_EQ(nearest_name("w", names), std::nullopt);
  EXPECT_EQ(did_you_mean("sw", names), "; did you mean 'ws'?");
}

TEST(Render, TheCaretStandsUnderThePlaceAfterTabsAndWideOrBrokenCharacters) {
  EXPECT_EQ(render_error_at("\na\t水\xff XYZ.\n", "XYZ"),
            "a.l:2:6: error: bad\n"
            "    2 | a       水\\xff XYZ.\n"
            "      |                ^~~\n");
}

TEST(Render, APlaceAtTheEndOfALineOrOverSeveralLinesIsMarkedOnItsFirst) {
  EXPECT_EQ(render_error_at("ab\n", "\n"), "a.l:1:3: error: bad\n    1 | ab\n      |   ^\n");
  EXPECT_EQ(render_error_at("abc\nde", "bc\nd"), "a.l:1:2: error: bad\n    1 | abc\n      |  ^~\n");
}

TEST(Render, ALongLineIsCutAroundTheCaret) {
  EXPECT_EQ(render_error_at(std::string(500, 'a') + 'X' + std::string(500, 'b'), "X"),
            "a.l:1:501: error: bad\n    1 | ..." + std::string(40, 'a') + 'X' +
                std::string(56, 'b') + "...\n      | " + std::string(43, ' ') + "^\n");
}

TEST(Render, AWarningShowsItsNameAndNotesInTextColourAndJson) {
  const Source source("a\"\xff.l", "ab\ncd\n");
  const Diagnostic warning = {
      Severity::Warning, {1, 2}, "odd", "odd-rule", {{"here", Span{3, 5}}, {"hint"}}};
  EXPECT_EQ(render_text(warning, source),
            "a\"\\xff.l:1:2: warning: odd [-Wodd-rule]\n    1 | ab\n      |  ^\n"
            "a\"\\xff.l:2:1: note: here\n    2 | cd\n      | ^~\n"
            "      = note: hint\n");
  EXPECT_NE(render_text(warning, source, Colour::On).find("\x1b[1;35mwarning:\x1b[0m"),
            std::string::npos);
  EXPECT_EQ(render_json(warning, source),
            R"({"file":"a\"�.l","line":1,"column":2,"end_line":1,"end_column":3,)"
            R"("severity":"warning","name":"odd-rule","message":"odd","notes":[)"
            R"({"file":"a\"�.l","line":2,"column":1,"end_line":2,"end_column":3,"message":"here"},)"
            R"({"message":"hint"}]})"
            "\n");
}

TEST(Reporter, APlaceGetsOneErrorAndEndlessErrorsStopTheParse) {
  Diagnostics diagnostics;
  Reporter reporter(diagnostics);
  reporter.error({0, 1}, "first");
  reporter.error({0, 2}, "echo");
  EXPECT_EQ(diagnostics.size(), 1U);
  for (std::uint32_t at = 1; at < 200; ++at) reporter.error({at, at}, "more");
  EXPECT_THROW(reporter.error({200, 200}, "too many"), SpecError);
}

}  // namespace
}  // namespace lexgen

// The samples whose languages need a stack: the shell, TOML, and Python's f-strings.
#include <gtest/gtest.h>

#include <string>

#include "tests/samples/sample.hpp"

namespace lexgen::testing {
namespace {

std::string shell(std::string_view text) { return Sample::named("shell").tokens(text); }
std::string toml(std::string_view text) { return Sample::named("toml").tokens(text); }
std::string python(std::string_view text) { return Sample::named("python").tokens(text); }

TEST(ShellSample, ReadsTheHereDocumentsOfALineInOrder) {
  EXPECT_EQ(shell("a <<E <<-'F' b\n$x\nE\n$x\n\tF\nc"),
            "Text HereOpener{tag:E} HereOpener{tag:F} Text Newline Parameter HereText "
            "HereCloser{tag:E} HereText{tag:$x} HereCloser{tag:F} Text");
  EXPECT_EQ(shell("<<E\n E\n"),
            "HereOpener{tag:E} Newline HereText Error!here-document is not closed");
}

TEST(ShellSample, NestsQuotesAndExpansions) {
  EXPECT_EQ(shell(R"x("${a:-'}$(b ')' $((1+(2))))")x"),
            "OpenQuote OpenParameter Text CloseExpansion OpenCommand Text SingleQuoted "
            "OpenArithmetic Text Text Text Text CloseExpansion CloseExpansion CloseQuote");
}

TEST(ShellSample, KnowsThatAPatternOfCaseClosesNoSubstitution) {
  EXPECT_EQ(shell("$(case a in b) esac)"),
            "OpenCommand Reserved Text Reserved Text Operator Reserved CloseExpansion");
  EXPECT_EQ(shell("$(a case b)"), "OpenCommand Text Text Text CloseExpansion");
}

TEST(ShellSample, ReservesNoWordInAPatternButALeadingEsac) {
  EXPECT_EQ(shell("$(case a in(esac|case ) ;; if) esac)"),
            "OpenCommand Reserved Text Reserved Operator Text Operator Text Operator Operator "
            "Text Operator Reserved CloseExpansion");
  EXPECT_EQ(shell("case\\\n ${a}in in esac"),
            "Reserved OpenParameter Text CloseExpansion Text Reserved Reserved");
  EXPECT_EQ(shell("case in # a\nin esac"), "Reserved Text Comment Newline Reserved Reserved");
}

TEST(ShellSample, ReservesOnlyInAndDoInTheHeadOfALoop) {
  EXPECT_EQ(shell("for case in do in; do a; done"),
            "Reserved Text Reserved Text Text Operator Reserved Text Operator Reserved");
  EXPECT_EQ(shell("$(for do do case a in b) esac done)"),
            "OpenCommand Reserved Text Reserved Reserved Text Reserved Text Operator Reserved "
            "Reserved CloseExpansion");
}

TEST(ShellSample, TakesAnyTagThatIsQuotedAsAWholeOrNotAtAll) {
  EXPECT_EQ(shell("<< -E <<\\\n$F\n-E\n$F"),
            "HereOpener{tag:-E} HereOpener{tag:$F} Newline HereCloser{tag:-E} HereCloser{tag:$F}");
  for (const char* opener : {"<<E'F'", "<<'E'F", "<<-E\\F", R"(<<"E\"F")"}) {
    EXPECT_EQ(shell(opener), "Error!quote the tag as a whole, or not at all") << opener;
  }
}

TEST(ShellSample, KnowsWhereAParameterEnds) {
  EXPECT_EQ(shell("$a\\\nb $1c"), "Parameter Parameter Text");
  EXPECT_EQ(shell(R"("${10#'}'}")"),
            "OpenQuote OpenParameter Text SingleQuoted CloseExpansion CloseQuote");
}

TEST(ShellSample, StartsACommentOnlyWhereAWordCouldStart) {
  EXPECT_EQ(shell("a#b $c#d #e\n#f"), "Text Parameter Text Comment Newline Comment");
}

TEST(TomlSample, TellsKeysFromValues) {
  EXPECT_EQ(
      toml("[[1.true]]\n2 = [[0x1_f], {3.5 = -1e1}, 1979-05-27 07:32:00]"),
      "DoubleLeftBracket Key=1 Dot Key=true DoubleRightBracket Newline Key=2 Equals "
      "LeftBracket LeftBracket Integer=31 RightBracket Comma LeftBrace Key=3 Dot Key=5 Equals "
      "Float=-10 RightBrace Comma LocalDateTime RightBracket");
}

TEST(TomlSample, DecodesStrings) {
  EXPECT_EQ(toml("a = \"\"\"\r\n\\u00e9 \\ \n  b\r\n\"\"\"\"\nb = '''\n'\\n'''"),
            "Key=a Equals String=é b\n\" Newline Key=b Equals String='\\n");
  EXPECT_EQ(toml(R"("\ud83d\ude00")"), "Error!escape in string is not a Unicode character");
}

TEST(PythonSample, TakesAnFStringApart) {
  EXPECT_EQ(
      python(R"(f"a{{\N{DASH}{b["c"]!r:=^{d}}" rf'''\N{e}'{f}''')"),
      "FstringStart FstringMiddle FstringMiddle Operator Name Operator String Operator "
      "Operator Name Operator FstringMiddle Operator Name Operator Operator FstringEnd "
      "FstringStart FstringMiddle Operator Name Operator FstringMiddle Operator Name Operator "
      "FstringEnd Newline");
}

TEST(PythonSample, TakesANamedCharacterInAFormatForText) {
  EXPECT_EQ(python(R"(f"{a:\N{BULLET}^9}")"),
            "FstringStart Operator Name Operator FstringMiddle FstringMiddle Operator FstringEnd "
            "Newline");
}

TEST(PythonSample, StartsNoStatementWithABackslash) {
  EXPECT_EQ(python("\\\n\n  \\\n # a\nb\n"), "Nl Comment Nl Name Newline");
  EXPECT_EQ(python("a:\n\\\n  b\n  \\\nc\n"),
            "Name Operator Newline Indent Name Newline Name Newline Dedent");
}

}  // namespace
}  // namespace lexgen::testing

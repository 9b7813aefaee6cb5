// What --scan, --trace and --compare make of `else`, the stack's texts, `indent` and value forms.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

class LaterWords : public ::testing::Test, public Workspace {
 protected:
  std::string output(const std::string& flags, const std::string& spec,
                     std::string_view input) const {
    write("a.l", "%lexer L\n" + spec + "\n");
    const RunResult result = run("lexgen -w " + flags + " a.l", input);
    return result.out + result.err;
  }

  /// Each token's kind, with `=value` or `@error_offset`.
  std::string tokens(const std::string& spec, std::string_view input) const {
    std::istringstream lines(output("--scan - --format=json", spec, input));
    std::string all;
    for (std::string line; std::getline(lines, line);) {
      const nlohmann::json token = nlohmann::json::parse(line);
      all += (all.empty() ? "" : " ") + token["kind"].get<std::string>();
      if (token.contains("value")) all += '=' + token["value"].dump();
      if (token.contains("error_offset")) all += '@' + token["error_offset"].dump();
    }
    return all;
  }
};

TEST_F(LaterWords, AListThatWouldFailDoesNothingAtAll) {
  EXPECT_EQ(tokens("%x S\n%%\na -> A intern begin(S) pop else B\nb -> B intern", "ab"), "B B=1");
}

TEST_F(LaterWords, APlainPushOrABeginDoesNotHideAKeptText) {
  EXPECT_EQ(tokens("%s S\n%%\n(?<x>[ab]) -> Keep push(S, x)\n\"(\" -> In begin(S) push(INITIAL)\n"
                   "\")\" -> Out pop\n\\?(?<x>.) -> Yes same(x) else No",
                   "?aa(?ab?a?b)?a))?a"),
            "No Keep In Yes Keep No Yes Out Yes Out Out No");
}

TEST_F(LaterWords, AWidthCountsCharactersAndTabsAndAFormFeedSetsItBack) {
  const std::string rules = "%%\n\"|\" -> skip indent(In, Out)\n(?s:.) -> skip";
  EXPECT_EQ(tokens("%option unicode\n" + rules, "a\t|\nééééaaaa|\nab\f|"), "In Out Error@22");
  EXPECT_EQ(tokens("%option tab=2\n" + rules, "\t|\nab|\nabc|"), "In In");
}

TEST_F(LaterWords, ANumberMayBeReadFromADecodedText) {
  EXPECT_EQ(tokens("%escapes e {\n, -> \".\"\nD -> \"e\"\n}\n%%\n\" \" -> skip\n"
                   "(?<value>\\d[^ ]*) -> R string(e) float\n\\\".*\\\" -> I string int(16)",
                   R"(1,5D1 1x,5 1,5x "\146f")"),
            "R=15.0 Error@7 Error@11 I=255");
}

TEST_F(LaterWords, AnErrorKnowsWhereItsBadDigitOrEscapeIs) {
  const std::string spec = R"lex(%escapes e {
\\u(?<value>\w{4}) -> char(16)
\\s(?<value>\w{4}) -> char(16, strict)
}
%%
" " -> skip
#(?<value>\w+) -> I int(8)
\"[^"]*\" -> S string
'[^']*' -> S string(e) intern)lex";
  EXPECT_EQ(tokens(spec, "#0o178 #7777777777777777777777"), "Error@5 Error@7");
  EXPECT_EQ(tokens(spec, R"( "a\n\q")"), "Error@5");
  EXPECT_EQ(tokens(spec, R"('a\ud83d\u0041' '\ud83d\ude00' '\sd83d\sde00')"),
            "Error@2 S=1 Error@32");
}

TEST_F(LaterWords, ATraceSaysWhichListAppliesAndWhereATokenOfIndentIsFrom) {
  EXPECT_THAT(output("--scan - --trace",
                     "%x S\n%%\n. -> A int else rescan begin(S)\n<S>. -> B indent(In, Out)", "x"),
              AllOf(HasSubstr("(rescan)"), HasSubstr("1 list of its words would fail"),
                    HasSubstr("gives the match back"), HasSubstr("'indent' gives it")));
}

TEST_F(LaterWords, AComparisonSaysThatItDoesNotJudgeThem) {
  EXPECT_THAT(output("--compare a.l", "%%\n. -> A int else B\n<<EOF>> -> skip indent(In, Out)", ""),
              AllOf(HasSubstr("the words after an else"), HasSubstr("the tokens of indent")));
}

}  // namespace
}  // namespace lexgen::testing

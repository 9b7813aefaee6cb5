// What the parser, --scan, --trace and --compare make of `%option ill-formed=replace`.
#include <gmock/gmock.h>

#include "tests/helpers/workspace.hpp"
#include "tests/spec/faults.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;

class IllFormed : public ::testing::Test, public Workspace {
 protected:
  std::string output(const std::string& flags, const std::string& spec,
                     std::string_view input = "") const {
    write("a.l", "%lexer L\n%option unicode ill-formed=replace\n" + spec);
    const RunResult result = run("lexgen " + flags + " a.l", input);
    return result.out + result.err;
  }
};

TEST_F(IllFormed, EachByteIsACharacterThatValuesKeep) {
  const std::string spec = "%%\n..(?<value>.)é -> A string(raw)\n";
  EXPECT_THAT(output("--scan -", spec, "é\xE2\x82é"), HasSubstr(R"(= "\x82")"));
  EXPECT_THAT(output("--trace --scan -", spec, "é\xE2\x82é"), HasSubstr("no other rule matches"));
}

TEST_F(IllFormed, MatchesInEscapes) {
  EXPECT_THAT(output("--scan -", "%escapes e {\n\\x{FFFD} -> \"?\"\n}\n%%\n'.*' -> A string(e)\n",
                     "'a\xE9 é\xEF\xBF\xBD'"),
              HasSubstr(R"(= "a? é?")"));
}

TEST_F(IllFormed, StaysAnErrorWhereNoRuleTakesTheReplacement) {
  EXPECT_THAT(output("--scan -", "%%\n[a-zé]+ -> A\n", "a\xC3"), HasSubstr("ill-formed UTF-8"));
}

TEST_F(IllFormed, IsNotJudgedByAComparison) {
  EXPECT_THAT(output("--compare a.l", "%%\n. -> A\n"), HasSubstr("under ill-formed=replace"));
}

TEST_F(IllFormed, NeedsUnicodeAndANativeSpec) {
  EXPECT_EQ(faults_of("%lexer L\n%option ill-formed=replace\n%%\na -> A\n"),
            "2:9: ill-formed=replace is for UTF-8: write %option unicode ill-formed=replace");
  EXPECT_THAT(faults_of("%option unicode ill-formed=replace\n%%\na ;\n"),
              HasSubstr("needs a native spec"));
}

}  // namespace
}  // namespace lexgen::testing

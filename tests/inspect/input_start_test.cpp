// What the parser, --scan, --trace, the dumps, the warnings and --compare make of `{start}`.
#include <gmock/gmock.h>

#include "tests/helpers/workspace.hpp"
#include "tests/spec/faults.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class InputStart : public ::testing::Test, public Workspace {
 protected:
  std::string output(const std::string& flags, const std::string& spec,
                     std::string_view input = "") const {
    write("a.l", "%lexer L\n" + spec);
    const RunResult result = run("lexgen " + flags + " a.l", input);
    return result.out + result.err;
  }

  const std::string rules_ = "%option unicode\n%%\n{start}a -> First\n[a-z\\n] -> Other\n";
};

TEST_F(InputStart, HoldsOnlyAfterAnyMark) {
  const std::string tokens = output("--scan -", rules_,
                                    "\xEF\xBB\xBF"
                                    "aa\na");
  EXPECT_THAT(tokens, ::testing::ContainsRegex("^1:1 +First"));
  EXPECT_EQ(tokens.find("First"), tokens.rfind("First"));
}

TEST_F(InputStart, MayBeginADefinitionAndGivesWayToOne) {
  EXPECT_THAT(output("--scan -", "first {start}a\n%%\n{first} -> First\na -> Other\n", "aa"),
              ::testing::ContainsRegex("First.*\n.*Other"));
  EXPECT_THAT(output("--scan -", "start b\n%%\na{start} -> Own\n", "ab"), HasSubstr("Own"));
}

TEST_F(InputStart, ShowsInTracesAndDumps) {
  const std::string trace = output("--trace --scan -", rules_, "aa");
  EXPECT_THAT(trace, HasSubstr("matches as much, but comes later"));
  EXPECT_THAT(trace, HasSubstr("no other rule matches"));
  EXPECT_THAT(output("--dump=ast", rules_), HasSubstr("start of an input"));
  for (const std::string stage : {"nfa", "dfa", "min"})
    EXPECT_THAT(output("--dump=" + stage, rules_), HasSubstr("INITIAL{start}"));
  EXPECT_THAT(output("--dump=tables --format=json", rules_), HasSubstr("\"input_start\""));
}

TEST_F(InputStart, CountsForTheWarningsButNotForAComparison) {
  EXPECT_THAT(output("-o a.hpp", rules_), Not(HasSubstr("never match")));
  EXPECT_THAT(output("-o a.hpp", "%%\n[a-z] -> Other\n{start}a -> First\n"),
              HasSubstr("rule 1 takes \"a\" at the start of an input"));
  EXPECT_THAT(output("--compare a.l", rules_), HasSubstr("matches of {start}"));
}

TEST_F(InputStart, IsRefusedWhereItCannotHold) {
  EXPECT_EQ(faults_of("%%\n{start}a ;\n"),
            "2:1: {start} needs a native spec: add a line such as %lexer Lexer");
  EXPECT_EQ(faults_of("%lexer L\n%%\na|{start}b -> A\n"),
            "3:3: {start} can only begin a rule; write a rule of its own, as in {start}r");
  EXPECT_EQ(faults_of("%lexer L\nb {start}b\n%%\na{b} -> A\n"),
            "4:2: 'b' starts with '{start}', so it can only begin a rule");
  EXPECT_THAT(faults_of("%lexer L\n%escapes e {\n{start}a -> \"b\"\n}\n%%\na+ -> A string(e)\n"),
              HasSubstr("3:1: {start} cannot stand in %escapes; write ^"));
}

}  // namespace
}  // namespace lexgen::testing

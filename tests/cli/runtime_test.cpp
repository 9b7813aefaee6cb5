// --runtime, and what the scanners that use it have in common with those that stand alone.
#include <gmock/gmock.h>

#include "lexgen/support/format.hpp"
#include "tests/cli/command_line.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;

class SharedRuntime : public CommandLine {
 protected:
  /// The command's output, or all that it said if it failed.
  std::string output_of(const std::string& command) const {
    const RunResult result = run(command);
    return result.status == 0 ? result.out : "FAILED\n" + result.out + result.err;
  }

  /// The files that a run writes, of those that an earlier one has written.
  std::string rewritten_by(const std::string& command) const {
    return output_of("find . -type f -exec touch -t 200101010000 {} + && " + command +
                     " && find . -type f -newer words.l | cut -c3- | sort | xargs");
  }

  /// Makes the files in a folder look like those of another release.
  static std::string as_other_release(const std::string& folder) {
    return "sed -i -E 's/(lexgen_runtime_|LEXGEN_RUNTIME_)([0-9a-fA-F]{16})/\\10\\2/g' " + folder +
           "/*pp";
  }
};

TEST_F(SharedRuntime, IsTheSameForEverySpecAndForNone) {
  write("more.l",
        "%lexer a::More\n%option unicode newline=any\n%%\n(?<x>\\d)+ -> N float { less(1); }\n");
  EXPECT_EQ(output_of("lexgen --runtime=none </dev/null && ls none && "
                      "lexgen --runtime=one words.l && diff -r none one && "
                      "lexgen -w --runtime=two/ --engine=table --header-file=m.hpp more.l && "
                      "diff -r none two"),
            "lexgen_runtime.cpp\nlexgen_runtime.hpp\n");
}

TEST_F(SharedRuntime, LeavesAloneAllThatAnEditDoesNotChangeButTheDepfile) {
  const std::string generate = "lexgen --runtime=rt --header-file=words.hpp --depfile=d words.l";
  ASSERT_EQ(output_of(generate), "");
  EXPECT_THAT(read("d"), ::testing::StartsWith("d words.cpp words.hpp: words.l"));
  EXPECT_EQ(rewritten_by(generate), "d\n");
  write("words.l", "%lexer Words\n%%\nif|^do -> Word\n[A-Z]+/x -> Word\n[ \\n] -> skip\n");
  EXPECT_EQ(rewritten_by(generate), "d words.cpp\n");
  write("words.l", "%lexer Words\n%%\n[a-z]+ -> Name\n");
  write("rt/lexgen_runtime.cpp", "stale");
  EXPECT_EQ(rewritten_by(generate), "d rt/lexgen_runtime.cpp words.cpp words.hpp\n");
}

TEST_F(SharedRuntime, IsRefusedForAClassicSpecAndWhereNoFolderCanBe) {
  EXPECT_THAT(output_of("lexgen --runtime=rt classic.l"), HasSubstr("needs a native spec"));
  EXPECT_THAT(output_of("lexgen --runtime=classic.l words.l"),
              HasSubstr("cannot make the folder 'classic.l'"));
  EXPECT_EQ(new_files(), "");
}

TEST_F(SharedRuntime, OfAnotherReleaseIsAnErrorThatSaysSo) {
  EXPECT_THAT(output_of("lexgen --runtime=rt words.l && " + as_other_release("rt") +
                        " && c++ -std=c++17 -E -x c++ words.hpp >words.ii"),
              HasSubstr("lexgen_runtime.hpp is from another release of lexgen"));
}

TEST_F(SharedRuntime, LetsUsersHaveTheNamesOfItsOwnParts) {
  std::string program;
  int count = 0;
  for (const char* name : {"Value::Lexer", "Program::Front", "lexgen::runtime::Lexer", "Grammar",
                           "Vocabulary", "a::std2::Machine", "Rows::Program::Value"}) {
    write(fmt::format("{}.l", ++count),
          fmt::format(
              "%lexer {}\n%%\nif -> If\n[a-z]+ -> Name intern\n\\d+ -> N int {{ less(1); }}\n",
              name));
    program +=
        fmt::format("#include \"{0}.hpp\"\nauto first_{0} = {1}(\"a\").next();\n", count, name);
  }
  write("main.cpp", program);
  EXPECT_EQ(output_of("for i in 1 2 3 4 5 6; do lexgen -w --runtime=rt $i.l; done && "
                      "lexgen -w 7.l && c++ -std=c++17 -fsyntax-only main.cpp"),
            "");
}

using ExtendedSharedRuntime = SharedRuntime;

TEST_F(ExtendedSharedRuntime, OfTwoReleasesLiveInOneProgramAndNeitherLinksForTheOther) {
  write("digits.l", "%lexer Digits\n%%\n\\d+ -> Number int\n. -> skip\n");
  write("main.cpp", R"(#include <iostream>
#include "new/words.hpp"
#include "old/digits.hpp"
int main() { std::cout << Words("one 2").next().text << Digits("one 2").next().integer(); })");
  ASSERT_EQ(output_of("lexgen --runtime=new -o new/words.hpp words.l && "
                      "lexgen --runtime=old -o old/digits.hpp digits.l && " +
                      as_other_release("old") +
                      " && for f in main new/lexgen_runtime old/lexgen_runtime; do "
                      "c++ -std=c++17 -c $f.cpp -o $f.o; done"),
            "");
  EXPECT_EQ(output_of("c++ -pthread main.o new/*.o old/*.o && ./a.out"), "one2");
  EXPECT_THAT(output_of("c++ -pthread main.o new/*.o"),
              ::testing::ContainsRegex("undefined.*lexgen_runtime_0"));
}

TEST_F(CommandLine, TheLargestSamplesFitIntoOneHeaderOfAboutAMegabyte) {
  for (const auto& [name, most] : {std::pair{"go.l", 800'000U}, {"rust.l", 1'200'000U}}) {
    const RunResult result =
        run("lexgen -t " + shell_word((source_dir() / "samples" / name).string()));
    EXPECT_EQ(result.status, 0) << result.err;
    EXPECT_LT(result.out.size(), most) << name;
  }
}

}  // namespace
}  // namespace lexgen::testing

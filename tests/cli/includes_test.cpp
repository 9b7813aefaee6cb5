// %include, --include-dir and --depfile.
#include <gmock/gmock.h>

#include "lexgen/support/format.hpp"
#include "tests/cli/command_line.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

class Includes : public CommandLine {
 protected:
  Includes() {
    run("mkdir parts 'my lib'");
    write("main.l",
          "%include \"parts/head.l\"\n%escapes e {\n  %include \"escapes.l\"\n}\n%%\n"
          "<*>{\n  %include \"parts/rules.l\"  // Strings\n}\n{D}+ -> Number { (void)0; }\n");
    write("parts/head.l", "%lexer L\r\n%include \"digit.l\"");
    write("parts/digit.l", "D [0-9]\n");
    write("my lib/digit.l", "D x\n");
    write("my lib/escapes.l", "a -> \"b\"\n");
    write("parts/rules.l", "\n[a-z]+ -> Word { (void)1; }\n");
  }

  std::string first_error(const std::string& flags) const {
    const std::string errors = run("lexgen --check " + flags).err;
    return errors.substr(0, errors.find('\n'));
  }
};

TEST_F(Includes, APathCountsFromTheIncludingFileAndThenFromEachFolder) {
  EXPECT_EQ(run("lexgen --include-dir=none --include-dir='my lib' --scan - main.l", "ab12").out,
            "1:1     Word     \"ab\"\n1:3     Number   \"12\"\n");
  EXPECT_THAT(first_error("main.l"),
              StartsWith("main.l:3:13: error: there is no file 'escapes.l'"));
}

TEST_F(Includes, DiagnosticsAndLineDirectivesNameTheRightFile) {
  const std::string header = run("lexgen --include-dir='my lib' -t main.l").out;
  EXPECT_THAT(header, HasSubstr("#line 2 \"parts/rules.l\""));
  EXPECT_THAT(header, HasSubstr("#line 9 \"main.l\""));
  write("parts/digit.l", "\n\nD [9-0]\n");
  EXPECT_THAT(first_error("--include-dir='my lib' main.l"), StartsWith("parts/digit.l:3:4: error"));
}

TEST_F(Includes, CodeAndCommentsIncludeNothing) {
  const std::string line = "\n%include \"none\"\n";
  write("a.l", fmt::format("/*{0}*/\n%{{{0}%}}\n%%\na {{{0}}}\n /*{0}*/\n%%{0}", line));
  EXPECT_EQ(first_error("a.l"), "");
}

TEST_F(Includes, ACycleIsAnErrorAndARepeatIsNot) {
  write("a.l", "%%\n%include \"parts/rule.l\"\n%include \"parts/rule.l\"\n");
  write("parts/rule.l", "a REJECT;\n");
  EXPECT_EQ(first_error("a.l"), "");
  write("parts/rule.l", "a ;\n%include \"../a.l\"\n");
  EXPECT_EQ(first_error("a.l"), "parts/rule.l:2:11: error: 'parts/../a.l' would include itself");
}

TEST_F(Includes, TheyCountTowardsTheLimits) {
  for (int level = 0; level < 40; ++level) {
    write(fmt::format("{}.l", level),
          fmt::format("%include \"{0}.l\"\n%include \"{0}.l\"\n", level + 1));
  }
  write("40.l", "");
  EXPECT_THAT(first_error("--max-spec-bytes=2K 0.l"), HasSubstr("--max-spec-bytes raises it"));
  EXPECT_THAT(first_error("--max-nesting=30 0.l"), HasSubstr("--max-nesting raises it"));
  EXPECT_THAT(first_error("--max-expansion=20000 0.l"), HasSubstr("--max-expansion raises it"));
}

TEST_F(Includes, TheDepfileListsThemAndNoOutputReplacesOne) {
  run("lexgen --include-dir='my lib' --depfile=d -o 'a$#.hpp' main.l");
  EXPECT_EQ(read("d"),
            "a$$\\#.hpp: main.l my\\ lib/escapes.l parts/digit.l parts/head.l parts/rules.l\n"
            "my\\ lib/escapes.l:\nparts/digit.l:\nparts/head.l:\nparts/rules.l:\n");
  EXPECT_EQ(run("lexgen --include-dir='my lib' -o parts/digit.l main.l").status, 1);
  EXPECT_EQ(read("parts/digit.l"), "D [0-9]\n");
}

TEST_F(Includes, CMakeGeneratesAgainWhenOneChanges) {
  write("CMakeLists.txt",
        fmt::format("cmake_minimum_required(VERSION 3.16)\nproject(p NONE)\n"
                    "include([[{}/cmake/lexgen_generate.cmake]])\nadd_library(app INTERFACE)\n"
                    "lexgen_generate(TARGET app SPEC main.l OUTPUT main.h\n"
                    "  FLAGS \"--include-dir=${{CMAKE_SOURCE_DIR}}/my lib\")\n"
                    "add_custom_target(user ALL)\nadd_dependencies(user app)\n",
                    source_dir().string()));
  const RunResult first =
      run("cmake -GNinja -B b -DLEXGEN_EXECUTABLE=\"$(command -v lexgen)\" && ninja -C b");
  EXPECT_EQ(first.err, "");
  EXPECT_THAT(run("ninja -C b").out, HasSubstr("no work to do"));
  EXPECT_THAT(run("touch -d '+1 minute' 'my lib/escapes.l' && ninja -C b").out,
              HasSubstr("Generating main.h"));
}

}  // namespace
}  // namespace lexgen::testing

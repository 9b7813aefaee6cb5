// Whole programs with a native lexer in them: the samples, and one built for other platforms.
#include <gtest/gtest.h>

#include <string>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

std::string test_file(const std::string& name) {
  return shell_word((source_dir() / "tests/native" / name).string());
}

/// What a program prints on both its outputs, and then its status.
std::string outcome(const char* program, std::string_view input) {
  const RunResult result = Workspace().run(shell_word(program), input);
  return result.out + result.err + std::to_string(result.status);
}

TEST(BisonSample, RunsAProgramWithTheLexersValues) {
  EXPECT_EQ(
      outcome(TINY,
              "int a, b; a = 42; /* c */ b = a * a - 0x7;\nprint \"b:\\t\", b, \" \", -b / 2;"),
      "b:\t1757 -878\n0");
}

TEST(BisonSample, PlacesTheErrorsOfLexerParserAndProgram) {
  EXPECT_EQ(outcome(TINY, "print\n 99999999999999999999;"),
            "2.2-21: integer does not fit in 64 bits\n1");
  EXPECT_EQ(outcome(TINY, "int a;\r\nint 1;"),
            "2.5: syntax error, unexpected number, expecting name\n1");
  EXPECT_EQ(outcome(TINY, "print abc;"), "1.7-9: abc is not declared\n1");
  EXPECT_EQ(outcome(TINY, "print 1 / (2 - 2);"), "1.11-17: division by zero\n1");
}

TEST(DescentSample, EvaluatesStatementsAndPlacesErrors) {
  EXPECT_EQ(outcome(CALCULATOR, "let x = 1.5; # c\n2 * (x + 1) - -1; 8 / 2 / 2;"), "6\n2\n0");
  EXPECT_EQ(outcome(CALCULATOR, "1;\n(2 3"),
            "1\n<stdin>:2:4: expected `)`, found an integer\n(2 3\n   ^\n1");
  EXPECT_EQ(outcome(CALCULATOR, "1 + $"), "<stdin>:1:5: unexpected character\n1 + $\n    ^\n1");
  EXPECT_TRUE(outcome(CALCULATOR, std::string(100'000, '('))
                  .starts_with("<stdin>:1:1001: nested too deeply\n"));
}

TEST(DescentSample, ShowsTheFileAndTheLineWithACaretThatHeedsTabsAndAccents) {
  const Workspace workspace;
  workspace.write("a", "let été = 1; let e\u0301 = 2;\r\n\t(été *\te\u0301 x);\r\n");
  EXPECT_EQ(workspace.run(shell_word(CALCULATOR) + " a").err,
            "a:2:12: expected `)`, found a name\n\t(été *\te\u0301 x);\n\t      \t  ^\n");
  EXPECT_EQ(workspace.run(shell_word(CALCULATOR) + " b").err,
            "b:1:1: cannot read 'b': No such file or directory\n");
}

TEST(BisonSampleInC, EvaluatesStatementsAndPlacesErrors) {
  const auto sums = [](std::string_view input) {
    const RunResult result = Workspace().run("cat | " + shell_word(SUMS) + " /dev/stdin", input);
    return result.out + result.err + std::to_string(result.status);
  };
  EXPECT_EQ(sums("let x = 1.5; # c\n2 * (x + 1) - -1; 8 / 2 / 2;"), "6\n2\n0");
  EXPECT_EQ(sums("1;\nlet 2"), "1\n2:5: syntax error, unexpected integer, expecting name\n1");
  EXPECT_EQ(sums("1 + $"), "1:5: unexpected character\n1");
}

TEST(FormatterSample, KeepsEachCommentWhereItWasAndLeavesItsOwnOutputAlone) {
  const std::string tidy =
      "# top\nserver { # why\n  port 80; # usual\n  # off\n  a {\n    b \"}\";\n  }\n}\n";
  EXPECT_EQ(outcome(FORMAT_BLOCKS, "  # top\nserver{# why\nport\n80 ;# usual\n# off\na{b\"}\";}}"),
            tidy + '0');
  EXPECT_EQ(outcome(FORMAT_BLOCKS, tidy), tidy + '0');
}

TEST(CtypesSample, CountsTheTokensOfManyBatches) {
  std::string json = "[";
  for (int i = 0; i < 9000; ++i) json += "{\"a\": 1.5}, ";
  const Workspace workspace;
  workspace.write("a.json", json + "\"the end\"]");
  const RunResult result = workspace.run(
      "python3 " + shell_word((source_dir() / "samples/ctypes/count_tokens.py").string()) + ' ' +
      shell_word(JSON_LEXER) + " a.json");
  EXPECT_EQ(result.out + result.err,
            "Colon 9000\nComma 9000\nLeftBrace 9000\nLeftBracket 1\nNumber 9000\nRightBrace 9000\n"
            "RightBracket 1\nString 9001\nlongest string: \"the end\"\n");
}

TEST(DescentSample, AnswersThroughAPipeThatIsStillOpen) {
  const RunResult result = Workspace().run(
      "mkfifo in out; timeout 20 " + shell_word(CALCULATOR) +
      " <in >out & exec 3>in 4<out; printf '6 * 7;' >&3; read answer <&4; echo $answer");
  EXPECT_EQ(result.out, "42\n");
}

TEST(PythonSample, AgreesWithTokenizeOnOddFilesAndOnPartOfTheStandardLibrary) {
  const Workspace workspace;
  workspace.write("blocks.py",
                  "if a:\n\tif (b,\n\n # c\n):\n\n  # d\n\t    e\n\fif f: \\\n  g\n  h");
  workspace.write("comment.py", "if a:\r\n  b\r\n# no newline");
  workspace.write(
      "literals.py",
      "\ufeffé = Rb'\\'' f\"\"\"\"a\"\"\\\n\"\"\" '''''' 1_0.e-3j 0o7 .5 1if x->...\n  ");
  for (const char* files : {"*.py", "--every 20"}) {
    const RunResult result = workspace.run("/usr/bin/python3 " + test_file("python_tokens.py") +
                                           ' ' + shell_word(TOKENISE_PYTHON) + ' ' + files);
    EXPECT_EQ(result.status, 0) << result.out << result.err;
  }
}

TEST(PythonSample, ReportsBadIndentationAndWhatIsNotClosed) {
  const Workspace workspace;
  workspace.write("a.py", "if a:\n    b\n  c)\n(\n'''");
  EXPECT_EQ(workspace.run(shell_word(TOKENISE_PYTHON) + " a.py").err,
            "a.py:3:3: no outer block has this indentation\na.py:3:4: no bracket is open\n"
            "a.py:5:1: string is not closed\na.py:5:4: bracket is not closed\n");
}

struct Platform {
  const char* name;
  const char* compiler;
  const char* runner;  ///< Null if the program cannot run here.
};

class Portability : public ::testing::TestWithParam<Platform> {};

TEST_P(Portability, AScannerCompilesWithoutWarningsAndGivesTheSameTokens) {
  const Platform platform = GetParam();
  const Workspace workspace;
  // The runtime has a type of that name.
  const std::string spec = "{ echo '%token Byte'; cat " + test_file("values.l") + "; }";
  const RunResult built = workspace.run(
      spec + " >values.l && lexgen -w -o values.hpp values.l && " + platform.compiler +
      " -Wall -Wextra -Wpedantic -Wconversion -Wshadow -I. -o main " +
      test_file("portable/main.cpp"));
  EXPECT_EQ(built.err, "");
  ASSERT_EQ(built.status, 0);
  if (platform.runner == nullptr) return;
  EXPECT_EQ(workspace.run(platform.runner + std::string(" ./main"), "n2").out,
            "55500 54000 3001 3\n");
}

INSTANTIATE_TEST_SUITE_P(
    Extended, Portability,
    ::testing::Values(Platform{"Gcc", "g++ -std=c++17 -O2 -fno-exceptions -fno-rtti", ""},
                      Platform{"Clang", "clang++-19 -std=c++20", ""},
                      Platform{"X86", "i686-linux-gnu-g++ -std=c++17 -static", "qemu-i386"},
                      Platform{"AArch64", "aarch64-linux-gnu-g++ -std=c++20 -static",
                               "qemu-aarch64"},
                      Platform{"MinGw", "x86_64-w64-mingw32-g++ -std=c++17", nullptr}),
    [](const auto& instance) { return instance.param.name; });

TEST(ExtendedThreads, HaveNoDataRaceAndPassOnAnException) {
  const RunResult result =
      Workspace().run("lexgen -w -o values.hpp " + test_file("values.l") +
                      " && clang++-19 -std=c++17 -g -fsanitize=thread -I. -o main " +
                      test_file("threads/main.cpp") + " && ./main");
  EXPECT_EQ(result.err, "");
  EXPECT_EQ(result.out, "60000 same 5\n");
}

TEST(Header, CompilesWhereANameIsAMacroAndKeepsTheMacro) {
  const Workspace workspace;
  workspace.write("a.l", "%lexer L\n%option engine=\"table\"\n%x F_OK\n%%\na -> WNOHANG\n");
  workspace.write("a.cpp",
                  "#define F_OK 7\n#include \"a.hpp\"\n#undef WNOHANG\n"
                  "static_assert(F_OK == 7 && L::name(L::Kind::WNOHANG) == \"WNOHANG\");\n");
  const RunResult result = workspace.run("lexgen -w a.l && g++ -std=c++17 -fsyntax-only a.cpp");
  EXPECT_EQ(result.err + std::to_string(result.status), "0");
}

TEST(Header, DefinesNoMacro) {
  const RunResult result = Workspace().run(
      "lexgen -o a.hpp " + test_file("values.l") +
      " && g++ -E -dD a.hpp | awk '/^# [0-9]+ \"/ { own = $3 ~ /a.hpp|values.l/; seen += own }"
      " own && $1 == \"#define\" { left[$2] } $1 == \"#undef\" { delete left[$2] }"
      " END { for (name in left) print name; print (seen > 0) }'");
  EXPECT_EQ(result.out, "1\n");
}

}  // namespace
}  // namespace lexgen::testing

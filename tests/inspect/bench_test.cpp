// --bench builds and runs. What speeds it finds is no matter for a test.
#include <gmock/gmock.h>

#include <csignal>
#include <sstream>

#include "lexgen/cli/bench_inputs.hpp"
#include "lexgen/inspect/bench/report.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

/// An engine's entry in the JSON, up to the first figure that varies.
std::string counted_entry(const std::string& engine, int tokens) {
  return R"({"engine": ")" + engine + R"(", "tokens": )" + std::to_string(tokens) + ", ";
}

TEST(Bench, RunsTheCodeOfANativeSpecInEachEngine) {
  const Workspace workspace;
  workspace.write("spec/near.hpp", "constexpr int kCopies = 2;\n");
  workspace.write("spec/x.l",
                  "%lexer L\n%{\n#include \"near.hpp\"\n%}\n%%\n"
                  "[a-z]+ -> Word intern { std::puts(\"1 2\"); for (int i = 0; i < kCopies; ++i) "
                  "queue(Kind::Word); }\n[ ]+ -> skip\n%%\nint main() { return 1; }\n");
  workspace.write("rest", "three?");
  const RunResult result = workspace.run(
      "mkdir t && TMPDIR=$PWD/t CXXFLAGS=-O0 lexgen --bench - --bench rest --places --format=json "
      "spec/x.l && rmdir t",
      "one two");
  ASSERT_EQ(result.status, 0) << result.err;
  for (const char* engine : {"table", "direct", "lanes"}) {
    EXPECT_THAT(result.out, HasSubstr(counted_entry(engine, 10) + R"("errors": 1,)"));
  }
  EXPECT_THAT(result.out, Not(HasSubstr("left_out")));
  EXPECT_THAT(result.err, HasSubstr("compiling the direct engine (2 of 3)"));
}

TEST(Bench, SaysWhatCodeItLeftOutAndWhy) {
  const Workspace workspace;
  workspace.write("x.l",
                  "%lexer L\n%top{\n#include \"missing.hpp\"\n}\n%%\n[a-z]+ -> Word { f(); }\n");
  EXPECT_THAT(workspace.run("CXXFLAGS=-O0 lexgen --bench - --engine=table x.l", "ab cd").out,
              ::testing::AllOf(HasSubstr("All the spec's code was left out: 'c++' failed: x.l:3:"),
                               HasSubstr("  table        3 "), HasSubstr("include 1 error.")));
}

TEST(Bench, RunsTheCodeOfAClassicSpecBesideFlex) {
  const Workspace workspace;
  workspace.write("x.l",
                  "%option prefix=\"p\" outfile=\"no.c\"\n%x S\nw [a-z]\n%%\n"
                  "{w}+ return 1;\n\\n return 0;\n# BEGIN(S);\n<S>. ;\n%%\n"
                  "int yywrap() { return 1; }\nint main() { return yyparse(); }\n");
  const RunResult result = workspace.run(
      "CXXFLAGS=-O0 lexgen --bench - --engine=direct --format=json x.l && test ! -e no.c",
      "a b\nc #d e");
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, HasSubstr(R"("left_out": "section 3")"));
  EXPECT_THAT(result.out, HasSubstr(counted_entry("direct", 3)));
  EXPECT_THAT(result.out, HasSubstr(R"({"peer": "flex", "tokens": 3,)"));
  EXPECT_THAT(result.out, HasSubstr(R"({"peer": "flex -Cf", "tokens": 3,)"));
}

TEST(Bench, CountsEveryMatchOfAClassicSpecWhateverItsOptions) {
  const Workspace workspace;
  workspace.write("x.l",
                  "%option reentrant bison-bridge prefix=\"p\" nodefault yylineno\n%x S\n%%\n"
                  "[a-z]+ { missing(); REJECT; }\n\"\"/! BEGIN(S);\n%%\nnot C at all\n");
  const RunResult result =
      workspace.run("CXXFLAGS=-O0 lexgen --bench - --format=json x.l", "ab cd!");
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, HasSubstr(R"("left_out": "code")"));
  for (const char* engine : {"table", "direct"}) {
    EXPECT_NE(result.out.find(counted_entry(engine, 4)), std::string::npos) << result.out;
  }
}

TEST(Bench, GivesEachFileOfAFolderOrAPatternAScannerOfItsOwn) {
  const Workspace workspace;
  // Only a scanner that starts afresh gives a token for a file's first letter.
  workspace.write("x.l", "%x REST\n%%\n[a-z] { BEGIN(REST); return 1; }\n<REST>.|\\n ;\n");
  for (const char* file : {"a.txt", "b.txt", "src/c", "src/sub/d", "src/.e", "src/.git/f"}) {
    workspace.write(file, "a\n2\n");
  }
  workspace.write("src/empty", "");
  const RunResult result =
      workspace.run("CXXFLAGS=-O0 lexgen --bench src --bench *.txt --engine=table x.l");
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, HasSubstr("Scanning 16 bytes in 5 files, each with a lexer of its own"));
  EXPECT_THAT(result.out, HasSubstr("  table          4 "));
}

TEST(Bench, TakesForInputsOnlyThoseOperandsThatCannotBeTheSpec) {
  using Words = std::vector<std::string>;
  const auto specs_left = [](Words inputs, Words specs) {
    cli::take_inputs_from_specs(inputs, specs);
    return specs;
  };
  EXPECT_EQ(specs_left({"a.c"}, {"head.inc", "b.c", "x.l", "c.c"}), (Words{"head.inc", "x.l"}));
  EXPECT_EQ(specs_left({"a.txt"}, {"head.txt", "x.txt"}), (Words{"head.txt", "x.txt"}));
  EXPECT_EQ(specs_left({"a.l", "-"}, {"head", "x.l"}), (Words{"head", "x.l"}));
}

TEST(Bench, SaysWhatKeptItFromMeasuring) {
  const Workspace workspace;
  workspace.write("x.l", "%%\na ;\n");
  const auto complaint = [&](const std::string& settings, std::string_view input) {
    const RunResult result = workspace.run(settings + " lexgen --bench - x.l", input);
    EXPECT_EQ(result.status, 1);
    return result.err;
  };
  EXPECT_NE(complaint("CXX=./absent", "a").find("set CXX to a C++ compiler"), std::string::npos);
  EXPECT_NE(complaint("CXX=false", "a").find("'false' failed"), std::string::npos);
  EXPECT_NE(complaint("", "").find("nothing to time"), std::string::npos);
  EXPECT_THAT(workspace.run("mkdir none; lexgen --bench none x.l").err,
              HasSubstr("'none' is empty"));
  EXPECT_THAT(workspace.run("lexgen --bench x.l --bench absent x.l").err, HasSubstr("'absent'"));
}

TEST(Bench, LeavesNoFileWhenASignalEndsIt) {
  const Workspace workspace;
  workspace.write("x.l", "%%\na ;\n");
  workspace.write("compiler", "touch \"$5\" && kill -$SIGNAL $PPID\n");
  for (const int signal : {SIGHUP, SIGINT, SIGTERM}) {
    const RunResult result = workspace.run(
        "mkdir t; SIGNAL=" + std::to_string(signal) +
            " TMPDIR=$PWD/t CXX='sh compiler' env --default-signal lexgen --bench - x.l;"
            "echo $?; rmdir t",
        "a");
    EXPECT_EQ(result.out, std::to_string(128 + signal) + "\n");
    EXPECT_EQ(result.status, 0) << result.err;
  }
}

TEST(Bench, ReportsRatesAndSizesInATable) {
  const BenchReport report = {
      .input_bytes = 2'000'000,
      .engines = {
          {"table", timings_in("lexgen-bench: 500000 0 0.01\nx\nlexgen-bench: 500000 0 0.02"),
           23000},
          {.name = "lanes", .obstacle = "too large"}}};
  std::ostringstream out;
  write_bench_report(out, report, Format::Text);
  EXPECT_EQ(out.str(), R"(Scanning 2000000 bytes

  engine  tokens  MB/s  million tokens/s  MB/s singly  size in KB
  table   500000   200              50.0          100          23  chosen
  lanes        -     -                 -            -           -  too large
)");
}

}  // namespace
}  // namespace lexgen::testing

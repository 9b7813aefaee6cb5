// --bench builds and runs. What speeds it finds is no matter for a test.
#include "lexgen/inspect/bench/bench.hpp"

#include <gtest/gtest.h>

#include <csignal>
#include <sstream>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

/// An engine's entry in the JSON, up to the first figure that varies.
std::string counted_entry(const std::string& engine, int tokens) {
  return R"({"engine": ")" + engine + R"(", "tokens": )" + std::to_string(tokens) + ", ";
}

TEST(Bench, TimesEachEngineOfANativeSpecWithoutItsCode) {
  const Workspace workspace;
  workspace.write("x.l",
                  "%lexer L\n%{\n#include \"missing.hpp\"\n%}\n%%\n"
                  "[a-z]+ -> Word { missing(); }\n[ ]+ -> skip\n");
  const RunResult result = workspace.run(
      "mkdir t && TMPDIR=$PWD/t CXXFLAGS=-O0 lexgen --bench - --format=json x.l && rmdir t",
      "one two three");
  ASSERT_EQ(result.status, 0) << result.err;
  for (const char* engine : {"table", "direct", "lanes"}) {
    EXPECT_NE(result.out.find(counted_entry(engine, 3)), std::string::npos) << result.out;
  }
  EXPECT_NE(result.err.find("compiling the direct engine (2 of 3)"), std::string::npos);
}

TEST(Bench, CountsEveryMatchOfAClassicSpecWhateverItsOptions) {
  const Workspace workspace;
  workspace.write("x.l",
                  "%option reentrant bison-bridge prefix=\"p\" nodefault yylineno\n%x S\n%%\n"
                  "[a-z]+ { missing(); REJECT; }\n\"\"/! BEGIN(S);\n%%\nnot C at all\n");
  const RunResult result =
      workspace.run("CXXFLAGS=-O0 lexgen --bench - --format=json x.l", "ab cd!");
  ASSERT_EQ(result.status, 0) << result.err;
  for (const char* engine : {"table", "direct"}) {
    EXPECT_NE(result.out.find(counted_entry(engine, 4)), std::string::npos) << result.out;
  }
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
  const std::vector<BenchResult> results = {{Engine::Table, "500000 0.01\n500000 0.02\n", 23000},
                                            {.engine = Engine::Lanes, .obstacle = "too large"}};
  std::ostringstream out;
  write_bench_report(out, results, Engine::Table, 2'000'000, Format::Text);
  EXPECT_EQ(out.str(), R"(Scanning 2000000 bytes, without user code

  engine  tokens  MB/s  million tokens/s  MB/s singly  size in KB
  table   500000   200              50.0          100          23  chosen
  lanes        -     -                 -            -           -  too large
)");
}

}  // namespace
}  // namespace lexgen::testing

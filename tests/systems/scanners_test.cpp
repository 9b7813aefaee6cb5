// One native scanner, built without a warning and run on other systems.
#include <gmock/gmock.h>

#include <string>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

class ExtendedSystems : public ::testing::Test, public Workspace {
 protected:
  void SetUp() override {
    ASSERT_EQ(run("lexgen -Werror " + programs_ + "/everywhere.l").status, 0);
  }

  void build(const std::string& compiler) const {
    const RunResult built =
        run(compiler + " -std=c++17 -Wall -Wextra -Wpedantic -Wconversion -I. -o main.exe " +
            programs_ + "/everywhere.cpp");
    EXPECT_EQ(built.err, "");
  }

  void expect_tokens(const std::string& runner) const {
    const std::string sums = "48001 124000.0 8001;";
    const RunResult result = run(runner + " ./main.exe");
    EXPECT_EQ(result.out, sums + sums + sums) << runner << result.err;
  }

 private:
  std::string programs_ = shell_word((source_dir() / "tests/systems/programs").string());
};

TEST_F(ExtendedSystems, AScannerRunsOnWindowsAfterItsHeaderAndWithoutThreads) {
  build("x86_64-w64-mingw32-g++-win32 -static");
  const std::string wine =
      "WINEDEBUG=-all WINEPREFIX=" + shell_word((binary_dir() / "wine").string());
  expect_tokens(wine + " wine");
  run(wine + " wineserver -w");
}

TEST_F(ExtendedSystems, AScannerRunsWithLibcxxOnProcessorsThatLackSomeInstructions) {
  build("clang++-19 -stdlib=libc++ -pthread");
  expect_tokens("");
  if (run("test $(uname -m) = x86_64").status != 0) return;
  expect_tokens("qemu-x86_64 -cpu max,-popcnt");
  expect_tokens("qemu-x86_64 -cpu qemu64");
}

/// Emscripten defines __SSE2__, and older libraries without threads refuse their headers.
TEST_F(ExtendedSystems, ANativeAndAClassicScannerRunAsWebAssembly) {
  write("wasi.mjs", R"(import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";
const wasi = new WASI({ version: "preview1" });
const program = new WebAssembly.Module(readFileSync(process.argv[2]));
wasi.start(new WebAssembly.Instance(program, { wasi_snapshot_preview1: wasi.wasiImport }));
)");
  const std::string runner = "node --experimental-wasi-unstable-preview1 wasi.mjs";
  const std::string target = " --target=wasm32-wasi -D__SSE2__";
  write("refused/thread", "#error no threads\n");
  build("clang++-19 -fno-exceptions -Irefused" + target);
  expect_tokens(runner);

  write("classic.l", "%option main\n%%\n[a-z]+ printf(\"%d\", yyleng);\n");
  const RunResult classic = run("lexgen classic.l && clang-19 -Wall -Werror" + target +
                                    " lex.yy.c -o classic && " + runner + " classic",
                                std::string(40, 'a') + " abc");
  EXPECT_EQ(classic.out, "40 3") << classic.err;
}

TEST_F(ExtendedSystems, ACHeaderGivesWholeValuesWherePointersHave32Bits) {
  write("values.l",
        "%lexer my::Values\n%%\n-?\\d+ -> Integer int\n'\\w*' -> String string\n\\s -> skip\n");
  write("main.c", R"(#include <stdio.h>
#include <string.h>
#include "values.h"
int main(void) {
  static char text[99999];
  for (int i = 0; i < 5000; ++i) strcpy(text + 17 * i, "-5000000000 'ab' ");
  my_values* lexer = my_values_new(text, strlen(text));
  long long sum = 0;
  for (my_values_token token; my_values_next(lexer, &token) != 0;) {
    const my_values_text string = token.value.string;
    sum += token.kind == MY_VALUES_Integer ? token.value.integer : string.data[string.size - 1];
  }
  printf("%lld", sum / 5000);
})");
  const RunResult result =
      run("lexgen --c-header=values.h values.l && i686-linux-gnu-gcc -std=c99 -pedantic -Wall "
          "-Wconversion -Werror -c main.c && i686-linux-gnu-g++ -static main.o values.cpp && "
          "qemu-i386 a.out");
  EXPECT_EQ(result.out, std::to_string(-5'000'000'000 + 'b')) << result.err;
}

TEST_F(ExtendedSystems, AHeaderPassesStrictFlagsAndLeavesThemOn) {
  const std::string flags =
      " -std=c++17 -fsyntax-only -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow"
      " -Wold-style-cast -Wcast-qual -Wcast-align -Wzero-as-null-pointer-constant -Wundef"
      " -Wdouble-promotion -Wfloat-equal -Wformat=2 -Wnon-virtual-dtor -Woverloaded-virtual"
      " -Wimplicit-fallthrough -Wredundant-decls -Wmissing-declarations -Wextra-semi -Weffc++"
      " -Wsuggest-override -Wswitch-default -Wswitch-enum main.cpp 2>&1 | grep -o '^[^ ]*: "
      "warning'";
  write("main.cpp", R"(#include "everywhere.hpp"
int main() {
  return (int)Everywhere{"a"}.next().kind;
}
)");
  for (const char* compiler : {"g++ -Wuseless-cast -Wlogical-op -Wduplicated-cond",
                               "clang++-19 -Wcomma -Wweak-vtables -Wshadow-all -Wdocumentation"}) {
    EXPECT_THAT(run(compiler + flags).out, ::testing::MatchesRegex("main.cpp:3:[0-9]+: warning\n"));
  }
}

TEST_F(ExtendedSystems, ASourceFileHasNoFunctionThatItsSpecDoesNotUse) {
  write("small.l", "%lexer Small\n%%\na -> A\n");
  const RunResult result =
      run("lexgen --c-header=small.h small.l && clang++-19 -Wall -Wextra -fsyntax-only small.cpp");
  EXPECT_EQ(result.err, "");
}

/// The library needs GNU's extensions, so they go only once all its headers have been read.
TEST_F(ExtendedSystems, AScannerHasAPlainPathForACompilerThatIsNotGnus) {
  const RunResult result = run(R"(
    { grep -E '^#include <[a-z_]+>' everywhere.hpp
      printf '#undef %s\n' __GNUC__ __x86_64__ __aarch64__ __SSE2__ __SIZEOF_INT128__ __BYTE_ORDER__
      grep -ohE '\b(__builtin_\w+|__attribute__|__u?int128\w*|__asm__|__restrict__)' everywhere.hpp |
        sort -u | sed 's/.*/#define & @/'
    } >plain.hpp)");
  ASSERT_EQ(result.status, 0) << result.err;
  build("g++ -pthread -include plain.hpp");
  expect_tokens("");
}

}  // namespace
}  // namespace lexgen::testing

// One native scanner, built without a warning and run on other systems.
#include <gtest/gtest.h>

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

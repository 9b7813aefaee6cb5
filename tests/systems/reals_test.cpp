// `float` with another standard library, with neither 128-bit integers nor exact doubles, and with
// a compiler that may ignore IEEE 754.
#include <gmock/gmock.h>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

std::string reals_outcome(const std::string& compiler, const std::string& runner) {
  const std::string root = shell_word(source_dir().string());
  const RunResult result =
      Workspace().run(compiler + " -std=c++17 -I" + root + ' ' + root +
                      "/tests/systems/programs/reals.cpp && " + runner + " ./a.out 200");
  return result.err + result.out;
}

TEST(ExtendedReals, AgreeWithStrtodUnderLibcxx) {
  EXPECT_THAT(reals_outcome("clang++-19 -stdlib=libc++", ""), ::testing::EndsWith(" 0 faults\n"));
}

TEST(ExtendedReals, AgreeWithStrtodUnderFastMath) {
  for (const std::string compiler : {"g++", "clang++-19"}) {
    EXPECT_THAT(reals_outcome(compiler + " -O1 -ffast-math", ""),
                ::testing::EndsWith(" 0 faults\n"));
  }
}

TEST(ExtendedReals, AgreeWithStrtodOn32Bits) {
  EXPECT_THAT(reals_outcome("i686-linux-gnu-g++ -static", "qemu-i386"),
              ::testing::EndsWith(" 0 faults\n"));
}

}  // namespace
}  // namespace lexgen::testing

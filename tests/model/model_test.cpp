// Random sequences of all public calls give the same on a generated lexer as on the model.
#include <gtest/gtest.h>

#include <string>

#include "tests/model/driver/run.hpp"

namespace lexgen::model {
namespace {

/// Returns how many tokens were compared.
std::size_t run_seeds(const Build& build, std::uint64_t count, std::size_t length) {
  // --gtest_shuffle tries other seeds.
  const auto first =
      static_cast<std::uint64_t>(
          GTEST_FLAG_GET(shuffle) ? ::testing::UnitTest::GetInstance()->random_seed() : 0)
      << 20;
  const std::string moves(60, 'a');
  std::size_t tokens = 0;
  for (std::uint64_t seed = first + 1; seed <= first + count; ++seed) {
    try {
      tokens += run(build, {seed, length, moves});
    } catch (const std::exception& difference) {
      ADD_FAILURE() << "seed " << seed << " of " << difference.what();
      break;
    }
  }
  return tokens;
}

class Agrees : public ::testing::TestWithParam<std::size_t> {
 protected:
  const Build& build = builds()[GetParam()];
};

TEST_P(Agrees, OnShortTexts) { EXPECT_GT(run_seeds(build, 80, 400), 2000U); }
TEST_P(Agrees, OnTextsForTheLanes) { EXPECT_GT(run_seeds(build, 10, 9000), 2000U); }
TEST_P(Agrees, OnTextsForThreads) { EXPECT_GT(run_seeds(build, 2, 270'000), 2000U); }

INSTANTIATE_TEST_SUITE_P(, Agrees, ::testing::Range(std::size_t{0}, builds().size()),
                         [](const auto& test) { return builds()[test.param].name; });

}  // namespace
}  // namespace lexgen::model

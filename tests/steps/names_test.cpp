// Both ways of hashing names give the same symbols, so only their steps tell which one ran.
#include "tests/steps/counted/names.hpp"

#include <gtest/gtest.h>

#include "tests/steps/counter.hpp"

namespace lexgen::testing {
namespace {

TEST(Names, TakeFewerStepsWithAvx2) {
#ifdef __x86_64__
  if (!__builtin_cpu_supports("avx2")) GTEST_SKIP() << "this processor has no AVX2";
  const auto steps_with = [](runtime::Vectors vectors) {
    const std::uint64_t before = steps_so_far();
    EXPECT_EQ(miss_names(200, vectors), 200U);
    return steps_so_far() - before;
  };
  steps_with(runtime::Vectors::Sse2);  // The first call makes a constant.
  EXPECT_LT(steps_with(runtime::Vectors::Avx2), steps_with(runtime::Vectors::Sse2));
#else
  GTEST_SKIP() << "this processor has no AVX2";
#endif
}

}  // namespace
}  // namespace lexgen::testing

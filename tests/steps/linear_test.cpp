// Time is linear in the input. It is counted in steps, so the machine's load does not matter.
#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "tests/steps/counted/tasks.hpp"
#include "tests/steps/counter.hpp"

namespace lexgen::testing {
namespace {

/// Work that is quadratic only inside a block of the lanes would not show in the ratio.
constexpr std::uint64_t kMostStepsForAByte = 2000;

std::uint64_t steps_for(const Task& task, std::size_t size) {
  std::string input = task.start;
  while (input.size() < size) input += task.unit;
  const std::uint64_t before = steps_so_far();
  EXPECT_NE(task.run(input), 0U);
  return steps_so_far() - before;
}

class Linear : public ::testing::TestWithParam<Task> {};

TEST_P(Linear, TenTimesTheInputTakesAtMostTwelveTimesTheSteps) {
  const std::size_t size = GetParam().size;
  const std::uint64_t steps = steps_for(GetParam(), size);
  ASSERT_GT(steps, size / 64);
  ASSERT_LT(steps, size * kMostStepsForAByte);
  const std::uint64_t more = steps_for(GetParam(), 10 * size);
  EXPECT_LE(more, 12 * steps);
  RecordProperty("ratio", std::to_string(static_cast<double>(more) / static_cast<double>(steps)));
  RecordProperty("steps_per_byte", std::to_string(steps / size));
}

INSTANTIATE_TEST_SUITE_P(, Linear, ::testing::ValuesIn(tasks()),
                         [](const auto& task) { return task.param.name; });

// How many blocks the threads scan in vain depends on their timing, so there is no fixed ratio.
TEST(LinearOnThreads, AByteTakesABoundedNumberOfSteps) {
  const Task task = task_for_threads();
  EXPECT_LT(steps_for(task, task.size), task.size * kMostStepsForAByte);
}

}  // namespace
}  // namespace lexgen::testing

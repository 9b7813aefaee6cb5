#include "runtime/native/front/shared_stack.hpp"

#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "tests/helpers/allocations/allocations.hpp"
#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {
namespace {

struct Twins {
  runtime::SharedStack<std::size_t> stack;
  std::vector<std::size_t> vector;

  void change(Random& random) {
    const bool pushes = random.one_in(2);
    for (std::size_t count = random.below(24); count != 0; --count) {
      if (pushes) {
        stack.push(vector.emplace_back(random.one_in(30) ? 1 : 0));
      } else if (!vector.empty()) {
        ASSERT_EQ(stack.top(), vector.back());
        stack.pop(), vector.pop_back();
      }
    }
    ASSERT_EQ(stack.size(), vector.size());
    ASSERT_EQ(stack.empty(), vector.empty());
  }
};

TEST(SharedStack, AndItsCopiesActAndCompareAsVectorsDo) {
  Random random(1);
  std::array<Twins, 4> all;
  std::array<int, 2> deep_verdicts = {};
  for (int step = 0; step < 20'000 && !HasFailure(); ++step) {
    if (step % 50 == 0) all = {};
    Twins& one = all[random.below(all.size())];
    const Twins& other = all[random.below(all.size())];
    if (random.one_in(8)) one = other;
    one.change(random);
    if (&one == &other || one.vector.size() != other.vector.size()) continue;
    EXPECT_EQ(one.stack == other.stack, one.vector == other.vector) << step;
    deep_verdicts[one.vector == other.vector ? 1 : 0] += one.vector.size() > 16 ? 1 : 0;
  }
  EXPECT_GT(std::min(deep_verdicts[0], deep_verdicts[1]), 5);
}

TEST(SharedStack, OfAnyDepthIsCopiedWithoutTheHeapAndFreedWithoutRecursion) {
  runtime::SharedStack<int> deep;
  for (int i = 0; i < 1'000'000; ++i) deep.push(i);
  runtime::SharedStack<int> copy;
  EXPECT_EQ(allocations_of([&] { copy = deep; }).calls, 0U);
  EXPECT_TRUE(copy == deep);
}

}  // namespace
}  // namespace lexgen::testing

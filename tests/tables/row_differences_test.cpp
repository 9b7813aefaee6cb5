#include "lexgen/tables/lanes/row_differences.hpp"

#include <gtest/gtest.h>

#include "runtime/native/lanes/packed_rows.hpp"
#include "tests/helpers/random_spec.hpp"

namespace lexgen::testing {
namespace {

using Entries = std::vector<std::uint32_t>;

Entries unpacked(const RowDifferences& packed, std::size_t rows, std::size_t width) {
  Entries entries(rows * width);
  runtime::unpack_rows(packed.rows.data(), packed.dictionary.data(), rows, width, entries.data());
  return entries;
}

/// Each row is of zeros or a copy of an earlier one, with up to `changes` stretches changed.
Entries alike_rows(Random& random, std::size_t rows, std::size_t width, std::size_t changes) {
  Entries entries(rows * width);
  for (std::size_t row = 0; row < rows; ++row) {
    std::uint32_t* const first = &entries[row * width];
    if (row != 0 && !random.one_in(8))
      std::copy_n(&entries[random.below(row) * width], width, first);
    for (std::size_t count = random.below(changes + 1); count != 0; --count) {
      const std::size_t from = random.below(width);
      std::fill_n(first + from, 1 + random.below(width - from),
                  static_cast<std::uint32_t>(random.below(5) * 0x3FFF'FFFF));
    }
  }
  return entries;
}

TEST(RowDifferences, UnpackToTheTableThatWasPacked) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const std::size_t rows = 1 + random.below(60);
    const std::size_t width = 1 + random.below(round % 10 == 0 ? 256 : 12);
    const Entries entries = alike_rows(random, rows, width, random.below(9));
    ASSERT_EQ(unpacked(pack_rows(entries, width), rows, width), entries) << round;
  }
}

TEST(RowDifferences, TakeAFewNumbersForARowThatIsNearlyAnEarlierOne) {
  constexpr std::size_t kWidth = 100;
  Entries entries(kWidth * kWidth);
  for (std::size_t i = 0; i < entries.size(); ++i)
    entries[i] = static_cast<std::uint32_t>(i / kWidth == i % kWidth ? 0 : 1 + i % kWidth);
  EXPECT_LT(pack_rows(entries, kWidth).rows.size(), entries.size() / 8);
}

}  // namespace
}  // namespace lexgen::testing

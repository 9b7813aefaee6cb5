// LaneTable -> the numbers that runtime/native/lanes/packed_rows.hpp describes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace lexgen {

struct RowDifferences {
  std::vector<std::uint32_t> rows;
  std::vector<std::uint32_t> dictionary;  ///< The commonest first, so their indices are short.
};

RowDifferences pack_rows(std::span<const std::uint32_t> entries, std::size_t width);

}  // namespace lexgen

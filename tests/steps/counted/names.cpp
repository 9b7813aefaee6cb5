#include "tests/steps/counted/names.hpp"

#include <array>
#include <cstdint>

#include "runtime/native/lanes/name_finder.hpp"

namespace lexgen::testing {

std::size_t miss_names(std::size_t count, runtime::Vectors vectors) {
  const std::array<char, runtime::NameKey::kSize> text = {"name"};
  const std::uint32_t begin = 0;
  const std::uint32_t end = 4;
  runtime::Value value;
  const std::array<std::uint16_t, runtime::NameFinder::kMostAtOnce> rows = {};
  std::array<std::uint16_t, runtime::NameFinder::kMostAtOnce> missed = {};
  return runtime::NameFinder().find({text.data(), &begin, &end, &value, rows.data(), count, false},
                                    {}, vectors, missed.data());
}

}  // namespace lexgen::testing

// Makes one column from another, through a table.
#pragma once

#include <cstddef>

#include "runtime/native/lanes/kernels/kernels.hpp"
#include "runtime/native/narrow_numbers.hpp"

namespace lexgen::runtime {

/// `out` is as wide as the table. It may go on to the end of the last group.
inline void translate(const Kernels& kernels, NumberTable table, NumberTable in, std::size_t count,
                      NumberColumn out) {
  if (in.width() == 1 && table.width() == 1 && kernels.classify != nullptr) {
    return kernels.classify(in.bytes(), table.bytes(), {out.bytes(), groups_for(count)});
  }
  in.visit([&](auto indices) {
    out.visit([&](auto results) {
      const NumbersOf<typename decltype(results)::Type, const Byte> entries = {table.bytes()};
#ifdef __GNUC__
#pragma GCC unroll 4
#endif
      for (std::size_t i = 0; i < count; ++i) results.set(i, entries[indices[i]]);
    });
  });
}

}  // namespace lexgen::runtime

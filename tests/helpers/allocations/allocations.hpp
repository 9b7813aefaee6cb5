// Counts the heap allocations of this test program.
#pragma once

#include <cstddef>

namespace lexgen::testing {

struct Allocations {
  std::size_t calls = 0;
  std::size_t bytes = 0;
};

/// On this thread, whether or not they were freed again.
Allocations allocations_so_far();

/// What operator new has given to this thread, less what that has deleted.
std::ptrdiff_t bytes_held();

/// After `count` more allocations on this thread all fail, until this is called with SIZE_MAX.
void allow_allocations(std::size_t count);

template <class Work>
Allocations allocations_of(Work work) {
  const Allocations before = allocations_so_far();
  work();
  const Allocations after = allocations_so_far();
  return {after.calls - before.calls, after.bytes - before.bytes};
}

}  // namespace lexgen::testing

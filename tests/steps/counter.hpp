// A step is a basic block of the code in counted/, or 16 bytes that the C library goes over.
#pragma once

#include <cstdint>

namespace lexgen::testing {

/// On all threads.
std::uint64_t steps_so_far();

}  // namespace lexgen::testing

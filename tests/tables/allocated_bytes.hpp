// This suite replaces operator new with one that counts.
#pragma once

#include <cstddef>

namespace lexgen::testing {

/// All that has been asked for so far, whether or not it was freed again.
std::size_t allocated_bytes();

}  // namespace lexgen::testing

// The scanner's own hash of reserved words, for use in the generator.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lexgen::keyword_hash {

using std::size_t;
using std::uint32_t;
using std::uint64_t;

#include "runtime/core/keyword_hash.h"

}  // namespace lexgen::keyword_hash

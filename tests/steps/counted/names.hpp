// The lanes' look-up of names, on its own.
#pragma once

#include <cstddef>

#include "runtime/native/settings.hpp"
#include "runtime/native/token.hpp"

namespace lexgen::testing {

/// Looks for one name `count` times in an empty table, and returns how often it missed.
std::size_t miss_names(std::size_t count, runtime::Vectors vectors);

}  // namespace lexgen::testing

// The code that C and C++ scanners share, for one type of tables.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>

namespace lexgen::runtime {

using std::memset;
using std::size_t;
using std::uint16_t;
using std::uint32_t;
using std::uint64_t;
using std::uint8_t;

/// What is the same for all tables.
struct CoreBase {
  static void* yy_acquire(void* /*owner*/, size_t bytes) { return ::operator new(bytes); }
  static void yy_release(void* /*owner*/, void* block) { ::operator delete(block); }

#include "runtime/core/failures.h"

#include "runtime/core/progress.h"
};

/// Only what is used gets instantiated, so the tables need no fields for features they lack.
template <class yy_tables>
struct Core : CoreBase {
#include "runtime/core/step.h"

#include "runtime/core/longest_match.h"

#include "runtime/core/trailing_context.h"

#include "runtime/core/keyword_hash.h"

#include "runtime/core/keywords.h"
};

struct Utf8 {
#include "runtime/core/utf8.h"
};

}  // namespace lexgen::runtime

#include "tests/steps/counter.hpp"

#include <cstddef>

namespace {

// No std::atomic: the linker may pick the copy of an inline function that counts itself.
std::uint64_t steps = 0;

[[gnu::always_inline]] inline void add(std::uint64_t count) {
  __atomic_fetch_add(&steps, count, __ATOMIC_RELAXED);
}

constexpr std::size_t kBytesInAStep = 16;

}  // namespace

std::uint64_t lexgen::testing::steps_so_far() { return __atomic_load_n(&steps, __ATOMIC_RELAXED); }

extern "C" {

void __sanitizer_cov_trace_pc() { add(1); }

const char* __real_memchr(const char* bytes, int wanted, std::size_t size);
int __real_memcmp(const char* left, const char* right, std::size_t size);
void* __real_memcpy(void* to, const void* from, std::size_t size);
void* __real_memmove(void* to, const void* from, std::size_t size);
void* __real_memset(void* to, int byte, std::size_t size);

const char* __wrap_memchr(const char* bytes, int wanted, std::size_t size) {
  const char* found = __real_memchr(bytes, wanted, size);
  add((found == nullptr ? size : static_cast<std::size_t>(found - bytes)) / kBytesInAStep);
  return found;
}

int __wrap_memcmp(const char* left, const char* right, std::size_t size) {
  std::size_t equal = 0;
  while (equal < size && left[equal] == right[equal]) ++equal;
  add(equal / kBytesInAStep);
  return __real_memcmp(left, right, size);
}

void* __wrap_memcpy(void* to, const void* from, std::size_t size) {
  add(size / kBytesInAStep);
  return __real_memcpy(to, from, size);
}

void* __wrap_memmove(void* to, const void* from, std::size_t size) {
  add(size / kBytesInAStep);
  return __real_memmove(to, from, size);
}

void* __wrap_memset(void* to, int byte, std::size_t size) {
  add(size / kBytesInAStep);
  return __real_memset(to, byte, size);
}
}

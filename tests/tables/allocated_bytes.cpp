#include "tests/tables/allocated_bytes.hpp"

#include <cstdlib>
#include <new>

namespace {

std::size_t& byte_count() {
  static std::size_t bytes = 0;
  return bytes;
}

}  // namespace

std::size_t lexgen::testing::allocated_bytes() { return byte_count(); }

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
void* operator new(std::size_t size) {
  byte_count() += size;
  void* const block = std::malloc(size);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

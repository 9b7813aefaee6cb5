// Replaces the global allocation functions.
#include "tests/native/allocations.hpp"

#include <malloc.h>

#include <cstdlib>
#include <cstring>
#include <new>

namespace {

thread_local lexgen::testing::Allocations counted;

void* count(void* block, std::size_t size) {
  if (block == nullptr) throw std::bad_alloc();
  ++counted.calls;
  counted.bytes += size;
  return block;
}

/// What is freed too early then shows without a sanitiser.
void release(void* block) {
  if (block != nullptr) explicit_bzero(block, malloc_usable_size(block));
  std::free(block);
}

}  // namespace

lexgen::testing::Allocations lexgen::testing::allocations_so_far() { return counted; }

// The linker sends the program's calls of realloc(), by which streams get their buffers, here.
extern "C" void* __real_realloc(void* block, std::size_t size);
extern "C" void* __wrap_realloc(void* block, std::size_t size) {
  return count(__real_realloc(block, size), size);
}

void* operator new(std::size_t size) { return count(std::malloc(size == 0 ? 1 : size), size); }
void* operator new[](std::size_t size) { return operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(size);
}
void* operator new(std::size_t size, std::align_val_t alignment) {
  return count(std::aligned_alloc(static_cast<std::size_t>(alignment), size), size);
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  release(block);
}

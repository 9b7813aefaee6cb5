// Replaces the global allocation functions.
#include "tests/helpers/allocations/allocations.hpp"

#include <malloc.h>

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>

namespace {

thread_local lexgen::testing::Allocations counted;
thread_local std::ptrdiff_t held = 0;
thread_local std::size_t allowed = SIZE_MAX;

bool may_allocate() { return allowed != 0 && allowed-- != 0; }
void* allocate(std::size_t size) { return may_allocate() ? std::malloc(size) : nullptr; }

void* count(void* block, std::size_t size) {
  if (block == nullptr) throw std::bad_alloc();
  ++counted.calls;
  counted.bytes += size;
  return block;
}

void* hold(void* block) {
  held += static_cast<std::ptrdiff_t>(malloc_usable_size(block));
  return block;
}

/// What is freed too early then shows without a sanitiser.
void release(void* block) {
  held -= static_cast<std::ptrdiff_t>(malloc_usable_size(block));
  if (block != nullptr) explicit_bzero(block, malloc_usable_size(block));
  std::free(block);
}

}  // namespace

lexgen::testing::Allocations lexgen::testing::allocations_so_far() { return counted; }
std::ptrdiff_t lexgen::testing::bytes_held() { return held; }
void lexgen::testing::allow_allocations(std::size_t count) { allowed = count; }

// The linker sends the program's calls of realloc(), by which streams get their buffers, here.
extern "C" void* __real_realloc(void* block, std::size_t size);
extern "C" void* __wrap_realloc(void* block, std::size_t size) {
  return may_allocate() ? count(__real_realloc(block, size), size) : nullptr;
}

void* operator new(std::size_t size) { return hold(count(allocate(size == 0 ? 1 : size), size)); }
void* operator new[](std::size_t size) { return operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return hold(allocate(size));
}
void* operator new(std::size_t size, std::align_val_t alignment) {
  if (!may_allocate()) throw std::bad_alloc();
  return hold(count(std::aligned_alloc(static_cast<std::size_t>(alignment), size), size));
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  release(block);
}

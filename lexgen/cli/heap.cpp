// Page faults would take half the time on a large spec. So all memory comes from the heap and stays
// there, and the heap asks for huge pages, except for the start that is all a small spec needs.
#include "lexgen/cli/heap.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace lexgen::cli {

void tune_heap() {
#ifdef __GLIBC__
  constexpr int kMebibyte = 1 << 20;
  constexpr int kReserve = 512 * kMebibyte;
  constexpr std::uintptr_t kHugePage = 2 * kMebibyte;
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 3 * kReserve);

  // One allocation makes the heap grow by the reserve, which costs nothing until it is touched.
  char* old_end = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, kReserve);
  void* volatile block = std::malloc(kMebibyte);
  std::free(block);
  mallopt(M_TOP_PAD, kMebibyte);
  if (static_cast<char*>(sbrk(0)) - old_end < kReserve) return;
  const std::uintptr_t past_boundary = reinterpret_cast<std::uintptr_t>(old_end) % kHugePage;
  madvise(old_end + (kHugePage - past_boundary), kReserve - kHugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace lexgen::cli

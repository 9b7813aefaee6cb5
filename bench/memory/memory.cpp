// What the C sample's lexer needs in memory. It is a program of its own, so that its peak counts.
//
// usage: memory_bench C_SOURCE
#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <new>
#include <sstream>
#include <string>

#include "c.hpp"

namespace {

/// All bytes ever asked of operator new, which no peak can exceed.
std::atomic<std::size_t>& allocated() {
  static std::atomic<std::size_t> bytes = 0;
  return bytes;
}

/// getrusage() would count the parent's memory from before exec().
std::string peak_resident_memory() {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != "VmHWM:") {
  }
  status >> word;
  return word + " KiB";
}

template <class Scan>
std::size_t allocated_by(Scan scan) {
  const std::size_t before = allocated();
  scan();
  return allocated() - before;
}

std::uint64_t count_tokens(c::Lexer& lexer) {
  std::uint64_t tokens = 0;
  while (const std::size_t size = lexer.next_batch().size) tokens += size;
  return tokens;
}

/// Reads the file again and again.
std::uint64_t stream_five_gibibytes(std::filebuf& file) {
  std::uint64_t total = 0;
  c::Lexer lexer{[&](char* buffer, std::size_t size) {
    std::streamsize count = file.sgetn(buffer, static_cast<std::streamsize>(size));
    if (count == 0 && total < std::uint64_t{5} << 30U) {
      file.pubseekpos(0);
      count = file.sgetn(buffer, static_cast<std::streamsize>(size));
    }
    total += static_cast<std::uint64_t>(count);
    return count;
  }};
  return count_tokens(lexer);
}

void report_working_memory(std::string_view text) {
  std::cout << "the lexer object: " << sizeof(c::Lexer) << " bytes\n";
  std::cout << "heap for a 100-byte input: " << allocated_by([&] {
    c::Lexer lexer{text.substr(0, 100)};
    count_tokens(lexer);
  }) << " bytes\n";
  std::cout << "heap for " << text.size() << " bytes in memory: " << allocated_by([&] {
    c::Lexer lexer{text};
    count_tokens(lexer);
  }) << " bytes\n";
  std::cout << "heap for the same on two threads: " << allocated_by([&] {
    c::Lexer{text}.for_each_batch(2, [](const c::Lexer::Batch&) {});
  }) << " bytes\n";
}

void* counted(void* block, std::size_t size) {
  if (block == nullptr) throw std::bad_alloc();
  allocated() += size;
  return block;
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the library's names are its own
void* operator new(std::size_t size) { return counted(std::malloc(size), size); }
void* operator new(std::size_t size, std::align_val_t alignment) {
  return counted(std::aligned_alloc(static_cast<std::size_t>(alignment), size), size);
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { std::free(block); }
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

int main(int argc, char** argv) try {
  std::filebuf file;
  if (argc != 2 || file.open(argv[1], std::ios::in | std::ios::binary) == nullptr) {
    std::cerr << "usage: memory_bench C_SOURCE\n";
    return 2;
  }
  const std::uint64_t tokens = stream_five_gibibytes(file);
  std::cout << "the whole process on a 5 GiB stream of " << tokens
            << " tokens: " << peak_resident_memory() << '\n';
  file.pubseekpos(0);
  report_working_memory((std::ostringstream() << &file).str());
} catch (const std::exception& error) {
  std::cerr << "error: " << error.what() << '\n';
  return 1;
}

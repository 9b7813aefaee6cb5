// One piece of memory that is cut into columns, which are not initialised.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "runtime/native/narrow_numbers.hpp"

namespace lexgen::runtime {

/// Hands out one column after another. Without memory it only adds up their sizes.
class ColumnCutter {
 public:
  ColumnCutter(unsigned char* memory, std::size_t alignment)
      : memory_(memory), alignment_(alignment) {}

  template <class Item>
  Item* take(std::size_t count) {
    void* column = memory_ == nullptr ? nullptr : memory_ + size_;
    size_ += (count * sizeof(Item) + alignment_ - 1) & ~(alignment_ - 1);
    return static_cast<Item*>(column);
  }
  NumberColumn take_numbers(std::size_t count, std::size_t width) {
    return {take<unsigned char>(count * width), width};
  }

  std::size_t size() const { return size_; }

 private:
  unsigned char* memory_;
  std::size_t alignment_;
  std::size_t size_ = 0;
};

class Scratch {
 public:
  /// Gives up the columns that it had. `cut` takes new ones from a ColumnCutter, and is called
  /// twice. Each starts a cache line.
  template <class Cut>
  [[gnu::cold]] void lay_out(Cut cut) {
    constexpr std::size_t kLine = 64;
    ColumnCutter measure(nullptr, kLine);
    cut(measure);
    memory_.reset(new unsigned char[measure.size() + kLine]);
    const auto address = reinterpret_cast<std::uintptr_t>(memory_.get());
    ColumnCutter cutter(memory_.get() + (0 - address) % kLine, kLine);
    cut(cutter);
  }

  bool empty() const { return memory_ == nullptr; }

 private:
  std::unique_ptr<unsigned char[]> memory_;
};

}  // namespace lexgen::runtime

// The arrays of a run, and tables that make one from another.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <vector>

#include "runtime/native/lanes/kernels/kernels.hpp"

namespace lexgen::runtime {

/// It is not initialised, and has room for what the kernels write past its end.
template <class Item>
class Column {
 public:
  Column() = default;
  explicit Column(std::size_t rows)
      : items_(
            static_cast<Item*>(::operator new((rows + 2 * kKernelSlack) * sizeof(Item), kLine))) {}

  Item* data() const { return items_.get(); }
  Item& operator[](std::size_t row) const { return items_.get()[row]; }

 private:
  static constexpr auto kLine = static_cast<std::align_val_t>(64);

  struct Free {
    void operator()(Item* items) const { ::operator delete(items, kLine); }
  };

  std::unique_ptr<Item, Free> items_;
};

template <class Out>
class Translation {
 public:
  Translation() = default;
  template <class Function>
  Translation(std::size_t size, Function of) : table_(std::max<std::size_t>(size, 256)) {
    for (std::uint32_t i = 0; i < size; ++i) table_[i] = static_cast<Out>(of(i));
  }

  /// It may go on to the end of the last group.
  template <class In>
  void apply(const Kernels& kernels, const In* in, std::size_t count, Out* out) const {
    const Out* table = table_.data();
    if constexpr (sizeof(In) == 1 && sizeof(Out) == 1) {
      if (kernels.classify != nullptr) {
        return kernels.classify(reinterpret_cast<const Byte*>(in), in_whole_groups(count),
                                reinterpret_cast<const Byte*>(table), reinterpret_cast<Byte*>(out));
      }
    }
#ifdef __GNUC__
#pragma GCC unroll 4
#endif
    for (std::size_t i = 0; i < count; ++i) out[i] = table[static_cast<std::size_t>(in[i])];
  }

 private:
  std::vector<Out> table_;
};

}  // namespace lexgen::runtime

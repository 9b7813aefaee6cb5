// Arrays of tags, kinds or modes. Each spec has them in the narrowest type that holds its numbers,
// and the machine, which is the same for all specs, learns that width when it runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "runtime/native/features.hpp"

namespace lexgen::runtime {

/// For a loop that knows the width.
template <class Number, class Storage>
struct NumbersOf {
  using Type = Number;

  Storage* bytes;

  [[gnu::always_inline]] std::uint32_t operator[](std::size_t i) const {
    Number number = 0;
    std::memcpy(&number, bytes + i * sizeof number, sizeof number);
    return number;
  }
  [[gnu::always_inline]] void set(std::size_t i, std::uint32_t value) const {
    const auto number = static_cast<Number>(value);
    std::memcpy(bytes + i * sizeof number, &number, sizeof number);
  }
};

template <class Storage>
class NarrowNumbers {
 public:
  constexpr NarrowNumbers() = default;
  /// The width is 1, 2 or 4 bytes.
  constexpr NarrowNumbers(Storage* bytes, std::size_t width) : bytes_(bytes), width_(width) {}
  template <class Other>
  constexpr NarrowNumbers(NarrowNumbers<Other> other)  // NOLINT(google-explicit-constructor)
      : bytes_(other.data()), width_(other.width()) {}

  constexpr Storage* data() const { return bytes_; }
  constexpr std::size_t width() const { return may_have(kWideNumbers) ? width_ : 1; }
  NarrowNumbers from(std::size_t first) const { return {bytes() + first * width(), width_}; }

  auto* bytes() const {
    using Byte = std::conditional_t<std::is_const_v<Storage>, const unsigned char, unsigned char>;
    return static_cast<Byte*>(bytes_);
  }

  /// Calls `use` with these as NumbersOf their type.
  template <class Use>
  [[gnu::always_inline]] auto visit(Use use) const {
    using Byte = std::remove_pointer_t<decltype(bytes())>;
    if constexpr (may_have(kWideNumbers)) {
      if (width_ == 2) return use(NumbersOf<std::uint16_t, Byte>{bytes()});
      if (width_ == 4) return use(NumbersOf<std::uint32_t, Byte>{bytes()});
    }
    return use(NumbersOf<std::uint8_t, Byte>{bytes()});
  }

  [[gnu::always_inline]] std::uint32_t operator[](std::size_t i) const {
    return width() == 1 ? bytes()[i] : visit([i](auto numbers) { return numbers[i]; });
  }
  void set(std::size_t i, std::uint32_t value) const {
    visit([=](auto numbers) { numbers.set(i, value); });
  }

 private:
  Storage* bytes_ = nullptr;
  std::size_t width_ = 1;
};

using NumberTable = NarrowNumbers<const void>;
using NumberColumn = NarrowNumbers<void>;

}  // namespace lexgen::runtime

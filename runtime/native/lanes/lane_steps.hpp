// How one lane takes a step: over one byte, or over two if the automaton is small.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>

#include "runtime/native/lanes/lane_format.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// A cell holds a byte, or its class if `kIsClassified`, and the step puts its event there.
template <bool kIsClassified>
struct ByteSteps {
  static constexpr std::size_t kCells = 1;
  PlainTable table;

  [[gnu::always_inline]] std::size_t step(Byte* cell, std::size_t row) const {
    const std::uint32_t entry = table.entries[row + (kIsClassified ? *cell : table.classes[*cell])];
    *cell = static_cast<Byte>(entry);
    return entry >> kEventBits;
  }
};

/// An entry is a row above the events of two cells, which hold classes.
struct PairSteps {
  static constexpr std::size_t kCells = 2;
  const std::uint32_t* entries;

  [[gnu::always_inline]] std::size_t step(Byte* cells, std::size_t row) const {
    std::uint16_t pair = 0;
    std::memcpy(&pair, cells, sizeof pair);
    const std::uint32_t entry = entries[row + pair];
    pair = static_cast<std::uint16_t>(entry);
    std::memcpy(cells, &pair, sizeof pair);
    return entry >> 16;
  }
};

/// The lanes' table composed with itself. It is made when a long input calls for it, since it
/// would make a header many times larger. Only little-endian processors classify, and so use it.
///
/// Two classes, read as one number, are the index into a row. That leaves wide gaps in each row,
/// and other rows lie in them.
class PairTable {
 public:
  PairSteps steps() const { return {entries_.get()}; }

  /// Where a row of the plain table lies here.
  std::uint32_t row(std::size_t plain_row) const {
    const std::size_t state = plain_row / width_;
    const std::size_t abreast = side_by_side(width_);
    return static_cast<std::uint32_t>((state / abreast * kSpan + state % abreast) * width_);
  }

  static bool fits(const PlainTable& plain) { return size_for(plain) <= kMostEntries; }

  /// Returns false if the automaton is too large.
  bool make(const PlainTable& plain) {
    if (entries_ != nullptr) return true;
    if (!fits(plain)) return false;
    width_ = plain.width;
    entries_.reset(new std::uint32_t[size_for(plain)]);

    const std::size_t plain_size = plain.rows * width_;
    const auto second_steps = std::make_unique<std::uint32_t[]>(plain_size);
    for (std::size_t i = 0; i < plain_size; ++i) {
      second_steps[i] = row(plain.entries[i] >> kEventBits) << 16 | (plain.entries[i] & 0xFF) << 8;
    }
    for (std::size_t i = 0; i < plain_size; ++i) {
      const std::uint32_t first = plain.entries[i];
      std::uint32_t* column = &entries_[row(i) + i % width_];
      for (std::size_t second = 0; second < width_; ++second) {
        column[second * kSpan] = second_steps[(first >> kEventBits) + second] | (first & 0xFF);
      }
    }
    return true;
  }

 private:
  static constexpr std::size_t kSpan = 256;
  static constexpr std::size_t kMostEntries = 1U << 16;

  /// How many rows share a stretch of the table.
  static std::size_t side_by_side(std::size_t width) { return kSpan / width; }

  static std::size_t size_for(const PlainTable& plain) {
    const std::size_t abreast = side_by_side(plain.width);
    return (plain.rows + abreast - 1) / abreast * kSpan * plain.width;
  }

  std::unique_ptr<std::uint32_t[]> entries_;
  std::size_t width_ = 1;
};

}  // namespace lexgen::runtime

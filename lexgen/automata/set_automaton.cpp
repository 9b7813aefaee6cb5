// Each byte of a UTF-8 sequence narrows an aligned block of code points to one of its 64 parts.
// The automaton has a state for each block that the set touches, built from the last byte to the
// first. Blocks whose parts lead to the same states are one state, so equal suffixes are shared.
#include "lexgen/automata/set_automaton.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace lexgen {
namespace {

class Utf8Builder {
 public:
  explicit Utf8Builder(std::span<const CharRange> set) : set_(set) {}

  Piece build() && {
    Row row = {};
    add_moves<0>(row, 0x00, 0x80, 0);
    // The rest of the set would be overlong in each longer form.
    smallest_ = 0x80;
    add_moves<1>(row, 0xC0, 32, 0);
    smallest_ = 0x800;
    add_moves<2>(row, 0xE0, 16, 0);
    smallest_ = 0x10000;
    add_moves<3>(row, 0xF0, 5, 0);
    add_edges(Piece::kEntry, row);
    return std::move(piece_);
  }

 private:
  using Row = std::array<std::uint32_t, kByteValues>;
  static constexpr std::uint32_t kNoMove = Piece::kEntry;

  /// Each of `count` bytes from `first_byte` picks a block that `Remaining` more bytes divide.
  template <unsigned Remaining>
  void add_moves(Row& row, std::size_t first_byte, char32_t count, char32_t base) {
    for (char32_t i = 0; i < count; ++i) {
      row[first_byte + i] = state_of_block<Remaining>(base + (i << 6 * Remaining));
    }
  }

  template <unsigned Remaining>
  std::uint32_t state_of_block(char32_t first) {
    const char32_t last = first + (1U << 6 * Remaining) - 1;
    const auto range = std::partition_point(set_.begin(), set_.end(),
                                            [&](CharRange other) { return other.last < first; });
    if (last < smallest_ || range == set_.end() || range->first > last) return kNoMove;
    if constexpr (Remaining == 0) {
      return Piece::kExit;
    } else {
      const bool full = std::max(range->first, smallest_) <= first && range->last >= last;
      if (full && full_block_[Remaining] != kNoMove) return full_block_[Remaining];
      Row row = {};
      add_moves<Remaining - 1>(row, 0x80, 64, first);
      const std::uint32_t state = state_with(row);
      if (full) full_block_[Remaining] = state;
      return state;
    }
  }

  std::uint32_t state_with(const Row& row) {
    if (row == Row{}) return kNoMove;
    const auto [known, is_new] = states_.try_emplace(row, piece_.states);
    if (is_new) add_edges(piece_.states++, row);
    return known->second;
  }

  void add_edges(std::uint32_t state, const Row& row) {
    for (std::size_t byte = 0; byte < kByteValues; ++byte) {
      if (row[byte] != kNoMove) piece_.connect(state, ByteSet().set(byte), row[byte]);
    }
  }

  std::span<const CharRange> set_;
  char32_t smallest_ = 0;
  std::array<std::uint32_t, 4> full_block_ = {};
  std::map<Row, std::uint32_t> states_;
  Piece piece_;
};

}  // namespace

ByteSet bytes_of(std::span<const CharRange> set) {
  ByteSet bytes;
  for (const CharRange range : set) {
    for (char32_t byte = range.first; byte <= range.last; ++byte) bytes.set(byte);
  }
  return bytes;
}

Piece utf8_piece(std::span<const CharRange> set) { return Utf8Builder(set).build(); }

}  // namespace lexgen

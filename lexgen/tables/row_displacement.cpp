// Row displacement (Tarjan and Yao): each row is shifted until its entries fall into free slots.
// The fullest rows go first, and the sparse ones fill their gaps.
//
// A slot is checked by its class and not by its state, which is narrower and lets equal rows
// share their entries. For that, different rows must have different offsets.
#include "lexgen/tables/row_displacement.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "lexgen/tables/fallback_rows.hpp"

namespace lexgen {
namespace {

struct RowEntry {
  std::uint32_t column = 0;
  std::uint32_t target = 0;

  friend auto operator<=>(const RowEntry&, const RowEntry&) = default;
};

/// By state: the entries in which its row differs from that of its fallback.
class SparseRows {
 public:
  SparseRows(const Dfa& dfa, std::span<const std::uint32_t> fallback) {
    for (std::size_t state = 0; state < fallback.size(); ++state) {
      const std::span<const StateId> row = dfa.row(make_id<StateId>(state));
      const std::span<const StateId> behind = dfa.row(make_id<StateId>(fallback[state]));
      for (std::uint32_t column = 0; column < row.size(); ++column) {
        if (row[column] != behind[column]) entries_.push_back({column, number(row[column])});
      }
      begin_.push_back(entries_.size());
    }
  }

  std::span<const RowEntry> operator[](std::uint32_t state) const {
    return std::span(entries_).subspan(begin_[state], begin_[state + 1] - begin_[state]);
  }

  /// The states with the fullest rows first, and with equal rows next to each other.
  std::vector<std::uint32_t> packing_order() const {
    std::vector<std::uint32_t> order(begin_.size() - 1);
    std::iota(order.begin(), order.end(), 0U);
    std::stable_sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
      const std::span<const RowEntry> left = (*this)[a];
      const std::span<const RowEntry> right = (*this)[b];
      if (left.size() != right.size()) return left.size() > right.size();
      return std::lexicographical_compare(left.begin(), left.end(), right.begin(), right.end());
    });
    return order;
  }

 private:
  std::vector<RowEntry> entries_;
  std::vector<std::size_t> begin_ = {0};
};

/// An endless row of bits that is read 64 at a time.
class BitRow {
 public:
  static constexpr std::size_t kWord = 64;

  void set(std::size_t index) {
    if (index / kWord >= words_.size()) words_.resize(index / kWord + 1);
    words_[index / kWord] |= std::uint64_t{1} << index % kWord;
  }

  std::uint64_t bits_from(std::size_t index) const {
    const std::size_t shift = index % kWord;
    return word(index / kWord) >> shift | word(index / kWord + 1) << 1U << (kWord - 1 - shift);
  }

 private:
  std::uint64_t word(std::size_t index) const { return index < words_.size() ? words_[index] : 0; }

  std::vector<std::uint64_t> words_;
};

/// First fit, on 64 offsets at once.
class RowPlacer {
 public:
  std::size_t place(std::span<const RowEntry> row) {
    // What lies far behind the last row of this size had no room for it, and is not tried again.
    constexpr std::size_t kLookBack = 2048;
    std::size_t offset = row.size() == last_size_ ? furthest_ - std::min(furthest_, kLookBack) : 0;
    if (row.size() != last_size_) furthest_ = 0;
    last_size_ = row.size();

    std::uint64_t fits = 0;
    while ((fits = fitting_offsets(row, offset)) == 0) offset += BitRow::kWord;
    offset += static_cast<std::size_t>(std::countr_zero(fits));
    offsets_.set(offset);
    for (const RowEntry entry : row) slots_.set(offset + entry.column);
    furthest_ = std::max(furthest_, offset);
    return offset;
  }

 private:
  std::uint64_t fitting_offsets(std::span<const RowEntry> row, std::size_t first) const {
    std::uint64_t fits = ~offsets_.bits_from(first);
    for (auto entry = row.begin(); fits != 0 && entry != row.end(); ++entry) {
      fits &= ~slots_.bits_from(first + entry->column);
    }
    return fits;
  }

  BitRow offsets_;
  BitRow slots_;
  std::size_t last_size_ = 0;
  std::size_t furthest_ = 0;
};

}  // namespace

PackedTables displace_rows(const Dfa& dfa) {
  PackedTables tables;
  tables.classes = dfa.classes;
  tables.starts = dfa.starts;
  tables.fallback = choose_fallbacks(dfa);
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    tables.accept.push_back(number(dfa.winner(make_id<StateId>(state))));
  }

  const SparseRows rows(dfa, tables.fallback);
  const std::uint32_t no_class = dfa.classes.count;
  RowPlacer placer;
  std::span<const RowEntry> placed;
  std::size_t offset = 0;
  tables.row_offset.resize(dfa.size());
  for (const std::uint32_t state : rows.packing_order()) {
    const std::span<const RowEntry> row = rows[state];
    if (tables.check.empty() || !std::equal(row.begin(), row.end(), placed.begin(), placed.end())) {
      placed = row;
      offset = placer.place(row);
      // Every class can be probed at every offset.
      tables.check.resize(std::max(tables.check.size(), offset + dfa.classes.count), no_class);
      tables.target.resize(tables.check.size());
      for (const RowEntry entry : row) {
        tables.check[offset + entry.column] = entry.column;
        tables.target[offset + entry.column] = entry.target;
      }
    }
    tables.row_offset[state] = static_cast<std::uint32_t>(offset);
  }
  return tables;
}

}  // namespace lexgen

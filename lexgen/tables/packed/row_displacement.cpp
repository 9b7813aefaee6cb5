// Row displacement (Tarjan and Yao): each row is shifted until its entries fall into free slots.
// The fullest rows go first, and the sparse ones fill their gaps.
//
// A slot is checked by its class and not by its state, which is narrower and lets equal rows
// share their entries. For that, different rows must have different offsets.
#include "lexgen/tables/packed/row_displacement.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "lexgen/tables/packed/fallback_rows.hpp"

namespace lexgen {
namespace {

/// The entries in which the row of a state differs from that of its fallback.
struct SparseRow {
  std::uint32_t size = 0;
  std::uint32_t hash = 0;
  std::uint32_t state = 0;
  std::uint32_t first_column = 0;  ///< Its place in SparseRows::columns.
};

class SparseRows {
 public:
  SparseRows(const Dfa& dfa, std::span<const std::uint32_t> fallback) : dfa_(dfa) {
    std::array<std::uint8_t, kByteValues> differing = {};
    rows_.reserve(fallback.size());
    for (std::uint32_t state = 0; state < fallback.size(); ++state) {
      const std::span<const StateId> row = dfa.row(make_id<StateId>(state));
      const std::span<const StateId> behind = dfa.row(make_id<StateId>(fallback[state]));
      std::uint32_t size = 0;
      for (std::size_t column = 0; column < row.size(); ++column) {
        differing[size] = static_cast<std::uint8_t>(column);
        size += row[column] == behind[column] ? 0U : 1U;
      }
      std::uint32_t hash = 0;
      for (const std::uint8_t column : std::span(differing).first(size)) {
        hash = (hash + column) * kHashFactor + number(row[column]);
      }
      rows_.push_back({size, hash, state, static_cast<std::uint32_t>(columns_.size())});
      columns_.insert(columns_.end(), differing.begin(), differing.begin() + size);
    }
    std::stable_sort(rows_.begin(), rows_.end(), [](const SparseRow& a, const SparseRow& b) {
      return a.size != b.size ? a.size > b.size : a.hash < b.hash;
    });
  }

  /// The fullest come first, and equal ones together.
  std::span<const SparseRow> rows() const { return rows_; }
  std::size_t entries() const { return columns_.size(); }

  std::span<const std::uint8_t> columns(const SparseRow& row) const {
    return std::span(columns_).subspan(row.first_column, row.size);
  }

  std::uint32_t target(const SparseRow& row, std::uint8_t column) const {
    return number(dfa_.row(make_id<StateId>(row.state))[column]);
  }

  bool equal(const SparseRow& a, const SparseRow& b) const {
    return a.size == b.size && a.hash == b.hash &&
           std::equal(columns(a).begin(), columns(a).end(), columns(b).begin(),
                      [&](std::uint8_t in_a, std::uint8_t in_b) {
                        return in_a == in_b && target(a, in_a) == target(b, in_b);
                      });
  }

 private:
  static constexpr std::uint32_t kHashFactor = 0x9E3779B1;

  const Dfa& dfa_;
  std::vector<SparseRow> rows_;
  std::vector<std::uint8_t> columns_;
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
  std::size_t place(std::span<const std::uint8_t> row) {
    // What lies far behind the last row of this size had no room for it, and is not tried again.
    constexpr std::size_t kLookBack = 2048;
    std::size_t offset = row.size() == last_size_ ? furthest_ - std::min(furthest_, kLookBack) : 0;
    if (row.size() != last_size_) furthest_ = 0;
    last_size_ = row.size();

    std::uint64_t fits = 0;
    while ((fits = fitting_offsets(row, offset)) == 0) offset += BitRow::kWord;
    offset += static_cast<std::size_t>(std::countr_zero(fits));
    offsets_.set(offset);
    for (const std::uint8_t column : row) slots_.set(offset + column);
    furthest_ = std::max(furthest_, offset);
    return offset;
  }

 private:
  std::uint64_t fitting_offsets(std::span<const std::uint8_t> row, std::size_t first) const {
    std::uint64_t fits = ~offsets_.bits_from(first);
    for (auto column = row.begin(); fits != 0 && column != row.end(); ++column) {
      fits &= ~slots_.bits_from(first + *column);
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
  tables.input_starts = dfa.input_starts;
  tables.fallback = choose_fallbacks(dfa);
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    tables.accept.push_back(number(dfa.winner(make_id<StateId>(state))));
  }

  const SparseRows sparse(dfa, tables.fallback);
  const std::uint32_t no_class = dfa.classes.count;
  tables.row_offset.resize(dfa.size());
  tables.check.reserve(2 * sparse.entries());
  tables.target.reserve(2 * sparse.entries());
  RowPlacer placer;
  const SparseRow* placed = nullptr;
  std::size_t offset = 0;
  for (const SparseRow& row : sparse.rows()) {
    if (placed == nullptr || !sparse.equal(row, *placed)) {
      placed = &row;
      offset = placer.place(sparse.columns(row));
      // Every class can be probed at every offset.
      tables.check.resize(std::max(tables.check.size(), offset + dfa.classes.count), no_class);
      tables.target.resize(tables.check.size());
      for (const std::uint8_t column : sparse.columns(row)) {
        tables.check[offset + column] = column;
        tables.target[offset + column] = sparse.target(row, column);
      }
    }
    tables.row_offset[row.state] = static_cast<std::uint32_t>(offset);
  }
  return tables;
}

}  // namespace lexgen

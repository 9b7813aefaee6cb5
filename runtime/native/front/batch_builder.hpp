// A batch that is put together from pieces. A short text's lies in the lexer, and needs no heap.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <memory>
#include <new>
#include <string_view>
#include <utility>

#include "runtime/native/program.hpp"
#include "runtime/native/scratch.hpp"

namespace lexgen::runtime {

class BatchBuilder {
 public:
  static constexpr std::uint64_t kLongest = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::size_t kLeastRows = 16;  ///< That it has room for, with any spec.

  struct Columns {
    std::size_t capacity;
    NumberColumn kinds;
    NumberColumn tags;  ///< This and the next are there only for groups.
    std::string_view* own_texts;
    std::uint32_t* begins;
    std::uint32_t* ends;
    Value* values;
    Location* locations;
  };

  /// Nothing is read before start(), so a new lexer need not clear it. A batch keeps pointing at
  /// the memory that it was made in, so a move need not copy it.
  BatchBuilder() {}  // NOLINT(modernize-use-equals-default)
  BatchBuilder(BatchBuilder&& other) noexcept { *this = std::move(other); }
  BatchBuilder& operator=(BatchBuilder&& other) noexcept {
    heap_ = std::move(other.heap_);
    is_laid_out_ = !heap_.empty() && other.is_laid_out_;
    other.is_laid_out_ = false;
    if (!is_laid_out_) return *this;
    new (&rows_) Rows(other.rows_);
    new (&columns_) Columns(other.columns_);
    is_in_order_ = other.is_in_order_;
    is_located_ = other.is_located_;
    return *this;
  }
  ~BatchBuilder() = default;

  /// For more rows than the lexer itself holds. The last batch may be lost.
  void move_to_heap(const Program& program) {
    if (!is_laid_out_ || columns_.capacity < kMostRows) lay_out(program, true);
  }

  /// Starts an empty batch whose places count from `text`, which has the offset `base`.
  void start(const Program& program, InputId input, const char* text, std::uint64_t base) {
    if (input.is_stream() || input.size() >= program.short_text()) move_to_heap(program);
    if (!is_laid_out_) lay_out(program, false);
    new (&rows_) Rows{0,
                      base,
                      columns_.begins,
                      columns_.ends,
                      columns_.kinds,
                      program.has(kConverts) ? columns_.values : nullptr,
                      text,
                      input,
                      0,
                      columns_.tags};
    is_in_order_ = true;
    is_located_ = false;
  }

  bool is_started() const { return is_laid_out_; }
  const Rows& rows() const { return rows_; }
  std::size_t room() const { return columns_.capacity - rows_.size; }

  /// Whether a place can be part of the batch: it lies in the same page of the same input as the
  /// first token, not before that, and near enough.
  bool reaches(InputId input, const void* place, std::uint64_t offset) const {
    const auto address = [](const void* any) { return reinterpret_cast<std::uintptr_t>(any); };
    return input == rows_.input && offset - rows_.base <= kLongest &&
           address(place) - address(rows_.text) == offset - rows_.base;
  }
  bool fits(const RawToken& token) const {
    return token.offset >= rows_.base && reaches(token.input, token.text.data() + token.text.size(),
                                                 token.offset + token.text.size());
  }

  void add(const RawToken& token) {
    const std::size_t row = rows_.size++;
    columns_.kinds.set(row, token.kind);
    columns_.begins[row] = static_cast<std::uint32_t>(token.offset - rows_.base);
    columns_.ends[row] = columns_.begins[row] + static_cast<std::uint32_t>(token.text.size());
    note_order(row);
    if (rows_.values == nullptr && token.value.type() != Value::Type::Nothing) {
      rows_.values = cleared(columns_.values);
    }
    if (rows_.values != nullptr) columns_.values[row] = token.value;
    if (!has_groups()) return;
    columns_.tags.set(row, token.own.tag);
    if (token.own.text.data() == nullptr) return;
    if (rows_.own_texts == nullptr) rows_.own_texts = cleared(columns_.own_texts);
    columns_.own_texts[row] = token.own.text;
  }

  /// The rows of a run, which may be read to the end of their last group.
  void add(const Rows& more) {
    const std::size_t first = rows_.size;
    const auto shift = static_cast<std::uint32_t>(more.base - rows_.base);
    copy_numbers(more.raw_kinds, more.size, columns_.kinds.from(first));
    if (has_groups()) copy_numbers(more.tags, more.size, columns_.tags.from(first));
    for (std::size_t i = 0; i < more.size; i += kGroup) {
      copy_group(more.begins + i, shift, columns_.begins + first + i);
      copy_group(more.ends + i, shift, columns_.ends + first + i);
    }
    if (more.values != nullptr) std::copy_n(more.values, more.size, columns_.values + first);
    if (more.size != 0) note_order(first);
    rows_.size += more.size;
  }

  // The direct engine writes into the columns itself, and then says how far it has come.

  const Columns& columns() const { return columns_; }
  void note_added(std::size_t size, Position after_last) {
    if (size != rows_.size) note_order(rows_.size);
    rows_.size = size;
    after_last_ = after_last;
  }
  Position after_last_added() const { return after_last_; }

  /// Whether no token begins before the one before it, as a queued one may.
  bool is_in_order() const { return is_in_order_; }

  /// Has `locate` fill in those of a batch, once. One that was made before a move has no room here.
  template <class Locate>
  const Location* locations(const Program& program, const Rows& rows, Locate locate) {
    if (!is_laid_out_) start(program, rows.input, nullptr, 0);
    if (!is_located_) locate(columns_.locations);
    is_located_ = true;
    return columns_.locations;
  }

 private:
  static constexpr std::size_t kGroup = 8;
  static constexpr std::size_t kMostRows = 256;

  static void copy_numbers(NumberTable from, std::size_t count, NumberColumn to) {
    for (std::size_t i = 0; i < count * to.width(); i += kGroup) {
      std::memcpy(to.bytes() + i, from.bytes() + i, kGroup);
    }
  }

  static void copy_group(const std::uint32_t* from, std::uint32_t shift, std::uint32_t* to) {
    std::array<std::uint32_t, kGroup> group;
    std::memcpy(group.data(), from, sizeof group);
    for (std::uint32_t& place : group) place += shift;
    std::memcpy(to, group.data(), sizeof group);
  }

  template <class Item>
  Item* cleared(Item* column) const {
    std::uninitialized_value_construct_n(column, columns_.capacity);
    return column;
  }

  bool has_groups() const { return may_have(kGroups) && columns_.own_texts != nullptr; }

  void note_order(std::size_t row) {
    if (row != 0 && columns_.begins[row] < columns_.begins[row - 1]) is_in_order_ = false;
  }

  [[gnu::noinline]] void lay_out(const Program& program, bool is_on_heap) {
    const Screening& screening = program.screening;
    const bool needs_groups = program.has(kGroups);
    const std::size_t grouped = 2 * sizeof(std::uint32_t) + screening.kinds.width() +
                                (needs_groups ? screening.tag_width : 0);
    const std::size_t single =
        sizeof(Value) + sizeof(Location) + (needs_groups ? sizeof(std::string_view) : 0);
    const std::size_t in_room =
        (sizeof room_ - kGroup * grouped - 4 * alignof(Value)) / (grouped + single);
    const std::size_t rows = is_on_heap ? kMostRows : in_room;
    const auto cut = [&](ColumnCutter& cutter) {
      new (&columns_) Columns{
          rows,
          cutter.take_numbers(rows + kGroup, screening.kinds.width()),
          needs_groups ? cutter.take_numbers(rows + kGroup, screening.tag_width) : NumberColumn(),
          needs_groups ? cutter.take<std::string_view>(rows) : nullptr,
          cutter.take<std::uint32_t>(rows + kGroup),
          cutter.take<std::uint32_t>(rows + kGroup),
          cutter.take<Value>(rows),
          cutter.take<Location>(rows)};
    };
    is_laid_out_ = false;
    ColumnCutter in_place(room_, alignof(Value));
    is_on_heap ? heap_.lay_out(cut) : cut(in_place);
    is_laid_out_ = true;
  }

  bool is_laid_out_ = false;
  bool is_in_order_ = true;
  bool is_located_ = false;
  Scratch heap_;
  // These are left as they are until start().
  union {
    Rows rows_;
  };
  union {
    Columns columns_;
  };
  Position after_last_;
  alignas(Value) unsigned char room_[1408];
};

}  // namespace lexgen::runtime

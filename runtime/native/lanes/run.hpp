// Matches that have been found and screened ahead of the caller, as columns.
//
// A row is what follows, for certain, from the position after the row before it. Only that
// position's mode may be a guess, and then the row before is a stop: one that the screener has to
// see in its turn. So a lexer can step on to a run wherever its own position is that after some
// row, and take all rows up to the next stop as they stand.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/program.hpp"
#include "runtime/native/scratch.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

struct Run {
  /// Each column has room for what the kernels write past its end.
  static constexpr std::size_t kSlack = 128;

  std::size_t capacity = 0;
  std::size_t size = 0;

  InputId input;
  const Byte* text = nullptr;  ///< Where `begins` and `ends` count from.
  std::uint64_t base = 0;      ///< Its offset.
  Position start;              ///< Before the first row.

  // What the lanes find. A column that the spec has no use for is null.
  NumberColumn tags;
  std::uint32_t* begins = nullptr;
  std::uint32_t* ends = nullptr;
  NumberColumn modes;     ///< After the match, but before its action.
  NumberColumn restarts;  ///< In which the next row starts.

  // What is screened ahead
  NumberColumn kinds;
  Byte* jobs = nullptr;
  Value* values = nullptr;             ///< A stop may lack its value.
  std::uint16_t* stops = nullptr;      ///< Ascending, and then `size`.
  std::uint16_t* new_names = nullptr;  ///< The same, of the rows whose value is a NewName.
  std::uint16_t* picked = nullptr;     ///< The rows of the job at hand.
  std::size_t stop_count = 0;
  StringPool strings;

  // What is worked out if it is asked for
  Location* locations = nullptr;
  bool is_located = false;

  /// It loses its rows if it has to grow.
  void reserve(const Program& program, std::size_t rows) {
    if (rows <= capacity) return;
    capacity = size = 0;
    memory_.lay_out([&](ColumnCutter& cutter) { cut_columns(program, cutter, rows + kSlack); });
    location_memory_ = {};
    locations = nullptr;
    capacity = rows;
    shows_tags_ = program.has(kGroups);
  }

  Location* location_column() {
    if (locations != nullptr) return locations;
    location_memory_.lay_out(
        [&](ColumnCutter& cutter) { locations = cutter.take<Location>(capacity + kSlack); });
    return locations;
  }

  std::string_view text_of(std::size_t row) const {
    return as_text(text + begins[row], text + ends[row]);
  }

  /// Gives its symbol to a row whose name was not found ahead.
  [[gnu::always_inline]] void intern(std::size_t row, ValueStore& store) const {
    const auto hash = static_cast<std::uint32_t>(values[row].integer(Value::Type::NewName));
    values[row] = Value::of_symbol(store.intern_hashed(text_of(row), hash));
  }

  Position before_action(std::size_t row) const {
    return {text + ends[row], has_modes() ? modes[row] : 0};
  }
  Position before(std::size_t row) const {
    if (row == 0) return start;
    return {text + ends[row - 1], has_modes() ? restarts[row - 1] : 0};
  }

  Rows rows(std::size_t first, std::size_t count) const {
    return {count,
            base,
            begins + first,
            ends + first,
            kinds.from(first),
            values == nullptr ? nullptr : values + first,
            as_chars(text),
            input,
            static_cast<std::uint32_t>(first),
            may_have(kGroups) && shows_tags_ ? tags.from(first) : NumberColumn()};
  }

  bool has_modes() const { return may_have(kModes) && modes.data() != nullptr; }

 private:
  void cut_columns(const Program& program, ColumnCutter& cutter, std::size_t rows) {
    const Screening& screening = program.screening;
    kinds = tags = cutter.take_numbers(rows, screening.tag_width);
    begins = cutter.take<std::uint32_t>(rows);
    ends = cutter.take<std::uint32_t>(rows);
    stops = cutter.take<std::uint16_t>(rows);
    if (program.has(kModes)) {
      modes = cutter.take_numbers(rows, screening.mode_width);
      restarts = cutter.take_numbers(rows, screening.mode_width);
    }
    if (program.has(kActions)) {
      kinds = cutter.take_numbers(rows, screening.kinds.width());
      jobs = cutter.take<Byte>(rows);
      picked = cutter.take<std::uint16_t>(rows);
    }
    if (program.has(kConverts)) values = cutter.take<Value>(rows);
    if (program.has(kInterns)) new_names = cutter.take<std::uint16_t>(rows);
  }

  Scratch memory_;
  Scratch location_memory_;
  bool shows_tags_ = false;
};

}  // namespace lexgen::runtime

// Matches that have been found and screened ahead of the caller, as columns.
//
// A row is what follows, for certain, from the place and the mode after the row before it.
// Only that mode may be a guess, and then the row before is a stop: one that the screener has
// to see in its turn. So a lexer can step on to a run wherever its own place and mode are
// those after some row, and take all rows up to the next stop as they stand.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "runtime/native/features.hpp"
#include "runtime/native/front/direct.hpp"
#include "runtime/native/lanes/column.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/values/value_store.hpp"

namespace lexgen::runtime {

template <class Grammar>
struct Run {
  using Kind = typename Grammar::Kind;
  using Condition = typename Grammar::Condition;
  using Tag = std::underlying_type_t<Kind>;
  static constexpr Features kFeatures = Grammar::features;

  enum class Located : std::uint8_t { No, FromFirstRow, Yes };

  Run() = default;
  explicit Run(std::size_t rows)
      : capacity(rows), tags(rows), begins(rows), ends(rows), stops(rows) {
    if (kFeatures.has_conditions) modes = Column<Condition>(rows);
    if (kFeatures.has_conditions) restarts = Column<Condition>(rows);
    if (kFeatures.has_actions) kinds = Column<Kind>(rows);
    if (kFeatures.has_values()) values = Column<Value>(rows);
  }

  std::size_t capacity = 0;
  std::size_t size = 0;

  InputId input;
  const Byte* text = nullptr;  ///< Where `begins` and `ends` count from.
  std::uint64_t base = 0;      ///< Its offset.
  Position start;              ///< Before the first row.

  // What the lanes find
  Column<Kind> tags;
  Column<std::uint32_t> begins;
  Column<std::uint32_t> ends;
  Column<Condition> modes;     ///< After the match, but before its action.
  Column<Condition> restarts;  ///< In which the next row starts.

  // What is screened ahead
  Column<Kind> kinds;
  Column<Value> values;         ///< A stop may lack its value.
  Column<std::uint16_t> stops;  ///< Ascending, and then `size`.
  std::size_t stop_count = 0;
  StringPool strings;

  // What is worked out if it is asked for
  Column<Location> locations;
  Located located = Located::No;

  std::uint32_t tag(std::size_t row) const { return static_cast<Tag>(tags[row]); }

  std::string_view text_of(std::size_t row) const {
    return as_text(text + begins[row], text + ends[row]);
  }

  /// Gives its symbol to a row that is a stop only because its name was not found, and returns
  /// whether it is one.
  [[gnu::always_inline]] bool intern_if_new_name(std::size_t row, ValueStore& store) {
    if constexpr (kFeatures.has_symbols) {
      if (values[row].type() == Value::Type::NewName) {
        const auto hash = static_cast<std::uint32_t>(values[row].integer(Value::Type::NewName));
        values[row] = Value::of_symbol(store.intern_new(text_of(row), hash));
        return true;
      }
    }
    return false;
  }

  Position place_before_action(std::size_t row) const {
    return {text + ends[row],
            kFeatures.has_conditions ? static_cast<std::uint32_t>(modes[row]) : 0};
  }
  Position place_before(std::size_t row) const {
    if (row == 0) return start;
    return {text + ends[row - 1],
            kFeatures.has_conditions ? static_cast<std::uint32_t>(restarts[row - 1]) : 0};
  }

  Location* location_column() {
    if (locations.data() == nullptr) locations = Column<Location>(capacity);
    return locations.data();
  }

  BasicBatch<Kind> rows(std::size_t first, std::size_t count) const {
    return {count,          base,         &(kFeatures.has_actions ? kinds : tags)[first],
            &begins[first], &ends[first], kFeatures.has_values() ? &values[first] : nullptr,
            as_chars(text), input,        static_cast<std::uint32_t>(first),
            &tags[first]};
  }
};

}  // namespace lexgen::runtime

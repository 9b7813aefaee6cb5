// Screens a run ahead of the caller, as far as that cannot show.
//
// Each job has a loop of its own over just the rows that have it, where its branches are few and
// predictable. Names are only looked up: a new one is a stop, and gets its number in its turn. So
// is a conversion that fails, and all that has an effect beyond its own token.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/run.hpp"
#include "runtime/native/values/convert.hpp"
#include "runtime/native/values/short_decimal.hpp"
#include "runtime/native/values/symbol_table.hpp"

namespace lexgen::runtime {

template <class Grammar>
class ColumnScreener {
  using Kind = typename Grammar::Kind;
  static constexpr Features kFeatures = Grammar::features;

 public:
  ColumnScreener(const Grammar& grammar, std::size_t rows) : grammar_(grammar) {
    if (!kFeatures.has_actions) return;
    const Screening& screening = grammar.screening();
    kinds_ = {screening.tag_count(), [&](std::uint32_t tag) {
                return tag < screening.kind_count ? tag : screening.action(tag).kind;
              }};
    jobs_by_tag_ = {screening.tag_count(), [&](std::uint32_t tag) {
                      const Byte jobs =
                          tag < screening.kind_count ? 0 : jobs_of(screening.action(tag));
                      all_jobs_ |= jobs;
                      return jobs;
                    }};
    jobs_ = Column<Byte>(rows);
    rows_ = Column<std::uint16_t>(rows);
    if (kFeatures.has_symbols) symbols_ = Column<std::uint32_t>(rows);
  }

  /// The text can be read up to `limit`. Returns how many rows it converted.
  std::size_t screen(Run<Grammar>& run, const Kernels& kernels, const Byte* limit,
                     [[maybe_unused]] const Symbols* symbols) {
    std::size_t conversions = 0;
    if constexpr (kFeatures.has_actions) {
      const std::size_t padded_size = in_whole_groups(run.size);
      kinds_.apply(kernels, run.tags.data(), run.size, run.kinds.data());
      jobs_by_tag_.apply(kernels, run.tags.data(), run.size, jobs_.data());
      std::memset(&jobs_[run.size], 0, padded_size - run.size);
      for (std::size_t i = 0; i < run.stop_count; ++i) jobs_[run.stops[i]] |= kStop;

      if constexpr (kFeatures.has_values()) {
        std::memset(static_cast<void*>(run.values.data()), 0, run.size * sizeof(Value));
        leave_last_rows(run, limit);
        const auto rows_of = [&](Job job) {
          const std::size_t count = kernels.pick(jobs_.data(), padded_size, job, rows_.data());
          conversions += count;
          return count;
        };
        if constexpr (kFeatures.has_symbols) find_names(run, rows_of(kName), *symbols);
        if (kFeatures.has_integers && (all_jobs_ & kDecimal) != 0)
          read_decimals(run, rows_of(kDecimal));
        if ((all_jobs_ & kOtherValue) != 0) convert_rows(run, rows_of(kOtherValue));
      }
      run.stop_count = kernels.pick(jobs_.data(), padded_size, kStop, run.stops.data());
    }
    run.stops[run.stop_count] = static_cast<std::uint16_t>(run.size);
    run.located = Run<Grammar>::Located::No;
    return conversions;
  }

 private:
  enum Job : Byte { kStop = 1, kName = 2, kDecimal = 4, kOtherValue = 8 };

  Byte jobs_of(const Action& action) const {
    if (action.delimiter != 0) return kStop;
    bool is_stop = action.kind <= kErrorTag || action.code != 0 || action.channel != 0;
    for (std::uint32_t i = action.first_change; i != action.end_change; ++i) {
      is_stop = is_stop || grammar_.screening().changes[i] % kChangeVerbs != kBegin;
    }
    const auto with = [&](Byte job) { return static_cast<Byte>(job | (is_stop ? kStop : 0)); };
    if (action.convert == Convert::Nothing) return with(0);
    if (!is_pure(action)) return with(is_plain_form(action) ? kName : kStop);
    const bool is_decimal = action.convert == Convert::Integer && action.base == 10;
    return with(is_decimal && is_plain_form(action) ? kDecimal : kOtherValue);
  }

  /// The loops below read a fixed number of bytes from where a row begins.
  void leave_last_rows(Run<Grammar>& run, const Byte* limit) {
    const std::size_t readable = distance(run.text, limit);
    for (std::size_t row = run.size; row-- > 0 && run.begins[row] + NameKey::kSize > readable;) {
      if (jobs_[row] != 0) jobs_[row] = kStop;
    }
  }

  static std::string_view text_of(const Run<Grammar>& run, std::size_t row) {
    return as_text(run.text + run.begins[row], run.text + run.ends[row]);
  }

  /// Runs `try_quickly` on each of the rows, and leaves those listed for which it returns false.
  template <class Try>
  std::size_t sift(std::size_t count, Try try_quickly) {
    std::uint16_t* rows = rows_.data();
    std::size_t left = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint16_t row = rows[i];
      const bool is_done = try_quickly(i, row);
      rows[left] = row;
      left += is_done ? 0 : 1;
    }
    return left;
  }

  void find_names(Run<Grammar>& run, std::size_t count, const Symbols& table) {
    std::uint32_t* symbols = symbols_.data();
    Value* values = run.values.data();
    table.find_rows(as_chars(run.text), run.begins.data(), run.ends.data(), rows_.data(), count,
                    symbols);
    count = sift(count, [=](std::size_t i, std::size_t row) {
      values[row] = Value::of_symbol(symbols[i]);
      return symbols[i] != 0;
    });
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t row = rows_[i];
      const std::uint32_t symbol = table.find(text_of(run, row));
      values[row] = symbol == 0 ? Value{} : Value::of_symbol(symbol);
      if (symbol == 0) jobs_[row] |= kStop;
    }
  }

  void read_decimals(Run<Grammar>& run, std::size_t count) {
    const Byte* text = run.text;
    const std::uint32_t* begins = run.begins.data();
    const std::uint32_t* ends = run.ends.data();
    Value* values = run.values.data();
    convert_rows(run, sift(count, [=](std::size_t /*i*/, std::size_t row) {
                   const ShortDecimal decimal =
                       read_short_decimal(text + begins[row], ends[row] - begins[row]);
                   values[row] = Value::of_integer(static_cast<std::int64_t>(decimal.number));
                   return decimal.is_valid;
                 }));
  }

  void convert_rows(Run<Grammar>& run, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t row = rows_[i];
      const Value value = convert(grammar_, grammar_.screening().action(run.tag(row)),
                                  text_of(run, row), [&]() -> StringPool& { return run.strings; });
      const bool has_failed = value.type() == Value::Type::Message;
      run.values[row] = has_failed ? Value{} : value;
      if (has_failed) jobs_[row] |= kStop;
    }
  }

  Grammar grammar_;
  Byte all_jobs_ = 0;
  Translation<Kind> kinds_;
  Translation<Byte> jobs_by_tag_;
  Column<Byte> jobs_;
  Column<std::uint16_t> rows_;  ///< Of the job at hand.
  Column<std::uint32_t> symbols_;
};

}  // namespace lexgen::runtime

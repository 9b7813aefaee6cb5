// Screens a run ahead of the caller, as far as that cannot show.
//
// Each job has a loop of its own over just the rows that have it, where its branches are few and
// predictable. Names are only looked up: a new one is a stop, and gets its number in its turn. So
// is a conversion that fails, and all that has an effect beyond its own token.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>

#include "runtime/native/lanes/name_finder.hpp"
#include "runtime/native/lanes/run.hpp"
#include "runtime/native/values/convert.hpp"
#include "runtime/native/values/short_forms.hpp"
#include "runtime/native/values/symbol_table.hpp"

namespace lexgen::runtime {

template <class Grammar>
class RunScreener {
  using Kind = typename Grammar::Kind;
  static constexpr Features kFeatures = Grammar::features;

 public:
  RunScreener(const Grammar& grammar, std::size_t rows) : grammar_(grammar) {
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
    if (kFeatures.has_symbols) names_ = std::make_unique<NameFinder>();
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
        conversions = convert_all(run, kernels, symbols);
      }
      run.stop_count = kernels.pick(jobs_.data(), padded_size, kStop, run.stops.data());
    }
    run.stops[run.stop_count] = static_cast<std::uint16_t>(run.size);
    run.located = Run<Grammar>::Located::No;
    return conversions;
  }

 private:
  enum Job : Byte {
    kStop = 1,
    kName = 2,
    kFoldedName = 4,
    kDecimal = 8,
    kUnsignedDecimal = 16,
    kHexadecimal = 32,
    kQuotedString = 64,
    kOtherValue = 128
  };

  static constexpr BytePair kBackslash = {'\\', '\\'};

  /// A string that has neither of these bytes is a copy of its text.
  std::optional<BytePair> special_bytes(const ValueForm& form, [[maybe_unused]] char quote) const {
    if constexpr (kFeatures.has_escapes) {
      if (form.decode == Decode::Escapes) return grammar_.escape_starts(form.escapes);
    }
    return kFeatures.has_doubled_quotes && form.decode == Decode::Doubled ? BytePair{quote, quote}
                                                                          : kBackslash;
  }

  Byte conversion_job(const Action& action) const {
    const ValueForm& form = action.form;
    const bool is_whole_token = form.value_plan == 0;
    if (action.convert == Convert::Nothing) return 0;
    if (action.convert == Convert::Symbol) {
      if (!is_whole_token || form.decode != Decode::Nothing) return kStop;
      return form.folds ? kFoldedName : kName;
    }
    if (action.convert == Convert::Integer && is_whole_token) {
      if (action.base == 10 || action.base == kBaseOfPrefix)
        return form.is_unsigned ? kUnsignedDecimal : kDecimal;
      if (action.base == 16 && !form.is_unsigned) return kHexadecimal;
    }
    const bool is_quoted = action.convert == Convert::String && is_whole_token;
    return is_quoted && special_bytes(form, 0) ? kQuotedString : kOtherValue;
  }

  Byte jobs_of(const Action& action) const {
    if (action.delimiter != 0) return kStop;
    bool is_stop = action.kind <= kErrorTag || action.code != 0 || action.channel != 0;
    for (std::uint32_t i = action.first_change; i != action.end_change; ++i) {
      is_stop = is_stop || grammar_.screening().changes[i] % kChangeVerbs != kBegin;
    }
    return static_cast<Byte>(conversion_job(action) | (is_stop ? kStop : 0));
  }

  /// The loops below read past the end of a row.
  void leave_last_rows(Run<Grammar>& run, const Byte* limit) {
    const std::size_t readable = distance(run.text, limit);
    for (std::size_t row = run.size; row-- > 0 && run.ends[row] + kPadding > readable;) {
      if (jobs_[row] != 0) jobs_[row] = kStop;
    }
  }

  std::size_t convert_all(Run<Grammar>& run, const Kernels& kernels,
                          [[maybe_unused]] const Symbols* symbols) {
    std::size_t conversions = 0;
    const auto rows_of = [&](Job job) -> std::size_t {
      if ((all_jobs_ & job) == 0) return 0;
      const std::size_t count =
          kernels.pick(jobs_.data(), in_whole_groups(run.size), job, rows_.data());
      conversions += count;
      return count;
    };
    if constexpr (kFeatures.has_symbols) {
      const NameIndex index = symbols->name_index();
      find_names(run, rows_of(kName), index, kernels.vectors, false);
      if (kFeatures.has_folding)
        find_names(run, rows_of(kFoldedName), index, kernels.vectors, true);
    }
    if constexpr (kFeatures.has_integers) {
      read_numbers<10, false>(run, rows_of(kDecimal));
      read_numbers<16, false>(run, rows_of(kHexadecimal));
      if (kFeatures.has_unsigned) read_numbers<10, true>(run, rows_of(kUnsignedDecimal));
    }
    if constexpr (kFeatures.has_strings) copy_strings(run, rows_of(kQuotedString));
    convert_rows(run, rows_of(kOtherValue));
    return conversions;
  }

  /// Calls try_quickly(row, text, value) on each of the listed rows, and leaves those listed for
  /// which it returns false.
  template <class Try>
  [[gnu::always_inline]] std::size_t sift(Run<Grammar>& run, std::size_t count, Try try_quickly) {
    const char* text = as_chars(run.text);
    const std::uint32_t* begins = run.begins.data();
    const std::uint32_t* ends = run.ends.data();
    Value* values = run.values.data();
    std::uint16_t* rows = rows_.data();
    std::size_t left = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint16_t row = rows[i];
      const bool is_done =
          try_quickly(row, {text + begins[row], ends[row] - begins[row]}, values[row]);
      rows[left] = row;
      left += is_done ? 0 : 1;
    }
    return left;
  }

  void leave_to_its_turn(Run<Grammar>& run, std::size_t row) {
    run.values[row] = {};
    jobs_[row] |= kStop;
  }

  [[gnu::noinline]] void find_names(Run<Grammar>& run, std::size_t count, const NameIndex& index,
                                    Vectors vectors, bool folds) {
    std::size_t misses = 0;
    for (std::size_t first = 0; first < count; first += NameFinder::kMostAtOnce) {
      misses +=
          names_->find({as_chars(run.text), run.begins.data(), run.ends.data(), run.values.data(),
                        &rows_[first], std::min(count - first, NameFinder::kMostAtOnce), folds},
                       index, vectors, &rows_[misses]);
    }
    for (std::size_t i = 0; i < misses; ++i) {
      const std::size_t row = rows_[i];
      // Run::intern_if_new_name() is for a row that needs nothing else.
      if (folds || (jobs_[row] & kStop) != 0) run.values[row] = {};
      jobs_[row] |= kStop;
    }
  }

  template <unsigned kBase, bool kIsUnsigned>
  [[gnu::always_inline]] static bool read_number(std::string_view digits, Value& value) {
    const auto [number, is_valid] = read_short_number<kBase>(digits);
    value = kIsUnsigned ? Value::of_unsigned(number)
                        : Value::of_integer(static_cast<std::int64_t>(number));
    return is_valid;
  }

  template <unsigned kBase, bool kIsUnsigned>
  [[gnu::noinline, gnu::flatten]] void read_numbers(Run<Grammar>& run, std::size_t count) {
    count = sift(run, count, [](std::size_t /*row*/, std::string_view text, Value& value) {
      if (kBase == 16) take_base_prefix(text, 'x');
      return read_number<kBase, kIsUnsigned>(text, value);
    });
    if constexpr (kBase == 10) {
      count = sift(run, count, [&](std::size_t row, std::string_view text, Value& value) {
        return grammar_.screening().action(run.tag(row)).base == kBaseOfPrefix &&
               take_base_prefix(text, 'x') && read_number<16, kIsUnsigned>(text, value);
      });
    }
    convert_rows(run, count);
  }

  /// Their lengths are added up only if the whole stretch that they lie in would not fit.
  char* reserve_strings(Run<Grammar>& run, std::size_t count) {
    std::size_t size = run.ends[rows_[count - 1]] - run.begins[rows_[0]];
    if (!run.strings.has_room(size + kPadding)) {
      size = 0;
      for (std::size_t i = 0; i < count; ++i) size += run.text_of(rows_[i]).size();
    }
    return run.strings.reserve(size + kPadding);
  }

  /// One piece of the pool takes them all, each with its NUL.
  [[gnu::noinline, gnu::flatten]] void copy_strings(Run<Grammar>& run, std::size_t count) {
    if (count == 0) return;
    char* const first = reserve_strings(run, count);
    char* out = first;
    // A special byte may then be the closing quote, which always follows.
    constexpr bool kMayBeQuote = kFeatures.has_escapes || kFeatures.has_doubled_quotes;
    const Kind* tags = run.tags.data();
    count = sift(run, count, [&](std::size_t row, std::string_view token, Value& value) {
      if (kFeatures.has_c_strings ? !is_simply_quoted(token) : token.size() < 2) return false;
      const Action& action = grammar_.screening().action(static_cast<std::uint32_t>(tags[row]));
      const BytePair special = special_bytes(action.form, token.back()).value_or(kBackslash);
      const std::string_view text(token.data() + 1, token.size() - 2);
      if (!copy_plain_text<kMayBeQuote>(text, special, out)) return false;
      value = Value::of_string({out, text.size()});
      out += text.size();
      *out++ = '\0';
      return true;
    });
    if (out != first) run.strings.commit(static_cast<std::size_t>(out - first) - 1);
    convert_rows(run, count);
  }

  [[gnu::noinline]] void convert_rows(Run<Grammar>& run, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t row = rows_[i];
      run.values[row] = convert(grammar_, grammar_.screening().action(run.tag(row)),
                                run.text_of(row), [&]() -> StringPool& { return run.strings; });
      if (run.values[row].type() == Value::Type::Message) leave_to_its_turn(run, row);
    }
  }

  Grammar grammar_;
  Byte all_jobs_ = 0;
  Translation<Kind> kinds_;
  Translation<Byte> jobs_by_tag_;
  Column<Byte> jobs_;
  Column<std::uint16_t> rows_;  ///< Of the job at hand.
  std::unique_ptr<NameFinder> names_;
};

}  // namespace lexgen::runtime

// Screens a run ahead of the caller, as far as that cannot show.
//
// Each job has a loop of its own over just the rows that have it, where its branches are few and
// predictable. Names are only looked up, and a new one gets its number when it is taken. A
// conversion that fails is a stop, and so is all that has an effect beyond its own token.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/lanes/block_worker.hpp"
#include "runtime/native/lanes/name_finder.hpp"
#include "runtime/native/lanes/translate.hpp"
#include "runtime/native/values/convert.hpp"
#include "runtime/native/values/short_forms.hpp"

namespace lexgen::runtime {

class RunScreener {
 public:
  /// The text can be read up to `limit`.
  RunScreener(const Program& program, const Kernels& kernels, Run& run, const Byte* limit)
      : program_(program), kernels_(kernels), run_(run), limit_(limit) {}

  /// Returns how many rows it converted.
  std::size_t screen(const RunOrder& order) {
    if (program_.has(kActions)) {
      find_jobs();
      if (has_job(kAside)) drop_asides(order.channels);
      translate(kernels_, screening().kinds, run_.tags, run_.size, run_.kinds);
      if (program_.has(kConverts)) convert_all(order.symbols);
      run_.stop_count = pick(kStop, kStop, run_.stops);
    }
    run_.stops[run_.stop_count] = static_cast<std::uint16_t>(run_.size);
    run_.is_located = false;
    return conversions_;
  }

 private:
  const Screening& screening() const { return program_.screening; }
  const Action& action_of(std::size_t row) const { return screening().action(run_.tags[row]); }
  bool has_job(Job job) const { return (screening().all_jobs >> job & 1U) != 0; }

  std::size_t pick(Byte mask, Byte wanted, std::uint16_t* out) const {
    return kernels_.pick(run_.jobs, in_whole_groups(run_.size), mask, wanted, out);
  }

  /// Lists them in Run::picked.
  std::size_t rows_of(Job job) {
    const std::size_t count = has_job(job) ? pick(kJobBits, job, run_.picked) : 0;
    conversions_ += count;
    return count;
  }

  void end_jobs() const { std::memset(run_.jobs + run_.size, kNoJob, kKernelSlack); }

  void find_jobs() const {
    translate(kernels_, {screening().jobs, 1}, run_.tags, run_.size, {run_.jobs, 1});
    end_jobs();
    for (std::size_t i = 0; i < run_.stop_count; ++i) run_.jobs[run_.stops[i]] |= kStop;
  }

  /// A row that is dropped counts as a match to skip.
  [[gnu::noinline]] void drop_asides(const ChannelUses channels) {
    std::size_t count = pick(0xFF, kAside, run_.picked);
    if (channels.wanted != 0) {
      for (std::size_t i = 0; i < count; ++i)
        run_.jobs[run_.picked[i]] = channels.job_for(action_of(run_.picked[i]));
      count = pick(0xFF, kAside, run_.picked);
    }
    if (count == 0) return;
    constexpr Byte kGone = 0x40;
    for (std::size_t i = 0; i < count; ++i) run_.jobs[run_.picked[i]] = kGone;
    std::memset(run_.jobs + run_.size, kGone, kKernelSlack);
    run_.size = pick(kGone, 0, run_.picked);
    run_.tags.visit([this](auto tags) { close_up(tags, NumbersOf<Byte, Byte>{run_.jobs}); });
    using Places = NumbersOf<std::uint32_t, Byte>;
    close_up(Places{reinterpret_cast<Byte*>(run_.begins)},
             Places{reinterpret_cast<Byte*>(run_.ends)});
    if (run_.has_modes()) {
      run_.modes.visit(
          [this](auto modes) { close_up(modes, decltype(modes){run_.restarts.bytes()}); });
    }
    end_jobs();
  }

  /// Leaves two columns with only the picked rows.
  template <class One, class Other>
  void close_up(One one, Other other) const {
    const std::uint16_t* kept = run_.picked;
    for (std::size_t i = 0, size = run_.size; i < size; ++i) {
      const std::size_t row = kept[i];
      one.set(i, one[row]);
      other.set(i, other[row]);
    }
  }

  /// The short forms read past the end of a row.
  void spare_last_rows() const {
    const std::size_t readable = distance(run_.text, limit_);
    for (std::size_t row = run_.size; row-- > 0 && run_.ends[row] + kPadding > readable;) {
      const auto job = static_cast<Byte>(run_.jobs[row] & kJobBits);
      if (job != kNoJob) run_.jobs[row] = kStop;
    }
  }

  void convert_all(const Symbols* symbols) {
    std::memset(static_cast<void*>(run_.values), 0, run_.size * sizeof(Value));
    spare_last_rows();
    if (program_.has(kInterns)) {
      const NameIndex index = symbols->name_index();
      if (program_.has(kFolds)) find_names(rows_of(kFoldedName), index, true);
      find_names(rows_of(kName), index, false);
      for (std::size_t i = 0, count = rows_of(kLateValue); i < count; ++i)
        leave_to_its_turn(run_.picked[i]);
    }
    if (program_.has(kReadsInteger)) {
      read_numbers<10>(rows_of(kDecimal), false);
      read_numbers<10>(rows_of(kUnsignedDecimal), true);
      read_numbers<16>(rows_of(kHexadecimal), false);
    }
    if (program_.has(kReadsString)) copy_strings(rows_of(kQuotedString));
    if (has_job(kOtherValue) || has_job(kQuotedString)) {
      const std::size_t count = pick(kJobBits, kOtherValue, run_.picked);
      conversions_ += count;
      convert_rows(count);
    }
  }

  /// Calls try_quickly(row, text, value) on each of the picked rows, and leaves those picked for
  /// which it returns false.
  template <class Try>
  [[gnu::always_inline]] std::size_t sift(std::size_t count, Try try_quickly) const {
    const char* text = as_chars(run_.text);
    const std::uint32_t* begins = run_.begins;
    const std::uint32_t* ends = run_.ends;
    Value* values = run_.values;
    std::uint16_t* rows = run_.picked;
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

  void leave_to_its_turn(std::size_t row) const {
    run_.values[row] = {};
    run_.jobs[row] |= kStop;
  }

  /// Lists the new ones that need nothing but their number. Any other is a stop.
  [[gnu::noinline]] void find_names(std::size_t count, const NameIndex& index, bool folds) const {
    NameFinder finder;
    std::uint16_t* missed = run_.new_names;
    std::size_t misses = 0;
    for (std::size_t first = 0; first < count; first += NameFinder::kMostAtOnce) {
      misses += finder.find(
          {as_chars(run_.text), run_.begins, run_.ends, run_.values, run_.picked + first,
           std::min(count - first, NameFinder::kMostAtOnce), folds},
          index, kernels_.vectors, missed + misses);
    }
    std::size_t listed = 0;
    for (std::size_t i = 0; i < misses; ++i) {
      const std::uint16_t row = missed[i];
      if (folds || (run_.jobs[row] & kStop) != 0) {
        leave_to_its_turn(row);
      } else {
        missed[listed++] = row;
      }
    }
    missed[listed] = static_cast<std::uint16_t>(run_.size);
  }

  template <unsigned kBase>
  [[gnu::noinline, gnu::flatten]] void read_numbers(std::size_t count, bool is_unsigned) const {
    count = sift(count, [=](std::size_t /*row*/, std::string_view text, Value& value) {
      if (kBase == 16) take_base_prefix(text, 'x');
      return read_short_number<kBase>(text, is_unsigned, value);
    });
    if constexpr (kBase == 10) {
      count = sift(count, [&](std::size_t row, std::string_view text, Value& value) {
        return action_of(row).base == kBaseOfPrefix && take_base_prefix(text, 'x') &&
               read_short_number<16>(text, is_unsigned, value);
      });
    }
    convert_rows(count);
  }

  /// Their lengths are added up only if the whole stretch that they lie in would not fit.
  char* reserve_strings(std::size_t count) const {
    std::size_t size = run_.ends[run_.picked[count - 1]] - run_.begins[run_.picked[0]];
    if (!run_.strings.has_room(size + kPadding)) {
      size = 0;
      for (std::size_t i = 0; i < count; ++i) size += run_.text_of(run_.picked[i]).size();
    }
    return run_.strings.reserve(size + kPadding);
  }

  /// One piece of the pool takes them all, each with its NUL. Each round takes those that are like
  /// the first that is left. One that has to be decoded becomes a kOtherValue.
  [[gnu::noinline, gnu::flatten]] void copy_strings(std::size_t count) const {
    if (count == 0) return;
    char* const first = reserve_strings(count);
    char* out = first;
    const NumberColumn tags = run_.tags;
    while (count != 0) {
      const std::uint32_t tag = tags[run_.picked[0]];
      const Action& action = screening().action(tag);
      const char escape = escape_byte(action, run_.text_of(run_.picked[0]));
      const std::optional<BytePair> special = special_bytes(program_, action, escape);
      const bool is_doubled = action.decode == Decode::Doubled;
      count = sift(count, [&](std::size_t row, std::string_view token, Value& value) {
        if (!is_usually(tags[row] == tag) || (is_doubled && escape_byte(action, token) != escape))
          return false;
        if (is_usually(special && copy_plain_string(token, *special, out))) {
          value = Value::of_string({out, token.size() - 2});
          out += token.size() - 2;
          *out++ = '\0';
        } else {
          run_.jobs[row] ^= kQuotedString ^ kOtherValue;
        }
        return true;
      });
    }
    if (out != first) run_.strings.commit(static_cast<std::size_t>(out - first) - 1);
  }

  [[gnu::noinline]] void convert_rows(std::size_t count) const {
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t row = run_.picked[i];
      run_.values[row] = convert(program_, action_of(row), run_.text_of(row), &run_.strings);
      if (run_.values[row].type() == Value::Type::Message) leave_to_its_turn(row);
    }
  }

  const Program& program_;
  const Kernels& kernels_;
  Run& run_;
  const Byte* limit_;
  std::size_t conversions_ = 0;
};

}  // namespace lexgen::runtime

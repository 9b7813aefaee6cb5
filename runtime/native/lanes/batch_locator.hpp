// Finds the places of a column of tokens, with a few instructions for each (AVX2 or AVX-512).
//
// A first pass takes each byte for a column. The lines on which that is not so, since they have a
// tab or text past ASCII, are then counted again with care.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/lanes/kernels/line_kernels.hpp"
#include "runtime/native/lanes/kernels/processor.hpp"
#include "runtime/native/lines.hpp"

namespace lexgen::runtime {

#if defined(__GNUC__) && defined(__x86_64__)

class BatchLocator {
 public:
  BatchLocator(PlaceKernel place, const TextRules& rules, const Byte* limit)
      : place_(place), rules_(rules), limit_(limit) {}

  /// The tokens begin in order, from `known` on. Returns the last known location up to the last.
  KnownLocation locate(const Rows& rows, KnownLocation known, Location* out) {
    const Byte* text = as_bytes(rows.text);
    const auto is_near = [&](std::uint32_t begin) {
      return distance(known.place, text + begin) < kLongestSpan;
    };
    for (const std::uint32_t *first = rows.begins, *end = first + rows.size; first != end;) {
      if (!is_near(*first)) known.advance(text + *first, limit_, rules_);
      const std::uint32_t* last =
          is_near(end[-1]) ? end : std::partition_point(first, end, is_near);
      known = locate(text, first, static_cast<std::size_t>(last - first), known, out);
      out += last - first;
      first = last;
    }
    return known;
  }

 private:
  using Bits = LineWords::Words;
  static constexpr std::size_t kLongestSpan = 64 * (LineWords::kMost - 1);

  KnownLocation locate(const Byte* text, const std::uint32_t* begins, std::size_t count,
                       KnownLocation first, Location* out) {
    text_ = first.place;
    const std::size_t span = distance(text_, text + begins[count - 1]);
    word_count_ = span / 64 + 1;
    size_ = std::min(64 * word_count_, distance(text_, limit_));

    mark('\n', 0, words_.ends);
    if (rules_.is_cr_a_line_end && mark('\r', 0, bits_)) add_lone_crs();
    const auto shift = static_cast<std::uint32_t>(text - text_);
    const LinePassage passage = {word_count_, first.location, begins, count, shift};
    place_(passage, words_, out);

    KnownLocation last = {text_ + span, out[count - 1]};
    if (rules_.columns != TextRules::Columns::Bytes && mark(0x80, 0x7F, bits_)) {
      recount(passage, out, last);
    }
    if (rules_.tab != 1 && mark('\t', 0, bits_)) recount(passage, out, last);
    return last.place == limit_ ? first : last;
  }

  bool mark(Byte low, Byte span, Bits& bits) const {
    const std::size_t whole = size_ / 64;
    const bool is_any = mark_avx2(text_, whole, low, span, bits.data());
    if (whole == word_count_) return is_any;
    std::array<Byte, 64> rest = {};
    std::copy(text_ + 64 * whole, text_ + size_, rest.begin());
    return mark_avx2(rest.data(), 1, low, span, &bits[whole]) || is_any;
  }

  void add_lone_crs() {
    Bits& ends = words_.ends;
    for (std::size_t i = 0; i < word_count_; ++i) {
      const std::uint64_t next = i + 1 < word_count_ ? ends[i + 1] : 0;
      ends[i] |= bits_[i] & ~(ends[i] >> 1 | next << 63);
    }
  }

  /// The first of `bits_` at or after a place, or a place past all tokens.
  std::size_t next_bit(std::size_t place) const {
    std::uint64_t bits = bits_[place / 64] >> place % 64 << place % 64;
    std::size_t word = place / 64;
    while (bits == 0 && ++word < word_count_) bits = bits_[word];
    return 64 * word + static_cast<std::size_t>(bits == 0 ? 0 : lowest_one(bits));
  }

  /// Goes over the tokens that have one of `bits_` before them on their line.
  void recount(const LinePassage& passage, Location* out, KnownLocation& last) const {
    const auto line_start = [&](std::size_t place) -> KnownLocation {
      const Location location = location_in(words_, place);
      if (location.line == passage.first.line) return {text_, passage.first};
      return {text_ + place - (location.column - 1), {location.line, 1}};
    };
    for (std::size_t i = 0; i < passage.count;) {
      const std::size_t odd = next_bit(distance(text_, line_start(passage.place(i)).place));
      while (i < passage.count && passage.place(i) <= odd) ++i;
      if (i == passage.count) return;
      KnownLocation known = line_start(odd);
      for (; i < passage.count && out[i].line == known.location.line; ++i) {
        out[i] = known.advance(text_ + passage.place(i), limit_, rules_);
        if (i + 1 == passage.count) last = known;
      }
    }
  }

  PlaceKernel place_;
  const TextRules& rules_;
  const Byte* limit_;  ///< Nothing is read from here on.
  const Byte* text_;
  std::size_t size_;
  std::size_t word_count_;
  Bits bits_;
  LineWords words_;
};

inline bool locate_by_vectors(const Rows& rows, const Byte* limit, const TextRules& rules,
                              Vectors most, KnownLocation& known, Location* out) {
  const PlaceKernel place = place_kernel(choose_kernels(most).vectors);
  if (place != nullptr) known = BatchLocator(place, rules, limit).locate(rows, known, out);
  return place != nullptr;
}

#else

inline bool locate_by_vectors(const Rows& /*rows*/, const Byte* /*limit*/,
                              const TextRules& /*rules*/, Vectors /*most*/,
                              KnownLocation& /*known*/, Location* /*out*/) {
  return false;
}

#endif

}  // namespace lexgen::runtime

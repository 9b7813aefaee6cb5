// Finds the places of a column of tokens, with a few instructions for each.
//
// A first pass takes each byte for a column. The lines on which that is not so, since they have a
// tab or text past ASCII, are then counted again with care.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/native/lanes/kernels/line_kernels.hpp"
#include "runtime/native/lines.hpp"

namespace lexgen::runtime {

class BatchLocator {
 public:
  static constexpr std::size_t kLongestSpan = 64 * (LineWords::kMost - 1);

  /// The tokens begin in order, less than kLongestSpan after `first`, and the text can be read up
  /// to `limit`. Returns the last spot up to the last token.
  KnownLocation locate(const Byte* text, const std::uint32_t* begins, std::size_t count,
                       KnownLocation first, const Byte* limit, const TextRules& rules,
                       const Kernels& kernels, Location* out) {
    kernels_ = line_kernels(kernels);
    text_ = first.place;
    const std::size_t span = distance(text_, text + begins[count - 1]);
    word_count_ = span / 64 + 1;
    size_ = std::min(64 * word_count_, distance(text_, limit));

    mark('\n', 0, words_.ends);
    if (rules.is_cr_a_line_end && mark('\r', 0, bits_)) add_lone_crs();
    const auto shift = static_cast<std::uint32_t>(text - text_);
    const LinePassage passage = {word_count_, first.location, begins, count, shift};
    kernels_.place(passage, words_, out);

    KnownLocation last = {text_ + span, out[count - 1]};
    if (rules.columns != TextRules::Columns::Bytes && mark(0x80, 0x7F, bits_)) {
      recount(passage, limit, rules, out, last);
    }
    if (rules.tab != 1 && mark('\t', 0, bits_)) recount(passage, limit, rules, out, last);
    return last.place == limit ? first : last;
  }

 private:
  using Bits = LineWords::Words;

  bool mark(Byte low, Byte span, Bits& bits) const {
    const std::size_t whole = size_ / 64;
    const bool is_any = kernels_.mark(text_, whole, low, span, bits.data());
    if (whole == word_count_) return is_any;
    std::array<Byte, 64> rest = {};
    std::copy(text_ + 64 * whole, text_ + size_, rest.begin());
    return kernels_.mark(rest.data(), 1, low, span, &bits[whole]) || is_any;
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
    return 64 * word + static_cast<std::size_t>(highest_one(bits & (0 - bits)));
  }

  /// Goes over the tokens that have one of `bits_` before them on their line.
  void recount(const LinePassage& passage, const Byte* limit, const TextRules& rules, Location* out,
               KnownLocation& last) const {
    const auto line_start = [&](std::size_t place) -> KnownLocation {
      const Location location = location_in(words_, place);
      if (location.line == passage.first.line) return {text_, passage.first};
      return {text_ + place - (location.column - 1), {location.line, 1}};
    };
    for (std::size_t i = 0; i < passage.count;) {
      const std::size_t odd = next_bit(distance(text_, line_start(passage.place(i)).place));
      while (i < passage.count && passage.place(i) <= odd) ++i;
      if (i == passage.count) return;
      KnownLocation spot = line_start(odd);
      for (; i < passage.count && out[i].line == spot.location.line; ++i) {
        out[i] = spot.advance(text_ + passage.place(i), limit, rules);
        if (i + 1 == passage.count) last = spot;
      }
    }
  }

  LineKernels kernels_;
  const Byte* text_;
  std::size_t size_;
  std::size_t word_count_;
  Bits bits_;
  LineWords words_;
};

}  // namespace lexgen::runtime

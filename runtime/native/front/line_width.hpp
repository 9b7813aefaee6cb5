// The width of a line up to some place, as `indent` measures it.
//
// It counts from the start of the line, or from the last place that was measured if that is nearer,
// so the places of one long line take linear time together. Each input has a LineWidth of its own,
// and a checkpoint holds a copy.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "runtime/native/bits.hpp"
#include "runtime/native/screening.hpp"
#include "runtime/native/window.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

/// How many spaces lie between an LF and `end`, if nothing else does and they are few. Else it is
/// negative.
[[gnu::always_inline]] inline int spaces_after_line_end(const Byte* end, const Window& window) {
  constexpr std::size_t kMost = 32;
  if (distance(window.data, end) < kMost) return -1;
  const Byte* first = end - kMost;
  const std::uint64_t spaces = top_bits(find_byte(load_pair(first), ' ')) |
                               top_bits(find_byte(load_pair(first + 16), ' ')) << 16;
  const Byte* other = first + highest_one(spaces ^ 0xFFFFFFFFU);
  return *other == '\n' ? static_cast<int>(end - other) - 1 : -1;
}

class LineWidth {
 public:
  LineWidth() = default;
  /// For an input that starts in the middle of a line.
  explicit LineWidth(std::uint64_t width) : first_{0, width}, last_(first_) {}

  std::uint64_t up_to(const Byte* end, const Window& window, const Screening& screening) {
    if (const int spaces = spaces_after_line_end(end, window); spaces >= 0)
      return static_cast<std::uint64_t>(spaces);
    const Known known = last_.offset <= window.offset(end) ? last_ : first_;
    const Byte* const nearest = window.at(std::max(known.offset, window.base));
    const Byte* from = end;
    while (from != nearest && !sets_back(from[-1], window)) --from;
    std::uint64_t width = from == nearest ? known.width : 0;
    for (; from != end; ++from) {
      if (*from == '\t') {
        width += screening.indent_tab - width % screening.indent_tab;
      } else if (!screening.text.is_unicode || (*from & 0xC0) != 0x80) {
        ++width;
      }
    }
    last_ = {window.offset(end), width};
    return width;
  }

  /// A stream is about to drop the text before `place`.
  void give_up_text_before(const Byte* place, const Window& window, const Screening& screening) {
    first_ = last_ = {window.offset(place), up_to(place, window, screening)};
  }

 private:
  struct Known {
    std::uint64_t offset = 0;
    std::uint64_t width = 0;
  };

  static bool sets_back(Byte byte, const Window& window) {
    return byte == '\n' || byte == '\f' || (byte == '\r' && window.is_cr_a_line_end);
  }

  Known first_;  ///< No place before it is asked about.
  Known last_;
};

}  // namespace lexgen::runtime

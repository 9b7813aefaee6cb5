// The part of an input that is in memory.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lexgen::runtime {

using Byte = unsigned char;

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

inline const Byte* as_bytes(const char* text) { return reinterpret_cast<const Byte*>(text); }
inline const char* as_chars(const Byte* text) { return reinterpret_cast<const char*>(text); }
inline std::size_t distance(const Byte* from, const Byte* to) {
  return static_cast<std::size_t>(to - from);
}
inline std::string_view as_text(const Byte* begin, const Byte* end) {
  return {as_chars(begin), distance(begin, end)};
}

struct Window {
  const Byte* data = nullptr;
  const Byte* limit = nullptr;
  std::uint64_t base = 0;   ///< The offset of `data` in the input.
  bool is_last = false;     ///< The input ends at `limit`.
  bool starts_line = true;  ///< `data` is at the start of a line.
  bool is_cr_a_line_end = false;
  bool starts_input = false;  ///< `{start}` holds at `data`.

  std::uint64_t offset(const Byte* place) const { return base + distance(data, place); }
  const Byte* at(std::uint64_t input_offset) const {
    return data + static_cast<std::size_t>(input_offset - base);
  }
  /// The offset of the limit counts.
  bool holds(std::uint64_t input_offset) const {
    return input_offset >= base && input_offset <= offset(limit);
  }
  bool at_input_start(const Byte* place) const { return starts_input && place == data; }
  bool at_line_start(const Byte* place) const {
    if (place == data) return starts_line;
    if (place[-1] == '\r' && is_cr_a_line_end) return place == limit || *place != '\n';
    return place[-1] == '\n';
  }

  /// Whether `place` is after a CR of which it is too early to say if it is half of a CRLF. No
  /// token ends there yet, since the place of its end would depend on how the input was cut.
  bool may_split_line_end(const Byte* place) const {
    return is_cr_a_line_end && !is_last && place == limit && place != data && place[-1] == '\r';
  }

  /// This window, cut off `length` bytes after `from`.
  Window up_to(const Byte* from, std::uint64_t length) const {
    if (distance(from, limit) <= length) return *this;
    return {data,        from + static_cast<std::size_t>(length),
            base,        false,
            starts_line, is_cr_a_line_end,
            starts_input};
  }

  /// Returns whether there was one.
  bool skip_byte_order_mark() {
    if (as_text(data, limit).substr(0, kByteOrderMark.size()) != kByteOrderMark) return false;
    data += kByteOrderMark.size();
    base += kByteOrderMark.size();
    return true;
  }
};

}  // namespace lexgen::runtime

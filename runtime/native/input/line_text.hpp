// The line around a token, for a message that shows it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/token.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// Without its end, and as far as it is in the window.
inline std::string_view line_around(const Window& window, const Byte* place) {
  const Byte* begin = place;
  while (begin != window.data && !window.at_line_start(begin)) --begin;
  const Byte cr = window.is_cr_a_line_end ? '\r' : '\n';
  const Byte* end = begin;
  while (end != window.limit && *end != '\n' && *end != cr) ++end;
  const bool is_in_crlf = end != begin && end != window.limit && end[-1] == '\r';
  return as_text(begin, is_in_crlf ? end - 1 : end);
}

/// Remembers the last line, so that all tokens of a long one take linear time together.
class LineTexts {
 public:
  std::string_view around(const Window& window, const RawToken& token) {
    const auto place = reinterpret_cast<std::uintptr_t>(token.text.data());
    const bool is_known = token.input.number() == input_ && window.limit == limit_ &&
                          window.base == base_ &&
                          place - reinterpret_cast<std::uintptr_t>(last_.data()) <= last_.size();
    if (is_known) return last_;
    input_ = token.input.number();
    limit_ = window.limit;
    base_ = window.base;
    return last_ = line_around(window, as_bytes(token.text.data()));
  }

  /// A token in memory knows where its text starts and ends.
  std::string_view in_memory(const RawToken& token, bool is_cr_a_line_end) {
    const Byte* text = as_bytes(token.text.data()) - static_cast<std::size_t>(token.offset);
    Window window = {text, text + token.input.size(), 0, true, true, is_cr_a_line_end};
    if (token.input.starts_with_mark()) window.skip_byte_order_mark();
    return around(window, token);
  }

 private:
  std::uint64_t input_ = 0;
  const Byte* limit_ = nullptr;
  std::uint64_t base_ = 0;
  std::string_view last_;
};

}  // namespace lexgen::runtime

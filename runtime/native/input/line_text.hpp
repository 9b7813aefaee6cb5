// The line around a token, for a message that shows it.
#pragma once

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

/// A token in memory knows where its text starts and ends.
inline std::string_view line_in_memory(const RawToken& token, bool is_cr_a_line_end) {
  const Byte* place = as_bytes(token.text.data());
  const Byte* text = place - static_cast<std::size_t>(token.offset);
  Window window = {text, text + token.input.size(), 0, true, true, is_cr_a_line_end};
  if (token.input.starts_with_mark()) window.skip_byte_order_mark();
  return line_around(window, place);
}

}  // namespace lexgen::runtime

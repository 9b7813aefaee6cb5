// Says what a character is that no rule matches, where an editor would not show that.
//
// The answer depends on the first four bytes of the input and on the character's own bytes, never
// on how a stream was cut: a lexer waits for those few bytes before it gives the error.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/core.hpp"
#include "runtime/native/marks.hpp"
#include "runtime/native/tags.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// How much of an unmatched character is passed over.
inline std::size_t unmatched_length(const Window& window, const Byte* place, bool is_unicode) {
  if (!is_unicode) return 1;
  return std::max<std::size_t>(Utf8::yy_character_length(place, distance(place, window.limit)), 1);
}

/// Whether bytes that have not come yet can change what is said of the character at `place`.
inline bool is_too_early_to_explain(const Window& window, const Byte* place) {
  if (window.is_last) return false;
  if (*place == 0 || *place >= 0xFE) return window.offset(window.limit) < kOpeningSize;
  return Utf8::yy_character_length(place, distance(place, window.limit)) == 0;
}

/// What the `opening` of an input says of a `byte` in it, or null.
inline const char* explain_wide_text(std::string_view opening, Byte byte) {
  if (const WideEncoding* encoding = marked_encoding(opening)) {
    return encoding->unit() == 2
               ? "unexpected character: the input is UTF-16, which needs %option encoding=auto"
               : "unexpected character: the input is UTF-32, which needs %option encoding=auto";
  }
  if (byte != 0 || opening.size() < kOpeningSize) return nullptr;
  unsigned zeros = 0;
  for (const char c : opening) zeros = zeros << 1 | (c == 0 ? 1U : 0U);
  if (zeros == 0b0101 || zeros == 0b1010) {
    return "unexpected character: the input looks like UTF-16 without a byte-order mark";
  }
  if (zeros == 0b0111 || zeros == 0b1110) {
    return "unexpected character: the input looks like UTF-32 without a byte-order mark";
  }
  return nullptr;
}

/// The message for the unmatched character at `place`, or null for the ordinary one.
inline const char* explain_unmatched(const Window& window, const Byte* place,
                                     std::string_view opening, bool is_unicode) {
  if (explains_itself(*place)) return nullptr;
  if (const char* wide = explain_wide_text(opening, *place)) return wide;
  const std::size_t length = Utf8::yy_character_length(place, distance(place, window.limit));
  if (length <= 1) return is_unicode ? "unexpected character: ill-formed UTF-8" : nullptr;
  const std::string_view character = as_text(place, place + length);
  if (character == kByteOrderMark) {
    return window.offset(place) == 0 && !is_unicode
               ? "unexpected character: a byte-order mark, which %option encoding=auto skips"
               : "unexpected character: a byte-order mark";
  }
  if (character == "\xC2\xA0" || character == "\xE2\x80\x87" || character == "\xE2\x80\xAF") {
    return "unexpected character: a no-break space";
  }
  return is_unicode ? nullptr : "unexpected character: UTF-8 in a spec without %option unicode";
}

}  // namespace lexgen::runtime

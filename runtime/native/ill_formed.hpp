// `%option ill-formed=replace`: a byte that is part of no character matches as U+FFFD does.
//
// To an automaton, each such byte is 0xFF, which UTF-8 never uses, and a set that has U+FFFD has
// that byte too. One byte stands for one, so every offset stays true. Whoever walks a text replaces
// the bytes as it goes, or walks a masked copy.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "runtime/native/core.hpp"

namespace lexgen::runtime {

inline constexpr unsigned char kIllFormedByte = 0xFF;

/// A text as automata read it. It is a copy only if there is a byte to replace.
class MaskedText {
 public:
  explicit MaskedText(std::string_view text, bool is_wanted = true) : text_(text) {
    if (is_wanted && !is_ascii(text)) mask();
  }

  std::string_view view() const { return copy_.empty() ? text_ : copy_; }

 private:
  static bool is_ascii(std::string_view text) {
    unsigned bits = 0;
    for (const char byte : text) bits |= static_cast<unsigned char>(byte);
    return bits < 0x80;
  }

  [[gnu::noinline]] void mask() {
    const auto* bytes = reinterpret_cast<const unsigned char*>(text_.data());
    for (std::size_t at = 0; at < text_.size();) {
      const std::size_t length = Utf8::yy_character_length(bytes + at, text_.size() - at);
      if (length <= 1 && bytes[at] >= 0x80) {
        if (copy_.empty()) copy_ = text_;
        copy_[at] = static_cast<char>(kIllFormedByte);
      }
      at += length == 0 ? 1 : length;
    }
  }

  std::string_view text_;
  std::string copy_;
};

}  // namespace lexgen::runtime

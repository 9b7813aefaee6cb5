// `intern(fold)`: simple case folding, of ASCII or of Unicode.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "runtime/native/core.hpp"
#include "runtime/native/screening.hpp"
#include "runtime/native/utf8.hpp"

namespace lexgen::runtime {

/// Every `stride`-th character from `first` to `last` folds as far away as `first` does.
struct FoldRange {
  std::uint32_t first;
  std::uint32_t last;
  std::uint32_t stride;
  std::uint32_t folded_first;
};

/// The screening's ranges lie beyond ASCII, and ascend. A byte spec has none.
inline std::uint32_t fold_character(const Screening& screening, std::uint32_t character) {
  const FoldRange* end = screening.foldings + screening.folding_count;
  const FoldRange* range =
      std::partition_point(screening.foldings, end,
                           [character](const FoldRange& each) { return each.last < character; });
  if (range == end || character < range->first) return character;
  const std::uint32_t distance = character - range->first;
  return distance % range->stride == 0 ? range->folded_first + distance : character;
}

inline bool is_capital(char c) { return static_cast<unsigned char>(c - 'A') < 26; }

/// Gives `text` itself if that is folded already, and else `scratch`. Ill-formed bytes stay.
inline std::string_view fold_case(std::string_view text, const Screening& screening,
                                  std::string& scratch) {
  const auto is_wide = [&](char c) { return (c & 0x80) != 0 && screening.folding_count != 0; };
  if (std::none_of(text.begin(), text.end(), [&](char c) { return is_capital(c) || is_wide(c); })) {
    return text;
  }
  scratch.clear();
  for (std::size_t at = 0; at < text.size();) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(text.data() + at);
    const std::size_t length =
        is_wide(text[at]) ? Utf8::yy_character_length(bytes, text.size() - at) : 1;
    if (length <= 1) {
      scratch += static_cast<char>(text[at] | (is_capital(text[at]) ? 0x20 : 0));
      ++at;
      continue;
    }
    std::uint32_t character = bytes[0] & 0x7FU >> length;
    for (std::size_t i = 1; i < length; ++i) character = character << 6 | (bytes[i] & 0x3FU);
    scratch += Utf8Form(fold_character(screening, character)).text();
    at += length;
  }
  return scratch;
}

}  // namespace lexgen::runtime

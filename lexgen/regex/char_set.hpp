// Sets of characters, as sorted ranges.
#pragma once

#include <span>
#include <vector>

#include "lexgen/regex/ast.hpp"

namespace lexgen {

class CharSet {
 public:
  CharSet() = default;
  explicit CharSet(char32_t character) : ranges_{{character, character}} {}

  /// The ranges may come in any order and may overlap.
  explicit CharSet(std::vector<CharRange> ranges);

  /// All bytes, or all code points but the surrogates.
  static CharSet all(Encoding encoding);

  /// Sorted, with a gap between each two.
  std::span<const CharRange> ranges() const { return ranges_; }

  friend bool operator==(const CharSet&, const CharSet&) = default;

 private:
  std::vector<CharRange> ranges_;
};

CharSet operator|(const CharSet& a, const CharSet& b);
CharSet operator&(const CharSet& a, const CharSet& b);
CharSet operator-(const CharSet& a, const CharSet& b);

}  // namespace lexgen

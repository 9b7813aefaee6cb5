// Union is sorting and merging, difference is one sweep over both sets, and intersection follows.
#include "lexgen/regex/char_set.hpp"

#include <algorithm>
#include <utility>

namespace lexgen {

CharSet::CharSet(std::vector<CharRange> ranges) {
  std::sort(ranges.begin(), ranges.end(),
            [](const CharRange& a, const CharRange& b) { return a.first < b.first; });
  for (const CharRange& range : ranges) {
    if (!ranges_.empty() && range.first <= ranges_.back().last + 1) {
      ranges_.back().last = std::max(ranges_.back().last, range.last);
    } else {
      ranges_.push_back(range);
    }
  }
}

CharSet CharSet::all(Encoding encoding) {
  using Ranges = std::vector<CharRange>;
  return CharSet(encoding == Encoding::Bytes ? Ranges{{0, 0xFF}}
                                             : Ranges{{0, 0xD7FF}, {0xE000, 0x10FFFF}});
}

CharSet operator|(const CharSet& a, const CharSet& b) {
  std::vector<CharRange> ranges(a.ranges().begin(), a.ranges().end());
  ranges.insert(ranges.end(), b.ranges().begin(), b.ranges().end());
  return CharSet(std::move(ranges));
}

CharSet operator-(const CharSet& a, const CharSet& b) {
  std::vector<CharRange> kept;
  auto hole = b.ranges().begin();
  for (CharRange range : a.ranges()) {
    for (; hole != b.ranges().end() && hole->first <= range.last; ++hole) {
      if (hole->first > range.first) kept.push_back({range.first, hole->first - 1});
      range.first = std::max<char32_t>(range.first, hole->last + 1);
      if (hole->last >= range.last) break;  // This hole may reach into the next range too.
    }
    if (range.first <= range.last) kept.push_back(range);
  }
  return CharSet(std::move(kept));
}

CharSet operator&(const CharSet& a, const CharSet& b) { return a - (a - b); }

}  // namespace lexgen

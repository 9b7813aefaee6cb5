// Finds the locations of places in one text, each in bounded time and in any order.
//
// Places that are asked for in order are counted from one to the next, which needs no heap. The
// first jump starts an index of known locations, a few KiB apart, which grows as far as it is
// needed.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "runtime/native/lines.hpp"

namespace lexgen::runtime {

class Locator {
 public:
  Locator() = default;
  explicit Locator(KnownLocation first) : first_(first), last_(first) {}

  /// Nothing is read from `limit` on.
  Location locate(const Byte* place, const Byte* limit, const TextRules& rules) {
    if (place < last_.place || distance(last_.place, place) > kNear) {
      last_ = indexed_before(place, limit, rules);
    }
    return last_.advance(place, limit, rules);
  }

  /// The last known location up to `place`.
  KnownLocation seek(const Byte* place, const Byte* limit, const TextRules& rules) {
    locate(place, limit, rules);
    return last_;
  }

  /// The same, for one who will not ask about the text before it again.
  KnownLocation known_at(const Byte* place, const Byte* limit, const TextRules& rules) const {
    KnownLocation known = place < last_.place ? first_ : last_;
    known.advance(place, limit, rules);
    return known;
  }

  std::uint64_t first_line() const { return first_.location.line; }

  /// Spares the next question the way to a location that somebody else has found.
  void note(KnownLocation known) { last_ = known; }
  /// The same, unless it has come further itself.
  void catch_up(KnownLocation known) {
    if (known.place > last_.place) last_ = known;
  }

 private:
  /// With room to grow, the index takes under 1% of the text.
  static constexpr std::size_t kGap = 4096;
  static constexpr std::size_t kNear = 2 * kGap;

  KnownLocation indexed_before(const Byte* place, const Byte* limit, const TextRules& rules) {
    const std::size_t gaps = distance(first_.place, place) / kGap;
    if (gaps == 0) return first_;
    if (gaps > index_.capacity()) index_.reserve(std::max(gaps, index_.capacity() / 2 * 3));
    while (index_.size() < gaps) {
      KnownLocation known = index_.empty() ? first_ : index_.back();
      known.advance(first_.place + (index_.size() + 1) * kGap, limit, rules);
      index_.push_back(known);
    }
    return index_[gaps - 1];
  }

  KnownLocation first_;
  KnownLocation last_;
  std::vector<KnownLocation> index_;
};

}  // namespace lexgen::runtime

// Locates tokens that are asked about in order, a few hundred bytes at a time.
//
// It has a bit for each line end in a stretch of text where every other byte is one column. A token
// in there is located by counting bits, so a new line costs no mispredicted branch. For a later
// token it moves on, and a lexer that is never asked pays nothing.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "runtime/native/bits.hpp"
#include "runtime/native/lines.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

class LineMap {
 public:
  /// Nothing is read before open().
  LineMap() {}  // NOLINT(modernize-use-equals-default)

  void close() { size_ = 0; }

  /// `offset` is that of the known place.
  void open(InputId input, KnownLocation known, std::uint64_t offset) {
    input_ = input;
    first_ = known;
    offset_ = offset;
    size_ = 1;
    ends_at_odd_byte_ = false;
    words_[0] = {0, known.location};
    text_ = reinterpret_cast<std::uintptr_t>(known.place) - offset;
  }

  /// The start of the stretch, if it is open in this input.
  const KnownLocation* known_in(InputId input) const {
    return size_ != 0 && input == input_ ? &first_ : nullptr;
  }

  template <class Token>
  [[gnu::always_inline]] bool has(const Token& token) const {
    return is_usually(token.offset - offset_ < size_) && is_usually(is_in_same_text(token));
  }
  template <class Token>
  [[gnu::always_inline]] Location location_of(const Token& token) const {
    return at(static_cast<std::size_t>(token.offset - offset_));
  }

  /// Whether a token lies a little further on in the same text. Then seek() may be asked.
  bool is_near(const RawToken& token) const {
    constexpr std::uint64_t kNear = 4096;
    return size_ != 0 && token.offset - offset_ <= kNear && is_in_same_text(token);
  }

  /// Moves on to a place, and gives its location. Nothing is read from `limit` on.
  [[gnu::noinline]] Location seek(const Byte* place, const Byte* limit, const TextRules& rules) {
    while (distance(first_.place, place) >= size_) {
      KnownLocation next = {first_.place + (size_ - 1), at(size_ - 1)};
      if (ends_at_odd_byte_) {
        const Location location = next.advance(place, limit, rules);
        if (next.place != place) return location;
      }
      offset_ += distance(first_.place, next.place);
      first_ = next;
      map(limit, rules);
    }
    return at(distance(first_.place, place));
  }

  /// The same for rows that begin in order.
  void seek_each(const Rows& rows, const Byte* limit, const TextRules& rules, Location* out) {
    const Byte* text = as_bytes(rows.text);
    for (const std::uint32_t *begin = rows.begins, *end = begin + rows.size; begin != end;
         ++begin) {
      const std::size_t index = distance(first_.place, text + *begin);
      *out++ = is_usually(index < size_) ? at(index) : seek(text + *begin, limit, rules);
    }
  }

 private:
  static constexpr std::size_t kWords = 8;

  /// Of 64 places.
  struct Word {
    std::uint64_t starts;  ///< A bit for each but the first that starts a line.
    Location first;
  };

  template <class Token>
  [[gnu::always_inline]] bool is_in_same_text(const Token& token) const {
    return reinterpret_cast<std::uintptr_t>(token.text.data()) - token.offset == text_ &&
           token.input == input_;
  }

  [[gnu::always_inline]] Location at(std::size_t index) const {
    const Word& word = words_[index / 64];
    const std::uint64_t starts = word.starts << ~index % 64;
    return {word.first.line + count_ones_quickly(starts),
            64 - highest_one_or(starts, 64 - word.first.column - index % 64)};
  }

  /// Makes the stretch as long as it can be.
  void map(const Byte* limit, const TextRules& rules) {
    const std::size_t length = std::min(distance(first_.place, limit), 64 * kWords - 1);
    Location next = first_.location;
    size_ = length + 1;
    ends_at_odd_byte_ = false;
    for (std::size_t word = 0; 64 * word <= length; ++word) {
      const Byte* bytes = first_.place + 64 * word;
      std::array<Byte, 64> rest;
      if (distance(bytes, limit) < rest.size()) {
        rest = {};
        std::memcpy(rest.data(), bytes, distance(bytes, limit));
        bytes = rest.data();
      }
      const std::uint64_t ends = bits_of(bytes, [](WordPair any) { return find_byte(any, '\n'); });
      words_[word] = {ends << 1, next};
      if (const std::uint64_t odd = odd_bits(bytes, ends, rules)) {
        size_ = 64 * word + static_cast<std::size_t>(lowest_one(odd)) + 1;
        ends_at_odd_byte_ = true;
        return;
      }
      next = {next.line + count_ones_quickly(ends), 64 - highest_one_or(ends, 0 - next.column)};
    }
  }

  /// Those of 64 bytes that may be neither one column nor an LF.
  static std::uint64_t odd_bits(const Byte* bytes, std::uint64_t ends, const TextRules& rules) {
    std::uint64_t odd = 0;
    if (rules.is_cr_a_line_end)
      odd = bits_of(bytes, [](WordPair any) { return find_byte(any, '\r'); }) & ~(ends >> 1);
    if (rules.tab != 1) odd |= bits_of(bytes, [](WordPair any) { return find_byte(any, '\t'); });
    if (rules.columns != TextRules::Columns::Bytes)
      odd |= bits_of(bytes, [](WordPair any) { return any; });
    return odd;
  }

  /// A bit for each of 64 bytes whose top bit `flag` sets.
  template <class Flag>
  [[gnu::always_inline]] static std::uint64_t bits_of(const Byte* bytes, Flag flag) {
    const auto from = [&](int first) { return top_bits(flag(load_pair(bytes + first))) << first; };
    return from(0) | from(16) | from(32) | from(48);
  }

  InputId input_;
  KnownLocation first_;
  std::uint64_t offset_ = 0;
  std::uint64_t text_ = 0;  ///< Where offset 0 would lie.
  std::size_t size_ = 0;    ///< The places in the stretch, of which the last is after its bytes.
  bool ends_at_odd_byte_ = false;
  std::array<Word, kWords> words_;
};

}  // namespace lexgen::runtime

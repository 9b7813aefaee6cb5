// Locates tokens that are asked about in order, a line at a time.
//
// It knows a stretch of one line in which each byte is a column. A token in there costs one
// subtraction. For a later one it moves on, so a lexer that is never asked pays nothing.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "runtime/native/bits.hpp"
#include "runtime/native/lines.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

class LineCursor {
 public:
  static constexpr std::uint64_t kFar = ~std::uint64_t{0} / 2;

  void close() { size_ = 0; }

  /// `offset` is that of the known place.
  void open(InputId input, KnownLocation known, std::uint64_t offset) {
    input_ = input;
    first_ = known;
    offset_ = offset;
    size_ = 1;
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
    return {first_.location.line, first_.location.column + (token.offset - offset_)};
  }

  /// Whether a token lies from here on, by no more than some bytes. Then seek() may be asked.
  bool is_at_most(std::uint64_t bytes, const RawToken& token) const {
    return size_ != 0 && token.offset - offset_ <= bytes && is_in_same_text(token);
  }

  /// Moves on to a place, and gives its location. Nothing is read from `limit` on.
  [[gnu::always_inline]] Location seek(const Byte* place, const Byte* limit,
                                       const TextRules& rules) {
    const Byte* last = first_.place + (size_ - 1);
    if (place <= last) return at(place);
    // Nearly always the stretch ends with its line, and the place is in the next one.
    if (is_usually(*last == '\n')) {
      move_to({last + 1, {first_.location.line + 1, 1}}, limit, rules);
      if (is_usually(place < first_.place + size_)) return at(place);
    }
    KnownLocation known = {first_.place + (size_ - 1), at(first_.place + (size_ - 1))};
    const Location location = advance(known, place, limit, rules);
    move_to(known, limit, rules);
    return location;
  }

  /// The same for rows that begin in order.
  void seek_each(const Rows& rows, const Byte* limit, const TextRules& rules, Location* out) {
    LineCursor cursor = *this;
    const Byte* text = as_bytes(rows.text);
    const std::uint32_t* begins = rows.begins;
    for (std::size_t i = 0, size = rows.size; i < size; ++i) {
      out[i] = cursor.seek(text + begins[i], limit, rules);
    }
    *this = cursor;
  }

 private:
  static constexpr std::size_t kLongestStretch = 64;

  template <class Token>
  [[gnu::always_inline]] bool is_in_same_text(const Token& token) const {
    const auto origin = [](const void* place, std::uint64_t offset) {
      return reinterpret_cast<std::uintptr_t>(place) - offset;
    };
    return origin(token.text.data(), token.offset) == origin(first_.place, offset_) &&
           token.input == input_;
  }

  Location at(const Byte* place) const {
    return {first_.location.line, first_.location.column + distance(first_.place, place)};
  }

  [[gnu::noinline]] static Location advance(KnownLocation& known, const Byte* to, const Byte* limit,
                                            const TextRules& rules) {
    return known.advance(to, limit, rules);
  }

  [[gnu::always_inline]] void move_to(KnownLocation known, const Byte* limit,
                                      const TextRules& rules) {
    offset_ += distance(first_.place, known.place);
    first_ = known;
    size_ = 1 + plain_length(known.place, limit, rules);
  }

  /// How many bytes from `from` on are one column each, up to kLongestStretch - 1.
  [[gnu::always_inline]] static std::size_t plain_length(const Byte* from, const Byte* limit,
                                                         const TextRules& rules) {
    const Byte cr = rules.is_cr_a_line_end ? '\r' : '\n';
    const Byte tab = rules.tab != 1 ? '\t' : '\n';
    const Byte wide = rules.columns != TextRules::Columns::Bytes ? 0x80 : 0;
    if (!is_usually(distance(from, limit) >= kLongestStretch)) {
      const auto is_odd = [=](Byte c) {
        return c == '\n' || c == cr || c == tab || (c & wide) != 0;
      };
      return distance(from, std::find_if(from, limit, is_odd));
    }
    const bool are_rules_plain = cr == tab && wide == 0;
    std::uint64_t odd = std::uint64_t{1} << (kLongestStretch - 1);
#ifdef __GNUC__
#pragma GCC unroll 4
#endif
    for (std::size_t i = 0; i < kLongestStretch; i += 16) {
      const WordPair bytes = load_pair(from + i);
      WordPair found = find_byte(bytes, '\n');
      if (!are_rules_plain) {
        found = found | find_byte(bytes, cr) | find_byte(bytes, tab) |
                (bytes & all_bytes<WordPair>(wide));
      }
      odd |= top_bits(found) << i;
    }
    return static_cast<std::size_t>(lowest_one(odd));
  }

  InputId input_;
  KnownLocation first_;
  std::uint64_t offset_ = 0;
  std::size_t size_ = 0;  ///< The places in the stretch, of which the last is after its bytes.
};

}  // namespace lexgen::runtime

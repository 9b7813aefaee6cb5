// Locates tokens that are asked about in order, a line at a time.
//
// It knows a stretch of one line in which each byte is a column. A token in there costs one
// subtraction. For a later one it moves on, so a lexer that is never asked pays nothing.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/native/bits.hpp"
#include "runtime/native/lines.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

class LineCursor {
 public:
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

  /// Whether a token lies a little further on in the same text. Then seek() may be asked.
  bool is_near(const RawToken& token) const {
    constexpr std::uint64_t kNear = 4096;
    return size_ != 0 && token.offset - offset_ <= kNear && is_in_same_text(token);
  }

  /// Moves on to a place, and gives its location. Nothing is read from `limit` on.
  [[gnu::noinline]] Location seek(const Byte* place, const Byte* limit, const TextRules& rules) {
    for (int lines = 0; place >= first_.place + size_; ++lines) {
      const Byte* last = first_.place + (size_ - 1);
      // Nearly always the stretch ends with its line, and the place is in one of the next.
      KnownLocation next = {last + 1, {first_.location.line + 1, 1}};
      if (!is_usually(*last == '\n' && lines < kFewLines)) {
        KnownLocation known = {last, at(last)};
        if (size_ != kLongestStretch || lines >= kFewLines) {
          const Location location = known.advance(place, limit, rules);
          if (known.place != place) return location;
        }
        next = known;
      }
      offset_ += distance(first_.place, next.place);
      first_ = next;
      size_ = 1 + plain_length(next.place, limit, rules);
    }
    return at(place);
  }

  /// The same for rows that begin in order.
  void seek_each(const Rows& rows, const Byte* limit, const TextRules& rules, Location* out) {
    const Byte* text = as_bytes(rows.text);
    for (const std::uint32_t *begin = rows.begins, *end = begin + rows.size; begin != end;
         ++begin) {
      const Byte* place = text + *begin;
      *out++ = place < first_.place + size_ ? at(place) : seek(place, limit, rules);
    }
  }

 private:
  static constexpr std::size_t kLongestStretch = 64;
  static constexpr int kFewLines = 16;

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

  /// How many bytes from `from` on are one column each, up to kLongestStretch - 1.
  [[gnu::always_inline]] static std::size_t plain_length(const Byte* from, const Byte* limit,
                                                         const TextRules& rules) {
    const Byte cr = rules.is_cr_a_line_end ? '\r' : '\n';
    const Byte tab = rules.tab != 1 ? '\t' : '\n';
    const Byte wide = rules.columns != TextRules::Columns::Bytes ? 0x80 : 0;
    const bool are_rules_plain = cr == tab && wide == 0;
    const auto odd_bits = [&](const Byte* sixteen) {
      const WordPair bytes = load_pair(sixteen);
      const WordPair ends = find_byte(bytes, '\n');
      return top_bits(are_rules_plain ? ends
                                      : ends | find_byte(bytes, cr) | find_byte(bytes, tab) |
                                            (bytes & all_bytes<WordPair>(wide)));
    };
    if (!is_usually(distance(from, limit) >= kLongestStretch)) {
      const Byte* at = from;
      for (; distance(at, limit) >= 16; at += 16) {
        if (const std::uint64_t odd = odd_bits(at)) return distance(from, at + lowest_one(odd));
      }
      while (at != limit && *at != '\n' && *at != cr && *at != tab && (*at & wide) == 0) ++at;
      return distance(from, at);
    }
    const std::uint64_t odd = odd_bits(from) | odd_bits(from + 16) << 16 |
                              odd_bits(from + 32) << 32 | odd_bits(from + 48) << 48 |
                              std::uint64_t{1} << (kLongestStretch - 1);
    return static_cast<std::size_t>(lowest_one(odd));
  }

  InputId input_;
  KnownLocation first_;
  std::uint64_t offset_ = 0;
  std::size_t size_ = 0;  ///< The places in the stretch, of which the last is after its bytes.
};

}  // namespace lexgen::runtime

// What a lexer hands out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "runtime/native/narrow_numbers.hpp"
#include "runtime/native/tags.hpp"
#include "runtime/native/value.hpp"

namespace lexgen::runtime {

/// Both count from 1, and are 0 for a place that is not known any more.
struct Location {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
};

/// Which of a lexer's inputs a token is from, and all that has to be known of that input to find
/// the token's place after it has ended.
class InputId {
 public:
  InputId() = default;
  /// The number is one that its lexer never uses again. `size` is of a text in memory.
  InputId(std::uint64_t number, bool is_stream, bool starts_with_mark, std::size_t size)
      : bits_(number << 2 | (starts_with_mark ? 2U : 0U) | (is_stream ? 1U : 0U)), size_(size) {}

  std::uint64_t number() const { return bits_ >> 2; }
  bool is_stream() const { return (bits_ & 1U) != 0; }
  /// In memory: whether a byte-order mark was skipped.
  bool starts_with_mark() const { return (bits_ & 2U) != 0; }
  std::size_t size() const { return size_; }
  /// Given a place in that text, and its offset.
  const unsigned char* end_of_text(const void* place, std::uint64_t offset) const {
    return static_cast<const unsigned char*>(place) + (size_ - static_cast<std::size_t>(offset));
  }

  friend bool operator==(InputId a, InputId b) { return a.bits_ == b.bits_; }
  friend bool operator!=(InputId a, InputId b) { return a.bits_ != b.bits_; }
  friend bool operator<(InputId a, InputId b) { return a.bits_ < b.bits_; }

 private:
  std::uint64_t bits_ = 0;
  std::size_t size_ = 0;
};

/// What a token's groups are found from.
template <bool kIsKept>
struct OwnMatch {
  std::uint32_t tag = 0;       ///< 0 if no rule made the token.
  std::string_view text = {};  ///< What the pattern matched; null if that is the token's text.
};
template <>
struct OwnMatch<false> {};

/// An accessor for a value that the token does not have gives 0 or an empty string.
template <class Kind, bool kHasGroups = true>
struct BasicToken {
  Kind kind = {};
  std::uint16_t row = 0;  ///< Where its place probably is, in the columns that it came from.
  InputId input = {};
  std::string_view text = {};
  std::uint64_t offset = 0;
  Value value = {};
  [[no_unique_address]] OwnMatch<kHasGroups> own = {};

  /// A token that can stay in registers. If a constant stood for any member, GCC would clear the
  /// padding too, then copy the whole through memory, and wait for each store.
  [[gnu::always_inline]] static BasicToken of(std::uint32_t kind, std::size_t row,
                                              const InputId& input, std::string_view text,
                                              std::uint64_t offset, const Value& value,
                                              const OwnMatch<kHasGroups>& own = {}) {
    return {
        static_cast<Kind>(kind), static_cast<std::uint16_t>(row), input, text, offset, value, own};
  }

  /// A copy as another type of token.
  template <class Other>
  [[gnu::always_inline]] Other as() const {
    Other other = Other::of(static_cast<std::uint32_t>(kind), row, input,
                            {text.data(), text.size()}, offset, value);
    if constexpr (kHasGroups) {
      other.set_own_tag(own.tag);
      other.set_own_text(own.text);
    }
    return other;
  }

  void set_own_tag([[maybe_unused]] std::uint32_t tag) {
    if constexpr (kHasGroups) own.tag = tag;
  }
  void set_own_text([[maybe_unused]] std::string_view match) {
    if constexpr (kHasGroups) own.text = match;
  }
  std::string_view own_text() const {
    if constexpr (kHasGroups) return own.text.data() == nullptr ? text : own.text;
    return text;
  }

  std::int64_t integer() const { return value.integer(Value::Type::Integer); }
  std::uint64_t unsigned_integer() const {
    return static_cast<std::uint64_t>(value.integer(Value::Type::Unsigned));
  }
  double real() const { return value.real(); }
  std::string_view string() const { return value.text(Value::Type::String); }
  std::uint32_t symbol() const {
    return static_cast<std::uint32_t>(value.integer(Value::Type::Symbol));
  }
  std::string_view message() const {
    if (kind != static_cast<Kind>(kErrorTag) || value.type() == Value::Type::Message) {
      return value.text(Value::Type::Message);
    }
    return "unexpected character";
  }
  /// Where in the input the fault of an error lies: its bad escape or digit, or else its start.
  std::uint64_t error_offset() const { return offset + value.place(); }
};

/// A token as the machine has it, which does not know a spec's types.
using RawToken = BasicToken<std::uint32_t>;

/// Tokens as columns. Token i lies at the offsets [base + begins[i], base + ends[i]) of the input.
struct Rows {
  std::size_t size = 0;
  std::uint64_t base = 0;
  const std::uint32_t* begins = nullptr;
  const std::uint32_t* ends = nullptr;

  // The rest is the lexer's own.
  NumberTable raw_kinds;
  const Value* values = nullptr;  ///< Null if no token has one.
  const char* text = nullptr;     ///< At `base`.
  InputId input = {};
  std::uint32_t first_row = 0;
  NumberTable tags;                             ///< For groups.
  const std::string_view* own_texts = nullptr;  ///< Null if each token is all its own match.

  template <class Token>
  [[gnu::always_inline]] Token token_with(std::size_t i, decltype(Token::kind) kind,
                                          Value value) const {
    const std::uint32_t begin = begins[i];
    Token made = Token::of(static_cast<std::uint32_t>(kind), first_row + i, input,
                           {text + begin, ends[i] - begin}, base + begin, value);
    if constexpr (sizeof made.own > 1 && may_have(kGroups)) {
      if (tags.data() != nullptr) made.set_own_tag(tags[i]);
    }
    return made;
  }

  RawToken raw_token(std::size_t i) const {
    return token_with<RawToken>(i, raw_kinds[i], values == nullptr ? Value{} : values[i]);
  }
};

template <class Kind>
struct BasicBatch : Rows {
  const Kind* kinds = nullptr;
};

/// The places of a batch's tokens.
class Locations {
 public:
  Locations() = default;
  Locations(const Location* first, std::size_t size) : first_(first), size_(size) {}

  const Location& operator[](std::size_t i) const { return first_[i]; }
  std::size_t size() const { return size_; }
  const Location* begin() const { return first_; }
  const Location* end() const { return first_ + size_; }

 private:
  const Location* first_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace lexgen::runtime

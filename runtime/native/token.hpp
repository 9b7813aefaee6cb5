// What a lexer hands out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace lexgen::runtime {

/// Both count from 1, and are 0 for a place that is not known any more.
struct Location {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
};

/// What the screener made of a token's text. It refers to no input buffer. All zero is no value.
class Value {
 public:
  enum class Type : std::uint8_t {
    Nothing = 0,
    Integer = 1,
    Unsigned = 2,
    Real = 4,
    String = 8,
    Symbol = 16,
    Message = 32,
    NewName = 64  ///< Only inside the lexer: a name that is yet to be interned, as its key's hash.
  };

  Value() = default;
  static Value of_integer(std::int64_t integer) { return {Type::Integer, integer}; }
  static Value of_unsigned(std::uint64_t integer) {
    return {Type::Unsigned, static_cast<std::int64_t>(integer)};
  }
  static Value of_symbol(std::uint32_t symbol) { return {Type::Symbol, symbol}; }
  /// A new name if `symbol` is 0. It has no branch.
  static Value of_name(std::uint32_t symbol, std::uint32_t hash) {
    const std::uint32_t if_new = 0U - (symbol == 0 ? 1U : 0U);
    constexpr auto kSymbol = static_cast<std::uint32_t>(Type::Symbol);
    constexpr auto kNewName = static_cast<std::uint32_t>(Type::NewName);
    return {static_cast<Type>(kSymbol ^ ((kSymbol ^ kNewName) & if_new)), symbol | (hash & if_new)};
  }
  static Value of_string(std::string_view text) { return {Type::String, text}; }
  static Value of_message(std::string_view text) { return {Type::Message, text}; }
  static Value of_real(double real) { return {Type::Real, same_bits<std::int64_t>(real)}; }

  Type type() const { return static_cast<Type>(type_and_size_ & 0xFF); }
  std::int64_t integer(Type wanted) const {
    return bits_ & static_cast<std::int64_t>(mask_if(wanted));
  }
  double real() const { return same_bits<double>(integer(Type::Real)); }
  std::string_view text(Type wanted) const {
    const std::uint64_t size = type_and_size_ >> 8 & mask_if(wanted);
    return {same_bits<const char*>(static_cast<std::intptr_t>(integer(wanted))),
            static_cast<std::size_t>(size)};
  }

  bool has_text() const { return type() == Type::String || type() == Type::Message; }
  /// The same string or message, held elsewhere.
  Value with_text(std::string_view copy) const { return {type(), copy}; }

 private:
  Value(Type type, std::int64_t bits)
      : type_and_size_(static_cast<std::uint8_t>(type)), bits_(bits) {}
  Value(Type type, std::string_view text)
      : type_and_size_(std::uint64_t{text.size()} << 8 | static_cast<std::uint8_t>(type)),
        bits_(same_bits<std::intptr_t>(text.data())) {}

  /// All ones or none, with no branch, which a caller who looks at every token could not predict.
  std::uint64_t mask_if(Type wanted) const {
    const std::uint64_t at_top =
        type_and_size_ * ((std::uint64_t{1} << 63) / static_cast<std::uint8_t>(wanted));
    return 0 - (at_top >> 63);
  }

  template <class To, class From>
  static To same_bits(From from) {
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(static_cast<void*>(&to), static_cast<const void*>(&from), sizeof to);
    return to;
  }

  // Without initialisers, so that an array of values costs nothing until it is used. A union would
  // keep compilers from holding a token in registers.
  std::uint64_t type_and_size_;
  std::int64_t bits_;
};

/// Which of a lexer's inputs a token is from, and all that has to be known of that input to find
/// the token's place after it has ended.
class InputId {
 public:
  InputId() = default;
  InputId(std::uint64_t number, bool is_stream, bool starts_with_mark)
      : bits_(static_cast<std::uint32_t>(number << 2) | (starts_with_mark ? 2U : 0U) |
              (is_stream ? 1U : 0U)) {}

  bool is_stream() const { return (bits_ & 1U) != 0; }
  /// In memory: whether a byte-order mark was skipped.
  bool starts_with_mark() const { return (bits_ & 2U) != 0; }

  friend bool operator==(InputId a, InputId b) { return a.bits_ == b.bits_; }
  friend bool operator!=(InputId a, InputId b) { return a.bits_ != b.bits_; }
  friend bool operator<(InputId a, InputId b) { return a.bits_ < b.bits_; }

 private:
  std::uint32_t bits_ = 0;
};

/// A generated lexer without groups says so, and its tokens are the smaller for it.
template <class Kind>
inline constexpr bool kHasGroups = true;

/// What a token's groups are found from.
template <bool kIsKept>
struct OwnMatch {
  std::uint32_t tag = 0;       ///< 0 if no rule made the token.
  std::string_view text = {};  ///< What the pattern matched; null if that is the token's text.
};
template <>
struct OwnMatch<false> {};

/// An accessor for a value that the token does not have gives 0 or an empty string.
template <class Kind>
struct BasicToken {
  Kind kind = Kind::End;
  std::uint16_t row = 0;  ///< Where its place probably is, in the columns that it came from.
  InputId input = {};
  std::string_view text = {};
  std::uint64_t offset = 0;
  Value value = {};
  [[no_unique_address]] OwnMatch<kHasGroups<Kind>> own = {};

  /// Member by member, which lets the copy stay in registers.
  [[gnu::always_inline]] BasicToken copy() const {
    return {kind, row, input, {text.data(), text.size()}, offset, value, own};
  }

  void set_own_tag([[maybe_unused]] std::uint32_t tag) {
    if constexpr (kHasGroups<Kind>) own.tag = tag;
  }
  void set_own_text([[maybe_unused]] std::string_view match) {
    if constexpr (kHasGroups<Kind>) own.text = match;
  }
  std::string_view own_text() const {
    if constexpr (kHasGroups<Kind>) return own.text.data() == nullptr ? text : own.text;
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
    if (kind != Kind::Error || value.type() == Value::Type::Message) {
      return value.text(Value::Type::Message);
    }
    return "unexpected character";
  }
};

/// Tokens as columns. Token i lies at the offsets [base + begins[i], base + ends[i]) of the input.
template <class Kind>
struct BasicBatch {
  std::size_t size = 0;
  std::uint64_t base = 0;
  const Kind* kinds = nullptr;
  const std::uint32_t* begins = nullptr;
  const std::uint32_t* ends = nullptr;

  // The rest is the lexer's own.
  const Value* values = nullptr;  ///< Null if no token has one.
  const char* text = nullptr;     ///< At `base`.
  InputId input = {};
  std::uint32_t first_row = 0;
  const Kind* tags = nullptr;                   ///< Only with groups.
  const std::string_view* own_texts = nullptr;  ///< Null if all are.

  [[gnu::always_inline]] BasicToken<Kind> token_with(std::size_t i, Value value) const {
    const std::uint32_t begin = begins[i];
    BasicToken<Kind> made = {kinds[i],     static_cast<std::uint16_t>(first_row + i),
                             input,        {text + begin, ends[i] - begin},
                             base + begin, value};
    if constexpr (kHasGroups<Kind>) made.own.tag = static_cast<std::uint32_t>(tags[i]);
    return made;
  }
  /// A spec with value words always `kHasValues`.
  template <bool kHasValues = false>
  [[gnu::always_inline]] BasicToken<Kind> token(std::size_t i) const {
    BasicToken<Kind> made = token_with(i, kHasValues || values != nullptr ? values[i] : Value{});
    if (kHasGroups<Kind> && own_texts != nullptr) made.set_own_text(own_texts[i]);
    return made;
  }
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

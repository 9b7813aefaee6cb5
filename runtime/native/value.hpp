// What the screener makes of a token's text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace lexgen::runtime {

/// It refers to no input buffer. All zero is no value.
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
  static Value of_real(double real) { return of_real_bits(same_bits<std::uint64_t>(real)); }
  /// Under -ffast-math no infinity or NaN may pass as a double.
  static Value of_real_bits(std::uint64_t bits) {
    return {Type::Real, static_cast<std::int64_t>(bits)};
  }
  /// A short message about the byte at `place` of the text that was read.
  static Value of_fault(std::string_view text, std::size_t place) {
    Value fault = of_message(text);
    if (text.size() <= kLongestFault && std::uint64_t{place} >> 31 == 0)
      fault.type_and_size_ |= kHasPlace | std::uint64_t{place} << 32;
    return fault;
  }

  Type type() const { return static_cast<Type>(type_and_size_ & 0xFF); }
  std::int64_t integer(Type wanted) const {
    return bits_ & static_cast<std::int64_t>(mask_if(wanted));
  }
  double real() const { return same_bits<double>(integer(Type::Real)); }
  std::string_view text(Type wanted) const {
    std::uint64_t size = type_and_size_ >> 8 & mask_if(wanted);
    if (wanted == Type::Message && has_place()) size &= kLongestFault;
    return {same_bits<const char*>(static_cast<std::intptr_t>(integer(wanted))),
            static_cast<std::size_t>(size)};
  }

  /// Of any type, for a caller who knows which it is.
  std::int64_t bits() const { return bits_; }
  std::size_t text_size() const { return static_cast<std::size_t>(type_and_size_ >> 8); }

  bool has_text() const { return type() == Type::String || type() == Type::Message; }
  /// The same string or message, held elsewhere.
  Value with_text(std::string_view copy) const {
    return has_place() ? of_fault(copy, place()) : Value(type(), copy);
  }

  /// Of a fault, and else 0.
  std::size_t place() const {
    return has_place() ? static_cast<std::size_t>((type_and_size_ ^ kHasPlace) >> 32) : 0;
  }
  /// The same value for a text that starts so many bytes earlier.
  Value after(std::size_t bytes) const {
    return has_place() ? of_fault(text(Type::Message), place() + bytes) : *this;
  }

 private:
  /// With this bit, the rest of the upper half of `type_and_size_` is the place of a fault.
  static constexpr std::uint64_t kHasPlace = std::uint64_t{1} << 63;
  static constexpr std::uint64_t kLongestFault = 0xFFFFFF;

  bool has_place() const { return (type_and_size_ & kHasPlace) != 0; }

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
  // keep compilers from holding a token in registers. A C header reads these two words as well.
  std::uint64_t type_and_size_;
  std::int64_t bits_;
};

}  // namespace lexgen::runtime

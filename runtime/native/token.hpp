// What a lexer hands out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lexgen::runtime {

/// Both count from 1, and are 0 for a place that is not known any more.
struct Location {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
};

/// What the screener made of a token's text. It refers to no input buffer.
class Value {
 public:
  enum class Type : std::uint8_t { None, Integer, Real, String, Symbol, Message };

  Value() = default;
  static Value of_integer(std::int64_t integer) { return {Type::Integer, integer}; }
  static Value of_symbol(std::uint32_t symbol) { return {Type::Symbol, symbol}; }
  static Value of_string(std::string_view text) { return {Type::String, text}; }
  static Value of_message(std::string_view text) { return {Type::Message, text}; }
  static Value of_real(double real) {
    Value value{Type::Real, 0};
    value.real_ = real;
    return value;
  }

  Type type() const { return static_cast<Type>(type_and_size_ & 0xFF); }
  std::int64_t integer(Type wanted) const { return type() == wanted ? integer_ : 0; }
  double real() const { return type() == Type::Real ? real_ : 0; }
  std::string_view text(Type wanted) const {
    if (type() != wanted) return {};
    return {text_, static_cast<std::size_t>(type_and_size_ >> 8)};
  }

 private:
  Value(Type type, std::int64_t integer)
      : type_and_size_(static_cast<std::uint8_t>(type)), integer_(integer) {}
  Value(Type type, std::string_view text)
      : type_and_size_(std::uint64_t{text.size()} << 8 | static_cast<std::uint8_t>(type)),
        text_(text.data()) {}

  // Without initialisers, so that an array of values costs nothing until it is used.
  std::uint64_t type_and_size_;
  union {
    std::int64_t integer_;
    double real_;
    const char* text_;
  };
};

/// An accessor for a value that the token does not have gives 0 or an empty string.
template <class Kind>
struct BasicToken {
  Kind kind = Kind::End;
  bool from_stream = false;
  std::string_view text = {};
  std::uint64_t offset = 0;
  Value value = {};

  std::int64_t integer() const { return value.integer(Value::Type::Integer); }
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

/// Token i lies at the offsets [base + begins[i], base + ends[i]) of the input.
template <class Kind>
struct BasicBatch {
  std::size_t size = 0;
  std::uint64_t base = 0;
  const Kind* kinds = nullptr;
  const std::uint32_t* begins = nullptr;
  const std::uint32_t* ends = nullptr;
};

}  // namespace lexgen::runtime

// The model's values, for the few forms of constants that its specs match.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "lexgen/spec/spec.hpp"

namespace lexgen::model {

struct Value {
  std::int64_t integer = 0;
  double real = 0;
  std::uint32_t symbol = 0;
  std::string string = {};
  std::string message = {};

  friend bool operator==(const Value&, const Value&) = default;
};

/// The wording of lexgen's own messages is free.
inline Value fault() { return {.message = "a message of lexgen's"}; }

/// Copies share their names until one of them gets another.
class Symbols {
 public:
  std::size_t size() const { return numbers_->size(); }
  std::uint32_t find(std::string_view name) const;
  std::string_view name(std::uint32_t symbol) const;
  std::uint32_t intern(std::string_view name);

 private:
  using Numbers = std::map<std::string, std::uint32_t, std::less<>>;
  std::shared_ptr<Numbers> numbers_ = std::make_shared<Numbers>();
};

/// A text that `is_inside` delimiters has no quotes to lose.
Value value_of(std::string_view text, bool is_inside, const ScreenerWords& words, Symbols& symbols);

}  // namespace lexgen::model

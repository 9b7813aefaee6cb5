// JSON that is only ever written. A value is held as its text, so the dump of a large automaton
// takes no more memory than it takes on disk.
#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "lexgen/support/ids.hpp"

namespace lexgen {

/// The `version` of dumps and comparisons. It rises only if a key goes or changes its meaning.
inline constexpr int kJsonVersion = 1;

// NOLINTBEGIN(google-explicit-constructor): conversions let a value be written as it looks.
class Json {
 public:
  Json() = default;  ///< null
  Json(bool value) : text_(value ? "true" : "false") {}
  Json(std::integral auto value) : text_(std::to_string(value)) {}
  Json(RuleId rule) : Json(number(rule)) {}
  Json(double value);

  /// Ill-formed UTF-8 becomes U+FFFD.
  Json(std::string_view value);
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const char* value) : Json(std::string_view(value)) {}

  static Json object(std::initializer_list<std::pair<std::string_view, Json>> members = {});
  static Json array(std::initializer_list<Json> elements = {});

  /// An array that puts each element on a line of its own.
  static Json lines();

  template <class Values>
  static Json array_of(const Values& values) {
    Json result = array();
    for (const auto& value : values) result.add(value);
    return result;
  }

  /// Any bytes, without loss, as an array of numbers.
  static Json bytes(std::string_view text);

  void add(const Json& element);
  void add(std::string_view key, const Json& value);

  /// Adds the members of another object.
  void merge(const Json& other);

  const std::string& text() const { return text_; }

 private:
  void insert(std::string_view label, std::string_view value);

  std::string text_ = "null";
  bool has_lines_ = false;
};
// NOLINTEND(google-explicit-constructor)

}  // namespace lexgen

// How the generator describes a struct of the runtime's Program, once for both of its uses.
//
// A description calls a function with the struct's fields, in order. emit/native writes those as
// constants, and view_as() makes the struct in memory, for `--scan`.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "runtime/native/narrow_numbers.hpp"

namespace lexgen {

template <class Value>
struct Field {
  Field(std::string_view field_name, const Value& field_value)
      : name(field_name), value(field_value) {}

  std::string_view name;
  const Value& value;
};

/// Owns a runtime::NumberTable. It has at least 256 entries, so that vectors can look bytes up.
class NarrowVector {
 public:
  NarrowVector() = default;
  NarrowVector(std::span<const std::uint32_t> values, std::size_t width)
      : bytes_(std::max<std::size_t>(values.size(), 256) * width), width_(width) {
    const runtime::NumberColumn column = {bytes_.data(), width};
    for (std::size_t i = 0; i < values.size(); ++i) column.set(i, values[i]);
  }

  std::size_t size() const { return bytes_.size() / width_; }
  runtime::NumberTable view() const { return {bytes_.data(), width_}; }

 private:
  std::vector<std::uint8_t> bytes_;
  std::size_t width_ = 1;
};

template <class Value>
Value view_of(const Value& value) {
  return value;
}
template <class Item>
const Item* view_of(const std::vector<Item>& items) {
  return items.empty() ? nullptr : items.data();
}
template <class Item>
const Item* view_of(const std::optional<Item>& item) {
  return item ? &*item : nullptr;
}
inline runtime::NumberTable view_of(const NarrowVector& numbers) { return numbers.view(); }

/// For a description to call. What it gives points into what is described.
template <class Struct>
inline constexpr auto view_as =
    [](const auto&... fields) { return Struct{view_of(fields.value)...}; };

}  // namespace lexgen

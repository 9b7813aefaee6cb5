// Writes what tables/fields.hpp describes, as C++ constants.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/emit/code_writer.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/tables/fields.hpp"
#include "runtime/native/lanes/lane_format.hpp"
#include "runtime/native/values/case_folding.hpp"
#include "runtime/native/values/escapes.hpp"

namespace lexgen {

// A value as its initialiser.

template <std::integral Number>
std::string initialiser(Number value) {
  return fmt::format("{}", value);
}
std::string initialiser(std::string_view text);
std::string initialiser(runtime::Decode decode);
std::string initialiser(const runtime::TextRules& rules);
std::string initialiser(const runtime::Action& action);
std::string initialiser(const runtime::Delimiter& delimiter);
std::string initialiser(const runtime::CloserPiece& piece);
std::string initialiser(const runtime::FoldRange& range);
std::string initialiser(const runtime::ModeStep& step);
std::string initialiser(const runtime::EscapeBlock& block);
std::string initialiser(const runtime::Replacement& replacement);

/// Writes `DECLARATION[] = {...};`.
template <class Item>
void write_items(CodeWriter& out, std::string_view declaration, const std::vector<Item>& items) {
  std::vector<std::string> words;
  words.reserve(items.size());
  for (const Item& item : items) words.push_back(initialiser(item) + ',');
  out.open("{}[] = {{", declaration);
  out.words(words);
  out.close("};");
}

/// For a description to call. It writes the arrays, and then the constant that points to them.
class StructWriter {
 public:
  /// `type` is the runtime's struct, and `name` the constant.
  StructWriter(CodeWriter& out, std::string_view type, std::string_view name)
      : out_(out), type_(type), name_(name) {}

  template <class... Values>
  void operator()(const Field<Values>&... fields) const {
    const std::vector<std::string> lines = {
        fmt::format("/* {} */ {},", fields.name, write(fields.name, fields.value))...};
    out_.open("inline constexpr {} {} = {{", type_, name_);
    for (const std::string& line : lines) out_.plain_line(line);
    out_.close("};");
    out_.blank_line();
  }

 private:
  std::string constant(std::string_view field) const { return fmt::format("{}_{}", name_, field); }
  std::string declaration(std::string_view field) const {
    return fmt::format("inline constexpr ItemOf<decltype({}::{})> {}", type_, field,
                       constant(field));
  }

  // Each writes what a field points to, and returns the field's initialiser.

  template <class Value>
  std::string write(std::string_view /*field*/, const Value& value) const {
    return initialiser(value);
  }
  template <class Item>
  std::string write(std::string_view field, const std::vector<Item>& items) const {
    if (items.empty()) return "nullptr";
    write_items(out_, declaration(field), items);
    return constant(field);
  }
  template <class Item>
  std::string write(std::string_view field, const std::optional<Item>& item) const {
    if (!item) return "nullptr";
    out_.open("{} = {{", declaration(field));
    write_members(*item);
    out_.close("};");
    return '&' + constant(field);
  }
  std::string write(std::string_view field, const NarrowVector& numbers) const;

  void write_members(const runtime::RegisterTable& table) const;
  void write_members(const runtime::KeywordColumns& table) const;

  CodeWriter& out_;
  std::string_view type_;
  std::string_view name_;
};

}  // namespace lexgen

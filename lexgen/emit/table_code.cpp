#include "lexgen/emit/table_code.hpp"

#include <concepts>
#include <ranges>
#include <string>
#include <type_traits>
#include <vector>

#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

/// Writes arrays as they come, and then the struct that points to them.
class TableWriter {
 public:
  TableWriter(CodeWriter& out, std::string_view storage) : out_(out), storage_(storage) {}

  template <std::integral Number>
  void add(std::string_view name, Number value) {
    if constexpr (std::is_signed_v<Number>) {
      add_field("int", name, std::to_string(value));
    } else {
      add_field(unsigned_type(sizeof value), name, literal(value));
    }
  }

  template <std::ranges::range Values>
  void add(std::string_view name, const Values& values) {
    out_.array(declare_array(element_width(values), name),
               std::vector<std::uint32_t>(values.begin(), values.end()));
  }

  void add(std::string_view name, const std::vector<std::uint64_t>& keys) {
    std::vector<std::string> words;
    words.reserve(keys.size());
    for (const std::uint64_t key : keys) words.push_back(literal(key) + ',');
    out_.open("{}[{}] = {{", declare_array(element_width(keys), name), words.size());
    out_.words(words);
    out_.close("};");
  }

  void finish() {
    out_.blank_line();
    out_.open("typedef struct yy_tables {{");
    for (const std::string& field : fields_) out_.plain_line(field);
    out_.close("} yy_tables;");
    out_.blank_line();
    out_.open("{} yy_tables yy_automaton = {{", storage_);
    out_.words(values_);
    out_.close("};");
    out_.blank_line();
  }

 private:
  /// C89 has no literals of 64 bits where `long` has 32.
  static std::string literal(std::uint64_t number) {
    if (number >> 32 == 0) return fmt::format("{}U", number);
    return fmt::format("(uint64_t){:#x}U << 32 | {:#x}U", number >> 32, number & UINT32_MAX);
  }

  void add_field(std::string_view type, std::string_view name, const std::string& value) {
    fields_.push_back(fmt::format("{} yy_{};", type, name));
    values_.push_back(value + ',');
  }

  std::string declare_array(std::size_t width, std::string_view name) {
    const std::string type = unsigned_type(width);
    add_field(fmt::format("const {}*", type), name, fmt::format("yy_{}_table", name));
    return fmt::format("{} {} yy_{}_table", storage_, type, name);
  }

  CodeWriter& out_;
  std::string_view storage_;
  std::vector<std::string> fields_;
  std::vector<std::string> values_;
};

}  // namespace

std::string unsigned_type(std::size_t bytes) { return fmt::format("uint{}_t", 8 * bytes); }

void write_tables(CodeWriter& out, const Scanner& scanner, std::string_view storage) {
  TableWriter tables(out, storage);
  TablesInMemory(scanner.tables, scanner.keywords)
      .for_each_field([&](std::string_view name, const auto& field) { tables.add(name, field); });
  tables.finish();
}

}  // namespace lexgen

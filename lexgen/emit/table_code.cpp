#include "lexgen/emit/table_code.hpp"

#include <string>
#include <utility>
#include <vector>

#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

/// Writes arrays as they come, and then the struct that points to them.
class TableWriter {
 public:
  TableWriter(CodeWriter& out, std::string_view storage) : out_(out), storage_(storage) {}

  void scalar(std::string_view type, std::string_view name, std::string value) {
    fields_.push_back(fmt::format("{} yy_{};", type, name));
    values_.push_back(std::move(value) + ',');
  }

  void array(std::string_view name, std::span<const std::uint32_t> values) {
    out_.array(declare_array(unsigned_type(element_width(values)), name), values);
  }

  template <class Item, class Field>
  void column(std::string_view name, const std::vector<Item>& items, Field Item::* field) {
    std::vector<std::uint32_t> values;
    values.reserve(items.size());
    for (const Item& item : items) values.push_back(static_cast<std::uint32_t>(item.*field));
    array(name, values);
  }

  void key_column(std::string_view name, const std::vector<KeywordSlot>& slots,
                  std::uint64_t KeywordSlot::* field) {
    std::vector<std::string> values;
    values.reserve(slots.size());
    for (const KeywordSlot& slot : slots) values.push_back(fmt::format("{:#x}U,", slot.*field));
    out_.open("{}[{}] = {{", declare_array("uint64_t", name), values.size());
    out_.words(values);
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
  std::string declare_array(std::string_view type, std::string_view name) {
    scalar(fmt::format("const {}*", type), name, fmt::format("yy_{}_table", name));
    return fmt::format("{} {} yy_{}_table", storage_, type, name);
  }

  CodeWriter& out_;
  std::string_view storage_;
  std::vector<std::string> fields_;
  std::vector<std::string> values_;
};

void write_automaton(TableWriter& out, const PackedTables& tables) {
  std::vector<std::uint32_t> starts;
  for (const StartStates& start : tables.starts) {
    starts.insert(starts.end(), {number(start.elsewhere), number(start.line_start)});
  }
  out.scalar("uint32_t", "class_count", std::to_string(tables.classes.count));
  out.array("classes",
            std::vector<std::uint32_t>(tables.classes.of.begin(), tables.classes.of.end()));
  out.array("starts", starts);
  out.array("row_offset", tables.row_offset);
  out.array("fallback", tables.fallback);
  out.array("accept", tables.accept);
  out.array("target", tables.target);
  out.array("check", tables.check);
  if (tables.trailing.empty()) return;
  out.column("cut", tables.trailing, &TrailingContext::cut);
  out.column("cut_head", tables.trailing, &TrailingContext::head);
  out.column("cut_tail", tables.trailing, &TrailingContext::tail);
}

void write_keywords(TableWriter& out, const KeywordTable& keywords) {
  out.scalar("int", "keywords_caseless", keywords.caseless ? "1" : "0");
  out.scalar("uint64_t", "keyword_seed", fmt::format("{:#x}U", keywords.seed));
  out.scalar("uint32_t", "keyword_buckets", std::to_string(keywords.displacement.size()));
  out.scalar("uint32_t", "keyword_slots", std::to_string(keywords.slots.size()));
  out.array("keyword_displacement", keywords.displacement);
  out.key_column("keyword_low", keywords.slots, &KeywordSlot::low);
  out.key_column("keyword_high", keywords.slots, &KeywordSlot::high);
  out.column("keyword_rule", keywords.slots, &KeywordSlot::rule);
  out.column("keyword_host", keywords.slots, &KeywordSlot::host);
}

}  // namespace

std::string unsigned_type(std::size_t bytes) { return fmt::format("uint{}_t", 8 * bytes); }

void write_tables(CodeWriter& out, const Scanner& scanner, std::string_view storage) {
  TableWriter tables(out, storage);
  write_automaton(tables, scanner.tables);
  if (!scanner.keywords.slots.empty()) write_keywords(tables, scanner.keywords);
  tables.finish();
}

}  // namespace lexgen

// --dump=classes and --dump=tables. States have the numbers of the other dumps, so a scanner's own
// arrays, in which 0 is the dead state, hold each state's number plus 1.

#include <algorithm>
#include <ostream>

#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/tables/packed/table_bytes.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

std::int64_t shown_entry(std::uint32_t state) { return shown_number(make_id<StateId>(state)); }

std::string state_cell(std::uint32_t state) { return state == 0 ? "-" : std::to_string(state - 1); }

/// The classes for which a state's own row has a slot.
std::vector<std::uint32_t> own_classes(const PackedTables& tables, std::uint32_t state) {
  std::vector<std::uint32_t> classes;
  for (std::uint32_t column = 0; column < tables.classes.count; ++column) {
    if (tables.check[tables.row_offset[state] + column] == column) classes.push_back(column);
  }
  return classes;
}

/// Without a filter, all rows, also those that cut trailing contexts.
std::vector<std::uint32_t> shown_rows(const Subject& subject) {
  std::vector<std::uint32_t> rows;
  if (subject.only_condition || subject.only_rule) {
    const DfaView view(subject, subject.scanner.minimal);
    for (const StateId state : view.states()) rows.push_back(number(state));
  } else {
    const std::size_t count = subject.scanner.tables.accept.size();
    for (std::uint32_t state = 1; state < count; ++state) rows.push_back(state);
  }
  return rows;
}

struct TableSizes {
  std::size_t by_byte = 0;
  std::size_t by_class = 0;
  std::size_t packed = 0;
};

/// Each with the accepts, and with the class map if it needs one.
TableSizes table_sizes(const PackedTables& tables) {
  const std::size_t rows = tables.accept.size();
  const std::size_t column = rows * width_of(rows - 1);
  const std::size_t accepts = rows * element_width(tables.accept);
  return {kByteValues * column + accepts, tables.classes.count * column + accepts + kByteValues,
          table_bytes(tables)};
}

void write_rows(std::ostream& out, const PackedTables& tables,
                std::span<const std::uint32_t> states) {
  std::vector<std::vector<std::string>> rows = {
      {"state", "accept", "offset", "fallback", "own entries, as class:target"}};
  for (const std::uint32_t state : states) {
    std::string entries;
    for (const std::uint32_t column : own_classes(tables, state)) {
      entries += fmt::format("{}{}:{}", entries.empty() ? "" : " ", column,
                             state_cell(tables.target[tables.row_offset[state] + column]));
    }
    const std::uint32_t rule = tables.accept[state];
    rows.push_back({state_cell(state), rule == 0 ? "-" : std::to_string(rule),
                    std::to_string(tables.row_offset[state]), state_cell(tables.fallback[state]),
                    entries});
  }
  write_table(out, ">>>><", rows);
}

/// The two arrays in strips of the page's width, leaving out strips with no slot of `states`.
void write_slots(std::ostream& out, const PackedTables& tables,
                 std::span<const std::uint32_t> states) {
  constexpr std::size_t kHeading = 8;
  std::vector<std::uint32_t> owner(tables.check.size());
  for (auto state = states.rbegin(); state != states.rend(); ++state) {
    for (const std::uint32_t column : own_classes(tables, *state)) {
      owner[tables.row_offset[*state] + column] = *state;
    }
  }
  const std::size_t width = std::to_string(std::max(owner.size(), tables.accept.size())).size() + 1;
  const std::size_t per_strip = (kPageWidth - kHeading) / width / 5 * 5;
  for (std::size_t first = 0; first < owner.size(); first += per_strip) {
    const std::size_t count = std::min(per_strip, owner.size() - first);
    const auto strip = std::span(owner).subspan(first, count);
    if (*std::max_element(strip.begin(), strip.end()) == 0) continue;
    const auto write_line = [&](std::string_view heading, const auto& cell) {
      std::string line = padded(heading, kHeading);
      for (std::size_t slot = first; slot < first + count; ++slot) {
        const bool is_free = tables.check[slot] >= tables.classes.count && heading != "  slot";
        line += fmt::format("{:>{}}", is_free ? "." : cell(slot), width);
      }
      out << line << '\n';
    };
    out << '\n';
    write_line("  slot", [](std::size_t slot) { return std::to_string(slot); });
    write_line("  check", [&](std::size_t slot) { return std::to_string(tables.check[slot]); });
    write_line("  target", [&](std::size_t slot) { return state_cell(tables.target[slot]); });
    write_line("  row of", [&](std::size_t slot) { return state_cell(owner[slot]); });
  }
}

std::string cut_text(const TrailingContext& context) {
  if (context.cut == Cut::FixedHead) return "keeps the first " + counted(context.head, "byte");
  if (context.cut == Cut::FixedTail) return "gives back the last " + counted(context.tail, "byte");
  return fmt::format("searches: forwards from state {}, backwards from state {}",
                     state_cell(context.head), state_cell(context.tail));
}

std::vector<RuleId> rules_with_cuts(const Subject& subject) {
  std::vector<RuleId> rules = shown_rules(subject);
  std::erase_if(rules, [&](RuleId rule) { return !subject.spec.rule(rule).pattern.tail; });
  return rules;
}

Json cuts_json(const Subject& subject) {
  Json cuts = Json::lines();
  for (const RuleId rule : rules_with_cuts(subject)) {
    const TrailingContext& context = subject.scanner.tables.trailing[number(rule)];
    Json entry = Json::object({{"rule", rule}});
    if (context.cut == Cut::FixedHead) entry.add("head_bytes", context.head);
    if (context.cut == Cut::FixedTail) entry.add("tail_bytes", context.tail);
    if (context.cut == Cut::Search) {
      entry.add("head_state", shown_entry(context.head));
      entry.add("tail_state", shown_entry(context.tail));
    }
    cuts.add(entry);
  }
  return cuts;
}

}  // namespace

void write_classes(std::ostream& out, const Subject& subject) {
  const std::vector<ByteSet> members = class_members(subject.scanner.tables.classes);
  std::vector<std::vector<std::string>> rows = {{"class", "size", "bytes"}};
  for (std::size_t index = 0; index < members.size(); ++index) {
    rows.push_back({std::to_string(index), std::to_string(members[index].count()),
                    class_pattern(members[index])});
  }
  out << "Byte classes: " << members.size() << "\n\n";
  write_table(out, ">><", rows);
}

Json classes_json(const Subject& subject) {
  const ByteClasses& classes = subject.scanner.tables.classes;
  Json members = Json::lines();
  for (const ByteSet& bytes : class_members(classes)) members.add(ranges_json(bytes));
  return Json::object({{"class_of", Json::array_of(classes.of)}, {"classes", members}});
}

void write_tables(std::ostream& out, const Subject& subject) {
  const PackedTables& tables = subject.scanner.tables;
  const std::vector<std::uint32_t> states = shown_rows(subject);
  out << fmt::format("Packed tables: {} of {}, laid over each other in {}\n\n",
                     counted(tables.accept.size() - 1, "row"),
                     counted(tables.classes.count, "class"), counted(tables.check.size(), "slot"));
  write_rows(out, tables, states);
  out << "\nA state's move on a class is target[offset + class] if check there is that class, and\n"
         "otherwise its fallback's move. A dash is no state, and a dot a free slot.\n";
  write_slots(out, tables, states);

  std::vector<std::vector<std::string>> cuts;
  for (const RuleId rule : rules_with_cuts(subject)) {
    cuts.push_back({rule_name(subject.spec, rule), cut_text(tables.trailing[number(rule)])});
  }
  if (!cuts.empty()) out << "\nTrailing contexts\n";
  write_table(out, "<<", cuts);
  write_lifted_keywords(out, subject);

  const TableSizes sizes = table_sizes(tables);
  std::vector<std::vector<std::string>> rows = {
      {"with a column per byte", std::to_string(sizes.by_byte)},
      {"with a column per class", std::to_string(sizes.by_class)},
      {"packed", std::to_string(sizes.packed)}};
  if (const std::size_t all = table_bytes(subject.scanner); all != sizes.packed) {
    rows.push_back({subject.spec.uses_reject ? "packed, with the lists for REJECT"
                                             : "packed, with the reserved words",
                    std::to_string(all)});
  }
  out << "\nBytes\n";
  write_table(out, "<>", rows);
}

Json tables_json(const Subject& subject) {
  const PackedTables& tables = subject.scanner.tables;
  Json rows = Json::lines();
  for (const std::uint32_t state : shown_rows(subject)) {
    rows.add(Json::object({{"id", shown_entry(state)},
                           {"accept", tables.accept[state]},
                           {"offset", tables.row_offset[state]},
                           {"fallback", shown_entry(tables.fallback[state])}}));
  }
  Json target = Json::array();
  Json check = Json::array();
  for (std::size_t slot = 0; slot < tables.check.size(); ++slot) {
    target.add(shown_entry(tables.target[slot]));
    check.add(tables.check[slot] < tables.classes.count ? Json(tables.check[slot]) : Json(-1));
  }
  const TableSizes sizes = table_sizes(tables);
  const auto start_of = [&](Entry entry) { return Json(shown_number(start_state(tables, entry))); };
  Json dump = Json::object({{"class_of", Json::array_of(tables.classes.of)},
                            {"starts", starts_json(subject, start_of)},
                            {"rows", rows},
                            {"target", target},
                            {"check", check},
                            {"cuts", cuts_json(subject)},
                            {"keywords", keywords_json(subject)},
                            {"bytes", Json::object({{"by_byte", sizes.by_byte},
                                                    {"by_class", sizes.by_class},
                                                    {"packed", sizes.packed},
                                                    {"total", table_bytes(subject.scanner)}})}});
  if (tables.classes.has_end) dump.add("end_class", tables.classes.count - 1);
  return dump;
}

}  // namespace lexgen

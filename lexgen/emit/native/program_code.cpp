#include "lexgen/emit/native/program_code.hpp"

#include <algorithm>
#include <string>

#include "lexgen/emit/direct_code.hpp"
#include "lexgen/emit/native/field_code.hpp"
#include "lexgen/emit/native/group_code.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/program.hpp"
#include "lexgen/tables/lanes/row_differences.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

/// Null if no rule uses them.
const EscapeTables* used_escapes(const Scanner& scanner) {
  const auto decodes = [](const runtime::Action& list) { return list.does(runtime::kUsesEscapes); };
  const bool are_used = std::ranges::any_of(scanner.actions.actions, decodes) ||
                        std::ranges::any_of(scanner.actions.alternatives, decodes);
  return scanner.escapes && are_used ? &*scanner.escapes : nullptr;
}

void write_escapes(CodeWriter& out, const EscapeTables& escapes) {
  Scanner automaton;
  automaton.tables = escapes.tables;
  out.line("namespace escapes {{\n");
  write_tables(out, automaton, "inline constexpr");
  out.open("struct Escapes {{");
  out.line("static constexpr bool has_cuts = {};", !escapes.tables.trailing.empty());
  write_items(out, "static constexpr EscapeBlock blocks", escapes.blocks);
  write_items(out, "static constexpr Replacement replacements", escapes.replacements);
  out.line("static const yy_tables& tables() {{ return yy_automaton; }}");
  out.line("static const EscapeBlock& block(uint32_t index) {{ return blocks[index]; }}");
  out.line("static const Replacement& replacement(uint32_t rule) {{ return replacements[rule]; }}");
  write_group_finder(out, "find_value", escapes.values);
  out.close("};");
  out.line("\n}}  // namespace escapes\n");
}

void write_keyword_hosts(CodeWriter& out, const std::vector<RuleId>& hosts) {
  std::string test;
  for (const RuleId host : hosts)
    test += fmt::format("{}rule == {}", test.empty() ? "" : " || ", number(host));
  out.line("static constexpr bool hosts_keywords(uint32_t rule) {{ return {}; }}", test);
}

void write_lane_entries(CodeWriter& out, const LaneTable& table) {
  const RowDifferences packed = pack_rows(table.entries, table.classes.count);
  out.array(fmt::format("static constexpr {} lane_rows", unsigned_type(element_width(packed.rows))),
            packed.rows);
  out.array("static constexpr uint32_t lane_values", packed.dictionary);
  out.open("static const uint32_t* lane_entries() {{");
  out.line("static uint32_t room[{}];", table.entries.size());
  out.line(
      "static const uint32_t* const entries = unpack_rows(lane_rows, lane_values, {}, {}, room);",
      table.rows(), table.classes.count);
  out.line("return entries;");
  out.close();
}

void write_group_members(CodeWriter& out, const GroupPlans& groups) {
  out.array(
      fmt::format("static constexpr {} group_plans", unsigned_type(element_width(groups.chosen))),
      groups.chosen);
  write_group_finder(out, "run_group_plan", groups);
  out.open("static void find_groups(uint32_t tag, std::string_view text, std::size_t* marks) {{");
  out.line("if (tag < {}) run_group_plan(group_plans[tag], text, marks);", groups.chosen.size());
  out.close();
}

/// runtime/native/routines.hpp says what it has.
void write_grammar(CodeWriter& out, const Spec& spec, const Scanner& scanner) {
  const ActionTable& actions = scanner.actions;
  out.open("struct Grammar {{");
  out.line("using Kind = Vocabulary::Kind;");
  out.line("using Tables = yy_tables;");
  out.line("static constexpr Features features = {:#x};", program_features(spec, scanner));
  out.line("static constexpr Grammar of(const Program& /*program*/) {{ return {{}}; }}");
  out.line("static constexpr const Tables& tables() {{ return yy_automaton; }}");
  out.line("static constexpr const Screening& screening() {{ return yy_screening; }}");
  out.line(
      "static inline uint32_t direct(uint32_t&, bool, const Byte**, const Byte**, const Byte*, "
      "bool, BackUpAllowance*);");
  if (!scanner.keywords.hosts.empty()) write_keyword_hosts(out, scanner.keywords.hosts);
  if (scanner.lanes) write_lane_entries(out, scanner.lanes->table);
  if (!spec.groups.empty()) write_group_members(out, actions.groups);
  if (!actions.values.plans.empty()) write_group_finder(out, "find_value", actions.values);
  if (used_escapes(scanner) != nullptr) {
    out.open("static Value decode(uint32_t block, std::string_view text, StringPool& pool) {{");
    out.line("return decode_escapes(escapes::Escapes(), block, text, pool);");
    out.close();
  }
  out.close("};");
}

/// What Screening::accept() does to the mode, as a statement.
std::string mode_change(const ActionTable& actions, std::uint32_t rule) {
  const runtime::Screening screening = actions.screening();
  const std::uint32_t tag = actions.tags[rule];
  const bool sets_context =
      screening.has_contexts() && tag != runtime::kSkipTag && tag < actions.kind_count;
  const bool begins = actions.begins[rule] != 0;
  if (!sets_context && !begins) return "";
  std::uint32_t mode = 0;
  screening.accept(rule, mode);
  std::string kept;
  if (!begins && screening.condition_count != 1)
    kept = fmt::format(" + yy_condition % {}", screening.condition_count);
  if (!sets_context && screening.has_contexts()) {
    kept = fmt::format(" + yy_condition / {0} * {0}", screening.condition_count);
  }
  return fmt::format("yy_condition = {}{};", mode, kept);
}

/// Returns tags, passes over skipped matches, and begins conditions.
void write_native_direct(CodeWriter& out, const Spec& spec, const Scanner& scanner) {
  const ActionTable& actions = scanner.actions;
  const auto accept = [&](RuleId rule) {
    const std::uint32_t id = number(rule);
    DirectExit exit;
    if (std::ranges::binary_search(scanner.keywords.hosts, rule)) {
      exit.result = fmt::format(
          "TableEngine<Grammar>::sift({}, *yy_begin, yy_p, yy_limit, yy_condition)", id);
      return exit;
    }
    exit.first = mode_change(actions, id);
    if (spec.rule(rule).pattern.tail) {
      exit.first = fmt::format(
          "yy_p = TableEngine<Grammar>::cut({{}}, {}, *yy_begin, distance(*yy_begin, yy_p), "
          "yy_limit);",
          id);
    }
    if (actions.tags[id] != runtime::kSkipTag) exit.result = std::to_string(actions.tags[id]);
    return exit;
  };
  if (scanner.direct.skips()) out.verbatim(RuntimeText().take("runtime/core/skip.h"));
  out.line("inline constexpr int yy_long_back_up = CoreBase::yy_long_back_up;");
  out.line("inline constexpr auto& yy_step = Core<yy_tables>::yy_step;");
  out.blank_line();
  out.line(
      "[[gnu::always_inline]] inline uint32_t Grammar::direct(uint32_t& yy_condition, bool "
      "yy_at_line_start,");
  out.open(
      "    const Byte** yy_begin, const Byte** yy_end, const Byte* yy_limit, bool yy_is_last,"
      " [[maybe_unused]] BackUpAllowance* yy_back_ups) {{");
  write_direct_body(out, spec, scanner, accept, runtime::kErrorTag);
  out.close();
}

}  // namespace

runtime::Features program_features(const Spec& spec, const Scanner& scanner) {
  return spec_features(spec, scanner, scanner.actions) | runtime::kDirectCode |
         lane_features(spec, scanner);
}

std::vector<std::string_view> program_files(const Scanner& scanner) {
  const EscapeTables* escapes = used_escapes(scanner);
  std::vector<std::string_view> files = {"runtime/native/routines.hpp"};
  if (scanner.lanes) files.emplace_back("runtime/native/lanes/packed_rows.hpp");
  if (escapes != nullptr) files.emplace_back("runtime/native/values/escapes.hpp");
  if (needs_group_search(scanner.actions.groups) || needs_group_search(scanner.actions.values) ||
      (escapes != nullptr && needs_group_search(escapes->values))) {
    files.emplace_back("runtime/native/values/group_search.hpp");
  }
  return files;
}

void write_program(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_whole) {
  const EscapeTables* escapes = used_escapes(scanner);
  write_tables(out, scanner, "inline constexpr");
  if (escapes != nullptr) write_escapes(out, *escapes);
  scanner.actions.describe(StructWriter(out, "Screening", "yy_screening"));
  if (scanner.lanes) {
    LaneDescription(*scanner.lanes, scanner.actions)
        .describe(StructWriter(out, "LaneTables", "yy_lanes"));
  }
  write_grammar(out, spec, scanner);
  out.blank_line();
  write_native_direct(out, spec, scanner);
  out.blank_line();

  const std::string_view specifier = is_whole ? "inline " : "";
  out.open("{}Program Vocabulary::program = {{", is_whole ? "inline constexpr " : "const ");
  out.line("Grammar::features, yy_screening, {}, {}, routines_of<Grammar, {}>()",
           escapes != nullptr ? "escapes::Escapes::blocks" : "nullptr",
           scanner.lanes ? "&yy_lanes" : "nullptr", is_whole);
  out.close("};");
  if (spec.groups.empty()) return;
  out.blank_line();
  out.open(
      "{}void Vocabulary::find_groups(uint32_t tag, std::string_view text, std::size_t* marks) {{",
      specifier);
  out.line("Grammar::find_groups(tag, text, marks);");
  out.close();
}

}  // namespace lexgen

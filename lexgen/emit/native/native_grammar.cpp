#include "lexgen/emit/native/native_grammar.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "lexgen/emit/direct_code.hpp"
#include "lexgen/emit/native/lane_code.hpp"
#include "lexgen/emit/native/macro_shield.hpp"
#include "lexgen/emit/native/value_code.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

void write_enum(CodeWriter& out, std::string_view name, std::size_t largest,
                std::vector<std::string> names) {
  const MacroShield shield = MacroShield::for_names(names);
  for (std::string& word : names) word += ',';
  shield.raise(out);
  out.open("enum class {} : {} {{", name, unsigned_type(width_of(largest)));
  out.words(names);
  out.close("};");
  shield.lower(out);
}

template <class Values>
void write_array(CodeWriter& out, std::string_view name, const Values& values) {
  std::vector<std::uint32_t> numbers;
  numbers.reserve(values.size());
  for (const auto value : values) numbers.push_back(static_cast<std::uint32_t>(value));
  if (numbers.empty()) numbers.push_back(0);
  out.array(fmt::format("static constexpr {} {}", unsigned_type(sizeof values[0]), name), numbers);
}

void write_names(CodeWriter& out, const Spec& spec, const ActionTable& actions) {
  std::vector<std::string> conditions;
  conditions.reserve(spec.conditions.size());
  for (const Condition& condition : spec.conditions) conditions.push_back(condition.name);
  // GCC takes a kind such as Byte for a shadow of the runtime's type, though its enum is scoped.
  out.verbatim(
      "#ifdef __GNUC__\n#pragma GCC diagnostic push\n"
      "#pragma GCC diagnostic ignored \"-Wshadow\"\n#endif\n");
  write_enum(out, "Kind", actions.tag_count() - 1, spec.kinds);
  // Runs keep their modes in this type.
  write_enum(out, "Condition", actions.end_tags.size(), conditions);
  write_enum(out, "Channel", spec.channels.size(), spec.channels);
  if (!spec.groups.empty()) write_enum(out, "Group", spec.groups.size(), spec.groups);
  out.verbatim("#ifdef __GNUC__\n#pragma GCC diagnostic pop\n#endif\n");
  out.line("static constexpr uint32_t kind_count = {};", spec.kinds.size());

  std::vector<std::string> literals;
  literals.reserve(spec.kinds.size());
  for (const std::string& kind : spec.kinds) literals.push_back(c_string_literal(kind) + ',');
  out.open("static constexpr const char* kind_names[] = {{");
  out.words(literals);
  out.close("};");
}

void write_features(CodeWriter& out, const Spec& spec, const Scanner& scanner) {
  const auto use = [&](std::string_view feature, bool is_used) {
    if (is_used) out.line("used.{} = true;", feature);
  };
  const ActionTable& table = scanner.actions;
  const auto any_action = [&](auto test) { return std::ranges::any_of(table.actions, test); };
  const auto converts = [&](runtime::Convert conversion) {
    return any_action([&](const runtime::Action& action) { return action.convert == conversion; });
  };
  out.open("static constexpr Features features = [] {{");
  out.line("Features used;");
  use("has_line_starts",
      std::ranges::any_of(spec.rules, [](const Rule& rule) { return rule.pattern.line_start; }));
  use("has_any_newline", table.text.is_cr_a_line_end);
  use("has_trailing_context", !scanner.tables.trailing.empty());
  use("has_keywords", !scanner.keywords.slots.empty());
  use("has_conditions", table.end_tags.size() > 1);
  use("has_contexts", table.screening().has_contexts());
  use("has_begins", std::ranges::max(table.begins) != 0);
  use("has_end_rules", !spec.end_rules.empty());
  use("has_decoder", table.text.detects_encoding);
  use("has_actions", !table.actions.empty());
  use("has_changes", !table.changes.empty());
  use("has_delimiters", !table.delimiters.empty());
  use("has_pieces", any_action([](const runtime::Action& action) { return action.is_piece; }));
  use("has_channels", !spec.channels.empty());
  use("has_integers", converts(runtime::Convert::Integer));
  use("has_reals", converts(runtime::Convert::Real));
  use("has_strings", converts(runtime::Convert::String));
  use("has_symbols", converts(runtime::Convert::Symbol));
  for (const std::string_view feature : value_features(spec, table)) use(feature, true);
  use("has_code", !table.code.empty());
  use("has_direct", true);
  use("has_lanes", scanner.lanes.has_value());
  use("has_registers", scanner.lanes && scanner.lanes->registers);
  use("has_register_keywords", scanner.lanes && scanner.lanes->register_keywords);
  use("has_mode_pass", scanner.lanes && scanner.lanes->events.need_modes());
  use("chooses_engine", spec.options.engine == Engine::Auto);
  out.line("return used;");
  out.close("}();");
}

void write_delimiters(CodeWriter& out, const ActionTable& table) {
  out.open("static constexpr Delimiter delimiters[] = {{");
  for (const auto& [open, first_piece, end_piece] : table.delimiters) {
    out.line("{{{}, {}, {}}},", view_literal(open), first_piece, end_piece);
  }
  out.close("};");
  out.open("static constexpr CloserPiece closer_pieces[] = {{");
  for (const auto& [text, group] : table.closer_pieces) {
    out.line("{{{}, {}}},", view_literal(text), group);
  }
  out.close("};");
}

void write_screening(CodeWriter& out, const Spec& spec, const ActionTable& table) {
  constexpr std::array kConversions = {"Nothing", "Integer", "Real", "String", "Symbol"};
  constexpr std::array kColumns = {"Bytes", "Characters", "Utf16"};
  out.open("static constexpr Action actions[] = {{");
  for (const runtime::Action& action : table.actions) {
    out.line("{{{}, Convert::{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}}},  // {}", action.kind,
             kConversions[static_cast<std::size_t>(action.convert)], action.base, action.channel,
             action.code, action.first_change, action.end_change, action.pops, action.delimiter,
             action.is_piece, action.completes, view_literal(action.message),
             value_form_code(action.form),
             action.kind == runtime::kSkipTag ? "skip" : spec.kinds[action.kind]);
  }
  if (table.actions.empty()) out.line("{{}},");
  out.close("};");
  const bool has_contexts = table.screening().has_contexts();
  if (has_contexts) write_array(out, "contexts", table.contexts);
  if (!table.keywords_off.empty()) write_array(out, "keywords_off", table.keywords_off);
  write_array(out, "tags", table.tags);
  write_array(out, "begins", table.begins);
  write_array(out, "end_tags", table.end_tags);
  write_array(out, "changes", table.changes);
  write_array(out, "after_pop", table.after_pop);
  if (!table.delimiters.empty()) write_delimiters(out, table);
  const runtime::TextRules& text = table.text;
  out.open("static constexpr Screening kScreening = {{");
  out.line("{{{}, {}, TextRules::Columns::{}, {}, {}, {}}},", text.is_unicode, text.skips_mark,
           kColumns[static_cast<std::size_t>(text.columns)], text.tab, text.is_cr_a_line_end,
           text.detects_encoding);
  out.line("kind_count, {}, {}, {}, {}, {},", table.actions.size(), spec.conditions.size(),
           table.end_tags.size(), has_contexts ? "contexts" : "nullptr",
           table.keywords_off.empty() ? "nullptr" : "keywords_off");
  out.line("actions, tags, begins, end_tags, changes, after_pop, {},",
           table.delimiters.empty() ? "nullptr, nullptr" : "delimiters, closer_pieces");
  out.close("};");
  out.line("static constexpr const Screening& screening() {{ return kScreening; }}");
}

void write_keyword_hosts(CodeWriter& out, const std::vector<RuleId>& hosts) {
  std::string test;
  for (const RuleId host : hosts)
    test += fmt::format("{}rule == {}", test.empty() ? "" : " || ", number(host));
  out.line("static constexpr bool hosts_keywords(uint32_t rule) {{ return {}; }}", test);
}

/// Returns tags, passes over skipped matches, and begins conditions.
void write_native_direct(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                         const ActionTable& actions, std::string_view specifiers) {
  const auto accept = [&](RuleId rule) {
    const std::uint32_t id = number(rule);
    DirectExit exit;
    if (std::ranges::binary_search(scanner.keywords.hosts, rule)) {
      exit.result = fmt::format(
          "Engines<Grammar>::look_up({{}}, {}, *yy_begin, yy_p, yy_limit, yy_condition)", id);
      return exit;
    }
    if (actions.screening().has_contexts() && actions.tags[id] < actions.kind_count) {
      exit.first = fmt::format("Grammar::screening().accept({}, yy_condition);", id);
    } else if (actions.begins[id] != 0) {
      exit.first = fmt::format("yy_condition = {};", actions.begins[id] - 1);
    }
    if (spec.rule(rule).pattern.tail)
      exit.first = fmt::format(
          "yy_p = Engines<Grammar>::cut({{}}, {}, *yy_begin, distance(*yy_begin, yy_p), "
          "yy_limit);",
          id);
    if (actions.tags[id] != runtime::kSkipTag) exit.result = std::to_string(actions.tags[id]);
    return exit;
  };
  out.line("inline constexpr int yy_long_back_up = Core<yy_tables>::yy_long_back_up;");
  out.line("inline constexpr auto& yy_step = Core<yy_tables>::yy_step;");
  out.blank_line();
  out.line("{}uint32_t Vocabulary::direct(uint32_t& yy_condition, bool yy_at_line_start,",
           specifiers);
  out.open(
      "    const Byte** yy_begin, const Byte** yy_end, const Byte* yy_limit, bool yy_is_last) {{");
  write_direct_body(out, spec, scanner, accept, runtime::kErrorTag);
  out.close();
}

}  // namespace

void write_vocabulary(CodeWriter& out, const Spec& spec, const Scanner& scanner) {
  out.line("using std::uint8_t, std::uint16_t, std::uint32_t;");
  out.blank_line();
  out.open("struct Vocabulary {{");
  write_names(out, spec, scanner.actions);
  out.blank_line();
  write_features(out, spec, scanner);
  out.blank_line();
  out.line(
      "static uint32_t direct(uint32_t&, bool, const Byte**, const Byte**, const Byte*, bool);");
  if (!spec.groups.empty()) write_group_members(out, spec, scanner.actions);
  out.line("struct Grammar;");
  out.close("};");
  if (!spec.groups.empty()) return;
  out.line("template <>");
  out.line("inline constexpr bool kHasGroups<Vocabulary::Kind> = false;");
}

void write_grammar(CodeWriter& out, const Spec& spec, const Scanner& scanner, bool is_inline) {
  write_tables(out, scanner, "inline constexpr");
  write_escapes(out, scanner);
  out.open("struct Vocabulary::Grammar : Vocabulary {{");
  out.line("using Tables = yy_tables;");
  out.line("static constexpr const Tables& tables() {{ return yy_automaton; }}");
  if (!scanner.keywords.hosts.empty()) write_keyword_hosts(out, scanner.keywords.hosts);
  out.blank_line();
  write_screening(out, spec, scanner.actions);
  write_value_members(out, scanner);
  out.blank_line();
  if (scanner.lanes) write_lanes(out, *scanner.lanes);
  out.close("};");
  out.blank_line();
  out.verbatim(RuntimeText().take("runtime/core/skip.h"));
  write_native_direct(out, spec, scanner, scanner.actions,
                      is_inline ? "[[gnu::always_inline]] inline " : "");
}

}  // namespace lexgen

#include "lexgen/emit/native/native_grammar.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <vector>

#include "lexgen/emit/direct_code.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

/// No list can hold every macro of every platform, so names that look like one are shielded.
void write_enum(CodeWriter& out, std::string_view name, std::size_t largest,
                std::vector<std::string> names) {
  std::vector<std::string> capitals = names;
  std::erase_if(capitals, [](const std::string& word) {
    return word.find_first_of("abcdefghijklmnopqrstuvwxyz") != std::string::npos;
  });
  for (const std::string& word : capitals) {
    out.outdented_line(fmt::format("#pragma push_macro(\"{0}\")\n#undef {0}", word));
  }
  for (std::string& word : names) word += ',';
  out.open("enum class {} : {} {{", name, unsigned_type(width_of(largest)));
  out.words(names);
  out.close("};");
  for (const std::string& word : capitals) {
    out.outdented_line(fmt::format("#pragma pop_macro(\"{}\")", word));
  }
}

void write_constant(CodeWriter& out, std::string_view name, std::size_t value) {
  out.line("static constexpr uint32_t {} = {};", name, value);
}

void write_flag(CodeWriter& out, std::string_view name, bool value) {
  out.line("static constexpr bool {} = {};", name, value);
}

template <class Values>
void write_array(CodeWriter& out, std::string_view name, const Values& values) {
  std::vector<std::uint32_t> numbers;
  numbers.reserve(values.size());
  for (const auto value : values) numbers.push_back(static_cast<std::uint32_t>(value));
  if (numbers.empty()) numbers.push_back(0);
  out.array(fmt::format("static constexpr {} {}", unsigned_type(element_width(numbers)), name),
            numbers);
}

void write_names(CodeWriter& out, const Spec& spec, std::size_t tag_count) {
  std::vector<std::string> conditions;
  conditions.reserve(spec.conditions.size());
  for (const Condition& condition : spec.conditions) conditions.push_back(condition.name);
  write_enum(out, "Kind", tag_count - 1, spec.kinds);
  write_enum(out, "Condition", conditions.size(), conditions);
  write_enum(out, "Channel", spec.channels.size(), spec.channels);
  write_constant(out, "kind_count", spec.kinds.size());
  write_constant(out, "condition_count", conditions.size());
  write_constant(out, "channel_count", spec.channels.size());

  std::vector<std::string> literals;
  literals.reserve(spec.kinds.size());
  for (const std::string& kind : spec.kinds) literals.push_back(c_string_literal(kind) + ',');
  out.open("static constexpr const char* kind_names[] = {{");
  out.words(literals);
  out.close("};");
}

void write_features(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                    const ActionTable& actions) {
  const bool has_trailing_context = !scanner.tables.trailing.empty();
  const EngineChoice& choice = scanner.choice;
  write_flag(out, "is_unicode", spec.options.unicode);
  write_flag(out, "is_observed", false);
  write_flag(out, "has_line_starts", std::ranges::any_of(spec.rules, [](const Rule& rule) {
               return rule.pattern.line_start;
             }));
  write_flag(out, "has_trailing_context", has_trailing_context);
  write_flag(out, "has_keywords", !scanner.keywords.slots.empty());
  write_flag(out, "has_actions", !actions.actions.empty());
  const auto converts = [&](runtime::Convert conversion) {
    return std::ranges::count(actions.actions, conversion, &runtime::Action::convert) != 0;
  };
  write_flag(out, "has_integers", converts(runtime::Convert::Integer));
  write_flag(out, "has_reals", converts(runtime::Convert::Real));
  write_flag(out, "has_strings", converts(runtime::Convert::String));
  write_flag(out, "has_symbols", converts(runtime::Convert::Symbol));
  write_flag(out, "has_begins", std::ranges::max(actions.begins) != 0);
  write_flag(out, "has_end_rules", !spec.end_rules.empty());
  write_flag(out, "has_code", !actions.code.empty());
  write_flag(out, "may_stall", has_trailing_context || !actions.code.empty());
  write_flag(out, "has_direct", choice.has_direct);
  write_flag(out, "has_lanes", choice.engine == Engine::Lanes);
  write_flag(out, "chooses_engine", choice.has_direct && spec.options.engine == Engine::Auto);
}

void write_actions(CodeWriter& out, const Spec& spec, const ActionTable& table) {
  constexpr std::array kConversions = {"Nothing", "Integer", "Real", "String", "Symbol"};
  write_array(out, "tags", table.tags);
  write_array(out, "begins", table.begins);
  write_array(out, "end_tags", table.end_tags);
  write_array(out, "changes", table.changes);
  write_array(out, "after_pop", table.after_pop);
  out.open("static constexpr Action actions[] = {{");
  for (const runtime::Action& action : table.actions) {
    out.line("{{{}, Convert::{}, {}, {}, {}, {}, {}, {{{}, {}}}}},  // {}", action.kind,
             kConversions[static_cast<std::size_t>(action.convert)], action.base, action.channel,
             action.code, action.first_change, action.end_change, c_string_literal(action.message),
             action.message.size(),
             action.kind == runtime::kSkipTag ? "skip" : spec.kinds[action.kind]);
  }
  if (table.actions.empty()) out.line("{{}},");
  out.close("};");
}

void write_keyword_hosts(CodeWriter& out, const std::vector<RuleId>& hosts) {
  std::string test;
  for (const RuleId host : hosts)
    test += fmt::format("{}rule == {}", test.empty() ? "" : " || ", number(host));
  out.line("static constexpr bool hosts_keywords(uint32_t rule) {{ return {}; }}", test);
}

/// One member of an aggregate, without the zeros at its end.
void write_bytes(CodeWriter& out, std::string_view name, std::span<const std::uint8_t> bytes) {
  std::vector<std::string> words = {fmt::format("/* {} */ {{", name)};
  for (const std::uint8_t byte : bytes) words.push_back(std::to_string(byte) + ',');
  while (words.back() == "0,") words.pop_back();
  words.emplace_back("},");
  out.words(words);
}

void write_register_table(CodeWriter& out, const runtime::RegisterTable& table) {
  out.open("static constexpr RegisterTable register_table = {{");
  write_bytes(out, "classes", table.classes);
  write_bytes(out, "class_sets", table.class_sets);
  write_bytes(out, "checks", std::span(table.checks).first(table.size));
  write_bytes(out, "targets", table.targets);
  write_bytes(out, "state_sets", table.state_sets);
  write_bytes(out, "defaults", table.defaults);
  write_bytes(out, "events", table.events);
  write_bytes(out, "restart_offsets", table.restart_offsets);
  write_bytes(out, "restarts", table.restarts);
  write_bytes(out, "starts", table.starts);
  out.line("/* size */ {}, /* is_ascii_only */ {},", table.size, table.is_ascii_only);
  out.close("};");
}

void write_keyword_columns(CodeWriter& out, const runtime::KeywordColumns& table) {
  out.open("static constexpr KeywordColumns register_keywords = {{");
  write_bytes(out, "plain_events", table.plain_events);
  write_bytes(out, "codes", table.codes);
  write_bytes(out, "displacements", table.displacements);
  write_bytes(out, "host_events", table.host_events);
  write_bytes(out, "events", table.events);
  out.open("{{{{");
  for (std::size_t i = 0; i < table.width; ++i) {
    write_bytes(out, fmt::format("column {}", i), table.columns[i]);
  }
  out.close("}},");
  out.line("/* width */ {},", table.width);
  out.close("};");
}

void write_lanes(CodeWriter& out, const LanePlan& lanes, const ActionTable& actions) {
  const auto& [events, table, registers, keywords] = lanes;
  out.line("static const uint32_t lane_entries[{}];", table.entries.size());
  write_constant(out, "lane_width", table.classes.count);
  write_constant(out, "lane_rows", table.rows());
  write_array(out, "lane_classes", table.classes.of);
  write_array(out, "lane_starts", table.starts);
  write_flag(out, "lanes_lack_keywords", table.lacks_keywords);
  write_flag(out, "has_registers", registers.has_value());
  if (registers) write_register_table(out, *registers);
  write_flag(out, "has_register_keywords", keywords.has_value());
  if (keywords) write_keyword_columns(out, *keywords);
  write_array(out, "event_tags", events.tags);
  write_array(out, "event_conditions", events.conditions);
  write_array(out, "event_restarts", events.restarts);
  write_constant(out, "first_skip_event", events.first_skip);
  write_flag(out, "events_are_tags", events.are_tags);
  write_constant(out, "first_host_tag", actions.tag_count());
  write_array(out, "lane_hosts", events.hosts);
}

/// Returns tags, passes over skipped matches, and begins conditions.
void write_native_direct(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                         const ActionTable& actions, std::string_view specifiers) {
  const auto accept = [&](RuleId rule) {
    const std::uint32_t id = number(rule);
    DirectExit exit;
    if (actions.begins[id] != 0)
      exit.first = fmt::format("yy_condition = {};", actions.begins[id] - 1);
    if (spec.rule(rule).pattern.tail)
      exit.first = fmt::format("yy_p = Careful<Grammar>::cut({{}}, {}, *yy_begin, yy_p);", id);
    if (actions.tags[id] != runtime::kSkipTag) exit.result = std::to_string(actions.tags[id]);
    if (std::ranges::binary_search(scanner.keywords.hosts, rule)) {
      exit.result =
          fmt::format("Careful<Grammar>::look_up({{}}, {}, *yy_begin, yy_p, yy_limit)", id);
    }
    return exit;
  };
  out.line("inline constexpr int yy_long_back_up = Core<yy_tables>::yy_long_back_up;");
  out.blank_line();
  out.line("{}uint32_t Grammar::direct(uint32_t& yy_condition, bool yy_at_line_start,", specifiers);
  out.open(
      "    const Byte** yy_begin, const Byte** yy_end, const Byte* yy_limit, bool yy_is_last) {{");
  write_direct_body(out, spec, scanner, accept, runtime::kErrorTag);
  out.close();
}

}  // namespace

void write_grammar(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                   const ActionTable& actions) {
  out.open("struct Grammar {{");
  write_names(out, spec,
              actions.tag_count() + (scanner.lanes ? scanner.lanes->events.hosts.size() : 0));
  out.blank_line();
  write_features(out, spec, scanner, actions);
  out.blank_line();
  write_actions(out, spec, actions);
  out.blank_line();
  out.line("using Tables = yy_tables;");
  out.line("static constexpr const Tables& tables() {{ return yy_automaton; }}");
  if (!scanner.keywords.hosts.empty()) write_keyword_hosts(out, scanner.keywords.hosts);
  if (scanner.choice.has_direct)
    out.line(
        "static uint32_t direct(uint32_t&, bool, const Byte**, const Byte**, const Byte*, bool);");
  if (scanner.lanes) write_lanes(out, *scanner.lanes, actions);
  out.close("};");
  out.blank_line();
}

void write_engines(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                   const ActionTable& actions, bool is_inline) {
  if (scanner.choice.has_direct) {
    out.verbatim(RuntimeText().take("runtime/core/skip.h"));
    write_native_direct(out, spec, scanner, actions,
                        is_inline ? "[[gnu::always_inline]] inline " : "");
    out.blank_line();
  }
  if (scanner.lanes) {
    out.array(fmt::format("{}const uint32_t Grammar::lane_entries", is_inline ? "inline " : ""),
              scanner.lanes->table.entries);
  }
}

}  // namespace lexgen

#include "lexgen/emit/native_grammar.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "lexgen/emit/direct_code.hpp"
#include "lexgen/emit/runtime_text.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/tables/width.hpp"

namespace lexgen {
namespace {

void write_enum(CodeWriter& out, std::string_view name, std::size_t largest,
                std::vector<std::string> names) {
  for (std::string& word : names) word += ',';
  out.open("enum class {} : {} {{", name, unsigned_type(width_of(largest)));
  out.words(names);
  out.close("};");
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
  write_flag(
      out, "has_reals",
      std::ranges::count(actions.actions, runtime::Convert::Real, &runtime::Action::convert) != 0);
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

void write_lanes(CodeWriter& out, const LaneTable& lanes, const ActionTable& actions) {
  out.line("static const uint32_t lane_entries[{}];", lanes.entries.size());
  write_constant(out, "lane_width", lanes.classes.count);
  write_constant(out, "lane_rows", lanes.entries.size() / lanes.classes.count);
  write_array(out, "lane_classes", lanes.classes.of);
  write_array(out, "lane_starts", lanes.starts);
  write_array(out, "event_tags", lanes.event_tags);
  write_array(out, "event_conditions", lanes.event_conditions);
  write_array(out, "event_restarts", lanes.event_restarts);
  write_constant(out, "first_skip_event", lanes.first_skip_event);
  write_flag(out, "events_are_tags", lanes.events_are_tags);
  write_flag(out, "lanes_lack_keywords", !lanes.hosts.empty());
  write_constant(out, "first_host_tag", actions.tag_count());
  write_array(out, "lane_hosts", lanes.hosts);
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
  write_names(out, spec, actions.tag_count() + (scanner.lanes ? scanner.lanes->hosts.size() : 0));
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
              scanner.lanes->entries);
  }
}

}  // namespace lexgen

#include "lexgen/emit/native/lane_code.hpp"

#include <span>
#include <string>
#include <vector>

namespace lexgen {
namespace {

void write_words(CodeWriter& out, std::string_view name, std::span<const std::uint32_t> numbers) {
  out.array(fmt::format("static constexpr uint32_t {}", name), numbers);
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
  write_bytes(out, "listed_events", table.listed_events);
  write_bytes(out, "state_sets", table.state_sets);
  write_bytes(out, "defaults", table.defaults);
  write_bytes(out, "events", table.events);
  write_bytes(out, "restart_offsets", table.restart_offsets);
  write_bytes(out, "restarts", table.restarts);
  write_bytes(out, "starts", table.starts);
  out.line("/* size */ {}, /* has_odd_events */ {}, /* is_ascii_only */ {}, /* is_partial */ {},",
           table.size, table.has_odd_events, table.is_ascii_only, table.is_partial);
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

void write_steps(CodeWriter& out, const LaneEvents& events) {
  using runtime::ModeStep;
  write_words(out, "families", events.families);
  std::vector<std::string> steps;
  steps.reserve(events.steps.size());
  for (const ModeStep& step : events.steps) {
    steps.push_back(step.trust == ModeStep::kUnknown
                        ? "{},"
                        : fmt::format("{{{}, {}, {}, {}, {}}},",
                                      step.trust == ModeStep::kSure ? "kSure" : "kUnsure",
                                      step.next_mode, step.mode, step.restart, step.tag));
  }
  out.line("static constexpr auto kSure = ModeStep::kSure, kUnsure = ModeStep::kUnsure;");
  out.open("static constexpr ModeStep mode_steps[] = {{");
  out.words(steps);
  out.close("};");
}

}  // namespace

void write_lanes(CodeWriter& out, const LanePlan& lanes) {
  const auto& [events, table, registers, registers_lack_keywords, keywords] = lanes;
  write_words(out, "lane_entries", table.entries);
  out.array("static constexpr uint8_t lane_classes",
            std::vector<std::uint32_t>(table.classes.of.begin(), table.classes.of.end()));
  write_words(out, "lane_starts", table.starts);
  if (registers) write_register_table(out, *registers);
  if (keywords) write_keyword_columns(out, *keywords);
  write_words(out, "event_tags", events.tags);
  write_words(out, "event_modes", events.modes);
  write_words(out, "event_restarts", events.restarts);
  write_words(out, "event_hosts", events.hosts);
  if (events.need_modes()) write_steps(out, events);
  if (!events.by_length.empty()) {
    out.array("static constexpr uint16_t by_length",
              std::vector<std::uint32_t>(events.by_length.begin(), events.by_length.end()));
  }
  out.open("static constexpr LaneTables kLanes = {{");
  out.line("{{lane_entries, lane_classes, {}, {}}}, lane_starts, {}, {}, {}, {}, {},", table.rows(),
           table.classes.count, table.lacks_keywords, table.has_tentative_events,
           registers ? "&register_table" : "nullptr", registers_lack_keywords,
           keywords ? "&register_keywords" : "nullptr");
  out.line("event_tags, event_modes, event_restarts, event_hosts, {}, {}, {}, {},",
           events.first_host, events.first_skip, events.are_tags,
           events.need_modes() ? "families, mode_steps" : "nullptr, nullptr");
  out.line("{},", events.by_length.empty() ? "nullptr" : "by_length");
  out.close("};");
  out.line("static constexpr const LaneTables& lanes() {{ return kLanes; }}");
}

}  // namespace lexgen

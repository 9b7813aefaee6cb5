// The tables of names that a spec declares, and the ends of lines.
#include "lexgen/spec/parse_state.hpp"

#include <algorithm>
#include <limits>

#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {

ParseState::ParseState(Spec& empty_spec, const Limits& limits, Reporter& faults)
    : spec(empty_spec),
      cursor(spec.source, {0, static_cast<std::uint32_t>(spec.source.text().size())}),
      reporter(faults),
      patterns{spec.source, limits, faults} {
  spec.conditions.push_back({"INITIAL", {}, false});
  conditions.emplace("INITIAL", ConditionId::Initial);
  spec.kinds = {"End", "Error"};
  kinds = {{"End", KindId::End}, {"Error", KindId::Error}};
}

void ParseState::spend_on_copy(const Action& action) {
  constexpr std::size_t kNodesPerList = 16;
  constexpr std::size_t kBytesPerNode = 8;
  const std::size_t end = action.code ? action.code->begin : action.span.end;
  const std::size_t bytes = end - std::min<std::size_t>(end, action.span.begin);
  patterns.spend(kNodesPerList * action.otherwise.size() + bytes / kBytesPerNode);
}

void ParseState::check_size(std::size_t more, Span place) const {
  const std::size_t most = std::min<std::size_t>(patterns.limits.max_spec_bytes,
                                                 std::numeric_limits<std::int32_t>::max());
  if (spec.source.text().size() + more <= most) return;
  throw SpecError(place, over_limit("the size of the spec in bytes is", most, "--max-spec-bytes"));
}

std::string glued_condition_advice(std::string_view directive) {
  return fmt::format("all of {} is the directive; write {} {}, with a blank",
                     quoted_name(directive), directive.substr(0, 2), directive.substr(2));
}

std::optional<ConditionId> ParseState::find_condition(Span name) {
  const std::string_view text = spec.source.text(name);
  if (const auto found = conditions.find(text); found != conditions.end()) return found->second;
  patterns.spend(spec.conditions.size());
  std::vector<std::string> names;
  names.reserve(spec.conditions.size());
  for (const Condition& condition : spec.conditions) names.push_back(condition.name);
  std::string message = "undeclared start condition " + quoted_name(text);
  Span place = name;
  std::vector<Note> notes;
  if (const auto glued = glued_conditions.find(text); glued != glued_conditions.end()) {
    place = glued->second;
    message += ": " + glued_condition_advice(spec.source.text(place));
    notes.push_back({"it is used here", name});
  } else {
    message += did_you_mean(text, names);
  }
  if (spec.is_native()) {
    reporter.error(place, message, notes);
  } else {
    reporter.warning("undeclared-condition", place, message, notes);
  }
  return std::nullopt;
}

KindId ParseState::declare_kind(std::string_view name, Span place) {
  const auto [entry, is_new] = kinds.emplace(name, make_id<KindId>(spec.kinds.size()));
  if (is_new) {
    check_cpp_name(name, place, "a token kind");
    spec.kinds.push_back(entry->first);
  }
  return entry->second;
}

std::uint32_t ParseState::declare_channel(Span name) {
  const auto [entry, is_new] =
      channels.emplace(spec.source.text(name), static_cast<std::uint32_t>(spec.channels.size()));
  if (is_new) {
    check_cpp_name(name, "a channel");
    spec.channels.push_back(entry->first);
  }
  return entry->second;
}

void ParseState::check_cpp_name(std::string_view name, Span place, std::string_view role) {
  if (const auto reason = why_not_a_cpp_name(name)) refuse_name(name, place, role, *reason);
}

void ParseState::refuse_name(std::string_view name, Span place, std::string_view role,
                             std::string_view reason) {
  reporter.error(
      place, fmt::format("{} cannot name {}, because it is {}", quoted_name(name), role, reason));
}

void ParseState::skip_comments() {
  for (cursor.skip_blanks(); cursor.at("/*"); cursor.skip_blanks()) {
    const Span opening = cursor.ahead(2);
    cursor.advance(2);
    if (cursor.take_through("*/")) continue;
    reporter.error(opening, "this comment is not closed");
    cursor.skip_to_line_end();
  }
  if (cursor.at("//")) cursor.skip_to_line_end();
}

void ParseState::finish_line(std::string_view after) {
  skip_comments();
  if (!cursor.at_line_end()) {
    const std::string_view rest = cursor.rest_of_line();
    reporter.error(cursor.ahead(rest.size()),
                   fmt::format("unexpected {} after {}", quoted_name(rest), after));
  }
  cursor.skip_line();
}

}  // namespace lexgen

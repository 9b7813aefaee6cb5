// The names that users give to formats and conditions.
#include "lexgen/inspect/request.hpp"

#include <string>
#include <vector>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {

std::size_t index_of_name(std::string_view what, std::string_view name,
                          std::span<const std::string> names) {
  constexpr std::size_t kMostListed = 10;
  std::string listed;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index] == name) return index;
    listed += (index == 0 ? "; choose from " : ", ") + names[index];
  }
  std::string help = did_you_mean(name, names);
  if (help.empty() && names.size() <= kMostListed) help = listed;
  throw RequestError("unknown " + std::string(what) + ' ' + quoted_name(name) + help);
}

Format format_named(std::string_view name) {
  const std::vector<std::string> names = {"text", "json", "dot", "html"};
  return make_id<Format>(index_of_name("format", name, names));
}

ConditionId condition_named(const Spec& spec, std::string_view name) {
  std::vector<std::string> names;
  names.reserve(spec.conditions.size());
  for (const Condition& condition : spec.conditions) names.push_back(condition.name);
  return make_id<ConditionId>(index_of_name("start condition", name, names));
}

void require_text_or_json(std::string_view flag, Format format) {
  if (format == Format::Text || format == Format::Json) return;
  throw RequestError(std::string(flag) + " has only the formats text and json");
}

}  // namespace lexgen

#include "lexgen/analysis/unjudged_words.hpp"

#include <algorithm>
#include <string_view>

namespace lexgen {

bool note_unjudged_words(const Spec& first, const Spec& second, std::vector<std::string>& gaps) {
  const auto note = [&](std::string_view gap, const auto& holds) {
    const auto in_spec = [&](const Spec& spec) {
      return std::ranges::any_of(spec.rules, [&](const Rule& rule) { return holds(spec, rule); });
    };
    if (in_spec(first) || in_spec(second)) gaps.emplace_back(gap);
  };
  const std::size_t before = gaps.size();
  note("where until and nested end their tokens",
       [](const Spec&, const Rule& rule) { return rule.action.words.has_delimiter(); });
  note("the tokens that continue makes of pieces",
       [](const Spec&, const Rule& rule) { return rule.action.words.continues; });
  note("matches of {end}", [](const Spec&, const Rule& rule) { return rule.pattern.has_end(); });
  note("^ after a carriage return", [](const Spec& spec, const Rule& rule) {
    return spec.options.native.any_newline && rule.pattern.line_start;
  });
  const bool may_change_tokens = gaps.size() != before;
  note("groups, and values that are read from one",
       [](const Spec&, const Rule& rule) { return !rule.pattern.head.groups.empty(); });
  note("what %escapes decode", [](const Spec&, const Rule& rule) {
    return rule.action.words.decoding == Decoding::Escapes;
  });
  return may_change_tokens;
}

}  // namespace lexgen

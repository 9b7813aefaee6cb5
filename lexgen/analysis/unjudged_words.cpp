#include "lexgen/analysis/unjudged_words.hpp"

#include <algorithm>
#include <string_view>

#include "lexgen/spec/modes.hpp"

namespace lexgen {
namespace {

/// Whether other rules apply after a rule's value word has failed than after it has not.
bool may_fail_into_other_mode(const Spec& spec) {
  const Modes modes(spec);
  if (modes.size() == spec.conditions.size()) return false;
  return std::ranges::any_of(spec.rules, [&](const Rule& rule) {
    const ScreenerWords& words = rule.action.words;
    const bool may_fail = words.conversion == Conversion::Integer ||
                          words.conversion == Conversion::Real || words.decoding == Decoding::C ||
                          words.decoding == Decoding::Escapes;
    return may_fail &&
           (!words.kind || words.channel ||
            modes.contexts()[number(*words.kind)] != modes.contexts()[number(KindId::Error)]);
  });
}

bool count_places_alike(const NativeOptions& first, const NativeOptions& second) {
  return first.columns == second.columns && first.tab == second.tab &&
         first.any_newline == second.any_newline;
}

}  // namespace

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
  const auto note_action = [&](std::string_view gap, const auto& holds) {
    const auto in_spec = [&](const Spec& spec) {
      return std::ranges::any_of(spec.rules, holds, &Rule::action) ||
             std::ranges::any_of(spec.end_rules, holds, &EndRule::action);
    };
    if (in_spec(first) || in_spec(second)) gaps.emplace_back(gap);
  };
  const auto note_word = [&](std::string_view gap, const auto& holds) {
    note_action(gap,
                [&](const Action& action) { return std::ranges::any_of(action.lists(), holds); });
  };
  note_action("the words after an else",
              [](const Action& action) { return !action.otherwise.empty(); });
  note_word("the text that rescan gives back", &ScreenerWords::rescans);
  note_word("what same, defer and resume do",
            [](const ScreenerWords& words) { return words.same || words.defer; });
  note_word("the tokens of indent",
            [](const ScreenerWords& words) { return words.indent.has_value(); });
  note("matches of {start}",
       [](const Spec&, const Rule& rule) { return rule.pattern.input_start; });
  note("matches of {end}", [](const Spec&, const Rule& rule) { return rule.pattern.has_end(); });
  note("^ after a carriage return", [](const Spec& spec, const Rule& rule) {
    return spec.options.native.any_newline && rule.pattern.line_start;
  });
  if (first.options.native.replaces_ill_formed || second.options.native.replaces_ill_formed) {
    gaps.emplace_back("ill-formed UTF-8 under ill-formed=replace");
  }
  if (may_fail_into_other_mode(first) || may_fail_into_other_mode(second)) {
    gaps.emplace_back("what 'after' makes of a token whose value word fails");
  }
  const bool may_change_tokens = gaps.size() != before;
  note("groups, and values that are read from one",
       [](const Spec&, const Rule& rule) { return !rule.pattern.head.groups.empty(); });
  note("what %escapes decode", [](const Spec&, const Rule& rule) {
    return rule.action.words.decoding == Decoding::Escapes;
  });
  if (!count_places_alike(first.options.native, second.options.native)) {
    gaps.emplace_back("lines and columns, for which the specs have different options");
  }
  return may_change_tokens;
}

}  // namespace lexgen

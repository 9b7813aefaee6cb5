// Finding these faults takes one pass. Only explaining one needs a search, over that rule alone.
#include "lexgen/analysis/rule_warnings.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "lexgen/analysis/overlay.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// By rule number: whether a state that some byte leads to lists the rule.
std::vector<bool> listed_rules(const Spec& spec, const Dfa& dfa) {
  std::vector<char> is_entered(dfa.size());
  for (const StateId target : dfa.transitions) is_entered[number(target)] = 1;
  std::vector<bool> is_listed(spec.rules.size() + 1);
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    if (is_entered[state] == 0) continue;
    for (const RuleId rule : dfa.rules(make_id<StateId>(state))) is_listed[number(rule)] = true;
  }
  return is_listed;
}

bool wins_in_a_loop(const Dfa& dfa, RuleId rule) {
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const std::span<const StateId> row = dfa.row(state);
    if (dfa.winner(state) == rule && std::find(row.begin(), row.end(), state) != row.end()) {
      return true;
    }
  }
  return false;
}

/// The inputs of an overlay, shortest first, that are not empty and that its rule matches.
std::vector<std::uint32_t> matched_inputs(const Overlay& overlay) {
  std::vector<std::uint32_t> inputs;
  for (std::uint32_t input = 0; input < overlay.overlaps.size(); ++input) {
    const Overlap& overlap = overlay.overlaps[input];
    if (overlap.characters != 0 && overlay.part.winner(overlap.part) != RuleId::None) {
      inputs.push_back(input);
    }
  }
  return inputs;
}

}  // namespace

std::vector<RuleId> unmatchable_rules(const Spec& spec, const Dfa& whole) {
  const std::vector<bool> is_listed = listed_rules(spec, whole);
  std::vector<RuleId> rules = all_rules(spec);
  std::erase_if(rules, [&](RuleId rule) { return is_listed[number(rule)]; });
  return rules;
}

bool surely_matches_every_rule(const Spec& spec, const Scanner& scanner) {
  std::vector<bool> is_listed = listed_rules(spec, scanner.minimal);
  for (const KeywordSlot& slot : scanner.keywords.slots) is_listed[number(slot.rule)] = true;
  // Reserved words may take all that a host matches, but not if it matches infinitely much.
  for (const RuleId host : scanner.keywords.hosts) {
    if (!wins_in_a_loop(scanner.minimal, host)) return false;
  }
  return std::find(is_listed.begin() + 1, is_listed.end(), false) == is_listed.end();
}

std::vector<RuleId> rules_after_nothing(const Spec& spec) {
  // Code, or the caller, may give any kind that no rule does.
  std::vector<bool> may_be_last(spec.kinds.size(), true);
  if (std::ranges::none_of(spec.rules,
                           [](const Rule& rule) { return rule.action.code.has_value(); })) {
    const auto mark = [&](bool on_channel) {
      const auto visit = [&](const ScreenerWords& words) {
        if (!words.kind || words.channel.has_value() != on_channel) return;
        may_be_last[number(*words.kind)] = !on_channel;
      };
      for (const Rule& rule : spec.rules) visit(rule.action.words);
      for (const EndRule& rule : spec.end_rules) visit(rule.action.words);
    };
    mark(true);
    mark(false);
  }
  const auto counts = [&](KindId kind) {
    return kind == KindId::Error || (kind != KindId::End && may_be_last[number(kind)]);
  };
  std::vector<RuleId> rules = all_rules(spec);
  std::erase_if(rules, [&](RuleId rule) {
    const std::optional<LastKindTest>& test = spec.rule(rule).action.words.after;
    return !test || test->negated || std::ranges::any_of(test->kinds, counts);
  });
  return rules;
}

Diagnostic explain_after_nothing(const Spec& spec, RuleId rule) {
  const std::optional<LastKindTest>& test = spec.rule(rule).action.words.after;
  const bool is_contradiction = test && test->kinds.empty();
  return {Severity::Warning,
          spec.rule(rule).span,
          fmt::format("rule {} can never match: {}", number(rule),
                      is_contradiction ? "no kind passes all its 'after' and 'not_after'"
                                       : "the token before never has a kind of its 'after'"),
          "unmatchable-rule",
          {{is_contradiction ? "for either of two kinds, write after(A, B)"
                             : "End and the tokens on a channel do not count"}}};
}

Diagnostic explain_unmatchable(const Spec& spec, const Modes& modes, const Dfa& whole, RuleId rule,
                               const Limits& limits) {
  constexpr std::size_t kMostNotes = 3;
  const Overlay overlay = overlay_rule(modes, whole, spec.rule(rule), limits);
  std::vector<Note> notes;
  std::set<RuleId> takers;
  for (const std::uint32_t input : matched_inputs(overlay)) {
    const RuleId taker = whole.winner(overlay.overlaps[input].whole);
    if (!takers.insert(taker).second || takers.size() > kMostNotes) continue;
    const Example example = overlay.inputs.example(input);
    notes.push_back({fmt::format("rule {} takes {}{}", number(taker), quoted_text(example.text),
                                 entry_phrase(spec, example.entry)),
                     spec.rule(taker).span});
  }
  if (takers.size() > kMostNotes) {
    notes.push_back({fmt::format("{} rules in all take some of its text", takers.size())});
  }

  std::string_view reason = "earlier rules take all its text";
  if (takers.size() == 1) reason = "an earlier rule takes all its text";
  if (takers.empty()) {
    reason = overlay.part.accepted.empty() ? "no text fits its pattern"
                                           : "only the empty string fits its pattern";
  }
  return {Severity::Warning, spec.rule(rule).span,
          fmt::format("rule {} can never match: {}", number(rule), reason), "unmatchable-rule",
          std::move(notes)};
}

std::vector<RuleId> empty_rules(const Spec& spec) {
  std::vector<RuleId> rules = all_rules(spec);
  std::erase_if(rules, [&](RuleId id) {
    const Rule& rule = spec.rule(id);
    const bool may_move_on =
        rule.action.code || rule.action.words.after ||
        std::ranges::any_of(rule.action.lists(), [](const ScreenerWords& words) {
          return !words.changes.empty() || words.resumes;
        });
    return (rule.pattern.tail && may_move_on) ||
           !measure_subtrees(rule.pattern.head).back().nullable;
  });
  return rules;
}

Diagnostic explain_empty_match(const Spec& spec, RuleId rule) {
  return {Severity::Warning,
          spec.rule(rule).span,
          fmt::format("rule {} matches the empty string", number(rule)),
          "empty-match",
          {{"an empty match never counts, so the rule applies only to longer text"}}};
}

Diagnostic explain_empty_token(const Spec& spec, const Modes& modes, const Dfa& whole, RuleId rule,
                               const Limits& limits) {
  Rule probe = spec.rule(rule);
  Diagnostic warning{
      Severity::Warning, probe.span,
      fmt::format("rule {} matches the empty string before its trailing context", number(rule)),
      "empty-match"};

  // The token is empty for the matches of the tail that no longer head can begin.
  const Ast tail = made_greedy(std::exchange(probe.pattern.tail, std::nullopt).value_or(Ast{}));
  const Ast longer_head =
      combine(made_greedy(probe.pattern.head), Op::Difference, {tail.encoding, {{}}, {}});
  probe.pattern.head = combine(tail, Op::Difference, combine(longer_head, Op::Concatenate, tail));
  const Overlay overlay = overlay_rule(modes, whole, probe, limits);
  for (const std::uint32_t input : matched_inputs(overlay)) {
    if (whole.winner(overlay.overlaps[input].whole) != rule) continue;
    const Example example = overlay.inputs.example(input);
    warning.notes.push_back(
        {fmt::format("it gives an empty token on {}{}", quoted_text(example.text),
                     entry_phrase(spec, example.entry))});
    break;
  }
  return warning;
}

}  // namespace lexgen

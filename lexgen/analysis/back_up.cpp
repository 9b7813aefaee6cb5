// A scanner backs up when it stops in a state that does not accept, and since the input may end
// anywhere, it can stop in each. So the longest back-up is the longest path through such states,
// and a last rule that matches the inputs which lead to them removes the back-up.
#include "lexgen/analysis/back_up.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "lexgen/analysis/character_view.hpp"
#include "lexgen/analysis/overlay.hpp"
#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/analysis/prefix_pattern.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

bool is_undecided(const Dfa& dfa, StateId state) {
  return state != StateId::Dead && dfa.winner(state) == RuleId::None;
}

/// By state: the bytes that are at stake on entering it straight after a match, if that can be.
std::vector<std::optional<std::size_t>> first_stakes(const Dfa& dfa, Encoding encoding) {
  std::vector<std::optional<std::size_t>> stakes(dfa.size());
  std::set<StateId> starts(dfa.input_starts.begin(), dfa.input_starts.end());
  for (const StartStates& each : dfa.starts) starts.insert({each.elsewhere, each.line_start});
  for (const StateId start : starts) {
    for (const auto& [target, set] : character_edges(dfa, start, encoding)) {
      if (is_undecided(dfa, target)) stakes[number(target)] = 0;
    }
  }
  // A start state that no edge enters accepts only the empty string, which is no match.
  std::vector<bool> is_done(dfa.size());
  for (const StateId entered : dfa.transitions) {
    if (is_done[number(entered)] || dfa.winner(entered) == RuleId::None) continue;
    is_done[number(entered)] = true;
    for (const StateId target : dfa.row(entered)) {
      if (is_undecided(dfa, target)) stakes[number(target)] = 1;
    }
  }
  return stakes;
}

/// What comes before a pattern to make a rule apply wherever `rule` does.
std::string rule_prefix(const Spec& spec, const Rule& rule) {
  std::string names;
  for (const ConditionId condition : rule.conditions) {
    names += (names.empty() ? "" : ",") + spec.conditions[number(condition)].name;
  }
  if (rule.conditions.size() == spec.conditions.size()) names = '*';
  return (spec.conditions.size() == 1 ? "" : '<' + names + '>') +
         (rule.pattern.line_start ? "^" : "") + (rule.pattern.input_start ? "{start}" : "");
}

Diagnostic describe_back_up(const Spec& spec, const Dfa& whole, RuleId rule,
                            const Example& example) {
  std::string_view match(example.text.data(), character_length(example.text, encoding_of(spec)));
  RuleId winner = RuleId::None;
  StateId state = start_state(whole, example.entry);
  for (std::size_t length = 1; length <= example.text.size(); ++length) {
    state = whole.step(state, static_cast<unsigned char>(example.text[length - 1]));
    if (whole.winner(state) == RuleId::None) continue;
    winner = whole.winner(state);
    match = {example.text.data(), length};
  }
  const Note outcome =
      winner == RuleId::None
          ? Note{fmt::format("no rule matches {}", quoted_text(match))}
          : Note{fmt::format("rule {} matches {}", number(winner), quoted_text(match)),
                 spec.rule(winner).span};
  return {
      Severity::Warning,
      spec.rule(rule).span,
      fmt::format("rule {} can fail after {}{}, and the scanner then backs up to {}", number(rule),
                  quoted_text(example.text), entry_phrase(spec, example.entry), quoted_text(match)),
      "back-up",
      {outcome}};
}

}  // namespace

std::optional<std::size_t> longest_back_up(const Dfa& dfa, Encoding encoding) {
  std::vector<std::optional<std::size_t>> stakes = first_stakes(dfa, encoding);
  std::vector<StateId> states;
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    if (stakes[state]) states.push_back(make_id<StateId>(state));
  }
  std::vector<std::size_t> edges_in(dfa.size());
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (const StateId target : dfa.row(states[i])) {
      if (!is_undecided(dfa, target)) continue;
      if (edges_in[number(target)]++ == 0 && !stakes[number(target)]) states.push_back(target);
    }
  }

  // In topological order. The states that it never gets to lie on a cycle or behind one.
  std::vector<StateId> order = states;
  std::erase_if(order, [&](StateId state) { return edges_in[number(state)] != 0; });
  std::size_t longest = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const std::size_t stake = stakes[number(order[i])].value_or(0);
    longest = std::max(longest, stake);
    for (const StateId target : dfa.row(order[i])) {
      if (!is_undecided(dfa, target)) continue;
      stakes[number(target)] = std::max(stakes[number(target)].value_or(0), stake + 1);
      if (--edges_in[number(target)] == 0) order.push_back(target);
    }
  }
  return order.size() == states.size() ? std::optional(longest) : std::nullopt;
}

Diagnostics find_back_ups(const Spec& spec, const Dfa& whole, const Limits& limits) {
  const Encoding encoding = encoding_of(spec);
  const Modes modes(spec);
  Diagnostics found;
  for (std::size_t index = 0; index < spec.rules.size(); ++index) {
    const Rule& rule = spec.rules[index];
    const Overlay overlay = overlay_rule(modes, whole, rule, limits);
    std::optional<Example> example;
    std::set<StateId> failing;
    for (std::uint32_t input = 0; input < overlay.overlaps.size(); ++input) {
      const Overlap& overlap = overlay.overlaps[input];
      // No rule can match a part of a character, so none could remove such a back-up.
      if (overlap.characters < 2 || !is_undecided(whole, overlap.whole) ||
          is_inside_character(overlay.part, overlap.part, encoding)) {
        continue;
      }
      if (!example) example = overlay.inputs.example(input);
      failing.insert(overlap.part);
    }
    if (!example) continue;

    Diagnostic warning = describe_back_up(spec, whole, make_id<RuleId>(index + 1), *example);
    std::optional<std::string> cure =
        pattern_between(overlay.part, start_state(overlay.part, {}), failing, encoding);
    if (!cure) cure = prefix_pattern(rule.pattern);
    warning.notes.push_back({fmt::format(
        "to remove {}, add a last rule for {}{}", cure ? "all its back-ups" : "this back-up",
        rule_prefix(spec, rule), cure.value_or(literal_pattern(example->text, encoding)))});
    found.push_back(std::move(warning));
  }
  return found;
}

}  // namespace lexgen

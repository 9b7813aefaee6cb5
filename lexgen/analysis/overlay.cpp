// The product of two automata, explored breadth-first.
#include "lexgen/analysis/overlay.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "lexgen/analysis/character_view.hpp"
#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/thompson.hpp"

namespace lexgen {

Dfa automaton_of(std::vector<Rule> rules, std::size_t conditions, Accepts accepts,
                 const Limits& limits) {
  Spec spec{Source("", "")};
  spec.conditions.resize(conditions);
  spec.rules = std::move(rules);
  for (Rule& rule : spec.rules) rule.action.words.after.reset();
  return minimize(determinize(thompson(spec, all_rules(spec), limits), accepts, limits));
}

Overlay overlay_rule(const Modes& modes, const Dfa& whole, const Rule& rule, const Limits& limits) {
  const Rule alone{rule.span, rule.pattern, {ConditionId::Initial}, {}};
  Overlay overlay{automaton_of({alone}, 1, Accepts::Winner, limits), {}, {}};
  const Dfa& part = overlay.part;

  std::unordered_set<std::uint64_t> seen;
  const auto add_if_new = [&](const Overlap& overlap) {
    const std::uint64_t pair = number(overlap.whole) * part.size() + number(overlap.part);
    const bool is_new = seen.insert(pair * 3 + overlap.characters).second;
    if (is_new) overlay.overlaps.push_back(overlap);
    return is_new;
  };

  for (const Entry entry : entries_of(modes, modes.of_rule(rule))) {
    const StateId part_start =
        start_state(part, {.line_start = entry.line_start, .input_start = entry.input_start});
    if (add_if_new({start_state(whole, entry), part_start, 0})) overlay.inputs.add_empty(entry);
  }
  const std::vector<unsigned char> alphabet =
      readable_bytes(joint_classes(whole.classes, part.classes));
  for (std::uint32_t input = 0; input < overlay.overlaps.size(); ++input) {
    const Overlap here = overlay.overlaps[input];
    const bool is_inside = is_inside_character(part, here.part, rule.pattern.head.encoding);
    const std::uint32_t characters = std::min(here.characters + (is_inside ? 0 : 1), 2U);
    for (const unsigned char byte : alphabet) {
      const StateId next = part.step(here.part, byte);
      if (next != StateId::Dead && add_if_new({whole.step(here.whole, byte), next, characters})) {
        overlay.inputs.add(input, byte);
      }
    }
    const StateId last = part.step_at_end(here.part);
    if (last != StateId::Dead &&
        add_if_new({whole.step_at_end(here.whole), last, here.characters})) {
      overlay.inputs.add_again(input);
    }
  }
  return overlay;
}

}  // namespace lexgen

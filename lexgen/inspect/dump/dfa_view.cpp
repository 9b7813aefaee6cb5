// The filter walks forwards from a condition's starts, and backwards from a rule's states.
#include "lexgen/inspect/dump/dfa_view.hpp"

#include <algorithm>
#include <ostream>

#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

std::vector<bool> states_leading_to(const Dfa& dfa, RuleId rule) {
  std::vector<std::vector<StateId>> sources(dfa.size());
  std::vector<bool> leads(dfa.size());
  std::vector<StateId> pending;
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    for (const StateId target : dfa.row(state)) {
      std::vector<StateId>& known = sources[number(target)];
      if (known.empty() || known.back() != state) known.push_back(state);
    }
    const std::span<const RuleId> rules = dfa.rules(state);
    leads[index] = std::find(rules.begin(), rules.end(), rule) != rules.end();
    if (leads[index]) pending.push_back(state);
  }
  while (!pending.empty()) {
    const StateId state = pending.back();
    pending.pop_back();
    for (const StateId source : sources[number(state)]) {
      if (!leads[number(source)]) pending.push_back(source);
      leads[number(source)] = true;
    }
  }
  return leads;
}

/// The slots of the rules that are shown, by rule.
std::vector<std::size_t> shown_slots(const Subject& subject) {
  const std::vector<KeywordSlot>& slots = subject.scanner.keywords.slots;
  const std::vector<RuleId> rules = shown_rules(subject);
  std::vector<std::size_t> shown;
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    if (std::binary_search(rules.begin(), rules.end(), slots[slot].rule)) shown.push_back(slot);
  }
  std::stable_sort(shown.begin(), shown.end(), [&](std::size_t left, std::size_t right) {
    return slots[left].rule < slots[right].rule;
  });
  return shown;
}

}  // namespace

DfaView::DfaView(const Subject& subject, const Dfa& dfa)
    : dfa_(dfa),
      members_(class_members(dfa.classes)),
      inputs_(shortest_inputs(dfa, entries_of(subject.spec, shown_conditions(subject)))),
      is_shown_(subject.only_rule ? states_leading_to(dfa, *subject.only_rule)
                                  : std::vector<bool>(dfa.size(), true)),
      start_names_(dfa.size()) {
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    if (!inputs_.by_state[state]) is_shown_[state] = false;
    if (is_shown_[state]) states_.push_back(make_id<StateId>(state));
  }
  for (const Entry entry : entries_of(subject.spec, shown_conditions(subject))) {
    const StateId state = start_state(dfa, entry);
    if (entry.line_start && state == start_state(dfa, {entry.condition, false, entry.context}))
      continue;
    std::string& names = start_names_[number(state)];
    names += (names.empty() ? "" : ", ") + start_name(subject.spec, entry);
  }
}

std::vector<DfaView::Edge> DfaView::edges(StateId state) const {
  std::vector<Edge> edges;
  const std::span<const StateId> row = dfa_.row(state);
  for (std::size_t column = 0; column < row.size(); ++column) {
    if (!is_shown(row[column])) continue;
    auto edge = std::find_if(edges.begin(), edges.end(),
                             [&](const Edge& each) { return each.target == row[column]; });
    if (edge == edges.end() || members_[column].none())
      edge = edges.insert(edges.end(), {row[column], {}});
    edge->bytes |= members_[column];
  }
  return edges;
}

const std::string& DfaView::label(const ByteSet& bytes) const {
  std::string& label = labels_[bytes];
  if (label.empty()) label = class_pattern(bytes);
  return label;
}

std::string class_pattern(const ByteSet& bytes) {
  return bytes.none() ? "{end}" : set_pattern(bytes);
}

std::string start_name(const Spec& spec, Entry entry) {
  const char* anchor = entry.line_start ? "^" : "";
  return spec.conditions[number(entry.condition)].name + (entry.input_start ? "{start}" : anchor) +
         context_phrase(spec, entry);
}

Json starts_json(const Subject& subject, const Dfa& dfa) {
  return starts_json(subject,
                     [&](Entry entry) { return Json(shown_number(start_state(dfa, entry))); });
}

Json starts_json(const Subject& subject, const std::function<Json(Entry)>& state_of) {
  const Spec& spec = subject.spec;
  const Modes modes(spec);
  Json list = Json::lines();
  for (const std::uint32_t mode : modes.of(shown_conditions(subject))) {
    Json start = Json::object({{"name", spec.conditions[number(modes.condition(mode))].name},
                               {"state", state_of(entry_of(modes, mode, false))},
                               {"line_start", state_of(entry_of(modes, mode, true))}});
    if (modes.has_input_start(mode))
      start.add("input_start", state_of(input_entry_of(modes, mode)));
    if (modes.context(mode) != 0) {
      Json kinds = Json::array();
      for (std::size_t kind = 0; kind < spec.kinds.size(); ++kind) {
        if (modes.contexts()[kind] == modes.context(mode)) kinds.add(spec.kinds[kind]);
      }
      start.add("after", kinds);
    }
    list.add(start);
  }
  return list;
}

void write_lifted_keywords(std::ostream& out, const Subject& subject) {
  const KeywordTable& table = subject.scanner.keywords;
  std::vector<std::vector<std::string>> rows = {{"slot", "word", "goes to", "after a match of"}};
  for (const std::size_t index : shown_slots(subject)) {
    const KeywordSlot& slot = table.slots[index];
    rows.push_back({std::to_string(index), shortened(quoted_text(word_in(slot)), 20),
                    rule_name(subject.spec, slot.rule), rule_name(subject.spec, slot.host)});
  }
  if (rows.size() == 1) return;
  out << fmt::format(
      "\nReserved words in the screener{} (--keywords=dfa puts them in the automaton)\n",
      table.caseless ? ", in either case" : "");
  write_table(out, "><<<", rows);
}

Json keywords_json(const Subject& subject) {
  const KeywordTable& table = subject.scanner.keywords;
  const Modes modes(subject.spec);
  Json list = Json::lines();
  for (const std::size_t index : shown_slots(subject)) {
    const KeywordSlot& slot = table.slots[index];
    list.add(Json::object({{"slot", index},
                           {"text", word_in(slot)},
                           {"bytes", Json::bytes(word_in(slot))},
                           {"caseless", table.caseless},
                           {"rule", slot.rule},
                           {"host", slot.host},
                           {"off", Json::array_of(modes_without(subject.spec, modes, slot))}}));
  }
  return list;
}

}  // namespace lexgen

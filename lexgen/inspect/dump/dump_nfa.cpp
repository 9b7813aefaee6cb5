// --dump=nfa: the start states, then the piece of the automaton that each rule owns.

#include <algorithm>
#include <ostream>

#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/dump/dot.hpp"
#include "lexgen/inspect/dump/stages.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/spec/modes.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/tables/keywords/lifting.hpp"

namespace lexgen {
namespace {

struct NfaView {
  Nfa nfa;
  std::vector<std::string> labels;
  std::vector<std::pair<std::uint32_t, std::string>> starts;
  std::vector<RuleId> owner;  ///< By state; None for a start.
  std::vector<bool> is_shown;

  std::string_view label(const NfaEdge& edge) const {
    return edge.label == kEpsilon ? std::string_view("ε") : labels[edge.label];
  }
};

NfaView view_nfa(const Subject& subject) {
  const Spec& spec = subject.spec;
  NfaView view;
  view.nfa = thompson(spec, rules_without(spec, subject.scanner.keywords), subject.limits);
  for (const ByteSet& bytes : view.nfa.labels) view.labels.push_back(set_pattern(bytes));
  if (view.nfa.end_label) view.labels[*view.nfa.end_label] = "{end}";

  view.owner.resize(view.nfa.size());
  view.is_shown.resize(view.nfa.size());
  for (const NfaRule& rule : view.nfa.rules) view.owner[rule.entry] = rule.id;
  const std::vector<RuleId> rules = shown_rules(subject);
  for (std::size_t state = 1; state < view.nfa.size(); ++state) {
    if (view.owner[state] == RuleId::None) view.owner[state] = view.owner[state - 1];
    view.is_shown[state] = std::binary_search(rules.begin(), rules.end(), view.owner[state]);
  }

  const Modes modes(spec);
  for (const std::uint32_t mode : modes.of(shown_conditions(subject))) {
    const auto [elsewhere, line_start] = view.nfa.starts[mode];
    const auto name = [&](bool starts_line) {
      return start_name(spec, entry_of(modes, mode, starts_line));
    };
    view.starts.emplace_back(elsewhere, name(false));
    if (line_start != elsewhere) view.starts.emplace_back(line_start, name(true));
    view.is_shown[elsewhere] = true;
    view.is_shown[line_start] = true;
    if (!modes.has_input_start(mode)) continue;
    view.starts.emplace_back(view.nfa.input_starts[mode],
                             start_name(spec, input_entry_of(modes, mode)));
    view.is_shown[view.nfa.input_starts[mode]] = true;
  }
  return view;
}

/// Such as "a -> 4   ε -> 5 7".
std::string moves_text(const NfaView& view, std::uint32_t state) {
  std::string text;
  std::optional<std::uint32_t> last_label;
  for (const NfaEdge& edge : view.nfa.edges_of(state)) {
    if (!view.is_shown[edge.target]) continue;
    if (edge.label != last_label) {
      text += fmt::format("{}{} ->", last_label ? "   " : "", view.label(edge));
    }
    text += fmt::format(" {}", edge.target);
    last_label = edge.label;
  }
  if (view.nfa.states[state].accept == RuleId::None) return text;
  return text.empty() ? "accepts" : text + "   accepts";
}

}  // namespace

void write_nfa(std::ostream& out, const Subject& subject) {
  const NfaView view = view_nfa(subject);
  const std::size_t width = std::to_string(view.nfa.size()).size();
  const auto write_state = [&](std::uint32_t state) {
    write_wrapped(out, fmt::format("  {:>{}}  ", state, width), moves_text(view, state));
  };
  out << "NFA: " << counted(view.nfa.size(), "state") << ", "
      << counted(view.nfa.edges.size(), "edge") << '\n';
  for (const auto& [state, name] : view.starts) {
    out << '\n';
    write_wrapped(out, "start of ", name);
    write_state(state);
  }
  for (std::uint32_t state = 1; state < view.nfa.size(); ++state) {
    const RuleId rule = view.owner[state];
    if (rule == RuleId::None || !view.is_shown[state]) continue;
    if (rule != view.owner[state - 1]) {
      out << '\n';
      write_wrapped(out, fmt::format("rule {}: ", number(rule)), rule_pattern(subject.spec, rule));
    }
    write_state(state);
  }
  write_lifted_keywords(out, subject);
}

Json nfa_json(const Subject& subject) {
  const NfaView view = view_nfa(subject);
  const Json starts =
      starts_json(subject, [&](Entry entry) { return Json(start_state(view.nfa, entry)); });
  Json states = Json::lines();
  for (std::uint32_t state = 0; state < view.nfa.size(); ++state) {
    if (!view.is_shown[state]) continue;
    Json accept = Json::array();
    Json epsilon = Json::array();
    Json edges = Json::array();
    std::vector<std::uint32_t> at_end;
    if (const RuleId rule = view.nfa.states[state].accept; rule != RuleId::None) accept.add(rule);
    for (const NfaEdge& edge : view.nfa.edges_of(state)) {
      if (!view.is_shown[edge.target]) continue;
      if (edge.label == kEpsilon) {
        epsilon.add(edge.target);
        continue;
      }
      if (edge.label == view.nfa.end_label) at_end.push_back(edge.target);
      for (const auto [first, last] : ranges_of(view.nfa.labels[edge.label])) {
        edges.add(Json::array({first, last, edge.target}));
      }
    }
    Json entry = Json::object({{"id", state},
                               {"rule", view.owner[state]},
                               {"accept", accept},
                               {"epsilon", epsilon},
                               {"edges", edges}});
    if (!at_end.empty()) entry.add("end", Json::array_of(at_end));
    states.add(entry);
  }
  return Json::object({{"rules", rules_json(subject.spec)},
                       {"starts", starts},
                       {"states", states},
                       {"keywords", keywords_json(subject)}});
}

void draw_nfa(std::ostream& out, const Subject& subject) {
  const NfaView view = view_nfa(subject);
  const auto name = [](std::uint32_t state) { return fmt::format("s{}", state); };
  DotGraph graph(out, "nfa", DotGraph::Direction::Rightwards);
  for (const auto& [state, label] : view.starts) {
    graph.node("to_" + name(state), NodeShape::Plain, label);
    graph.edge("to_" + name(state), name(state));
  }
  for (std::uint32_t state = 0; state < view.nfa.size(); ++state) {
    if (!view.is_shown[state]) continue;
    const RuleId rule = view.nfa.states[state].accept;
    std::vector<std::string> lines = {std::to_string(state)};
    if (rule != RuleId::None) lines.push_back(rule_label(subject.spec, rule));
    graph.node(name(state), rule == RuleId::None ? NodeShape::State : NodeShape::Accepting, lines);
    for (const NfaEdge& edge : view.nfa.edges_of(state)) {
      if (view.is_shown[edge.target]) graph.edge(name(state), name(edge.target), view.label(edge));
    }
  }
}

}  // namespace lexgen

// --dump=dfa and --dump=min. Both show an automaton, and for each state where it came from: a set
// of NFA states, or the DFA states that were merged. A Scanner keeps neither, so the stages run
// again here; they give the same numbers every time.

#include <algorithm>
#include <ostream>
#include <utility>

#include "lexgen/automata/minimize.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/dump/dot.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/tables/keywords/lifting.hpp"

namespace lexgen {
namespace {

using NumberSets = std::vector<std::vector<std::uint32_t>>;

Dfa rebuild_dfa(const Subject& subject, Subsets* subsets) {
  const Spec& spec = subject.spec;
  const Nfa nfa = thompson(spec, rules_without(spec, subject.scanner.keywords), subject.limits);
  return determinize(nfa, accepts_of(spec), subject.limits, subsets);
}

/// What minimising did, as far as it concerns the states that are shown.
struct Merging {
  NumberSets merged;  ///< By minimal state, the shown numbers of its DFA states.
  std::vector<std::vector<StateId>> first_blocks;
  std::vector<RuleId> first_winners;  ///< By block.
  std::vector<Split> splits;
};

Merging replay_minimising(const Subject& subject, const DfaView& minimal) {
  const Dfa dfa = rebuild_dfa(subject, nullptr);
  Refinement refinement;
  Merging merging{NumberSets(minimize(dfa, &refinement).size()), {}, {}, {}};
  // The dead state takes part, and some splits make no sense without it.
  const auto is_shown = [&](StateId state) {
    const StateId result = refinement.merged_into[number(state)];
    return result == StateId::Dead || minimal.is_shown(result);
  };
  for (std::uint32_t index = 0; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    if (!is_shown(state)) continue;
    if (index != 0) merging.merged[number(refinement.merged_into[index])].push_back(index - 1);
    const std::size_t block = refinement.first_block[index];
    merging.first_blocks.resize(std::max(merging.first_blocks.size(), block + 1));
    merging.first_winners.resize(merging.first_blocks.size());
    merging.first_blocks[block].push_back(state);
    merging.first_winners[block] = dfa.winner(state);
  }
  for (Split& split : refinement.splits) {
    std::erase_if(split.moved, [&](StateId state) { return !is_shown(state); });
    if (!split.moved.empty()) merging.splits.push_back(std::move(split));
  }
  return merging;
}

/// The states must be ascending, and at least one.
std::string block_text(std::span<const StateId> states) {
  std::vector<std::uint32_t> numbers;
  for (const StateId state : states) {
    if (state != StateId::Dead) numbers.push_back(number(state) - 1);
  }
  const std::string_view dead = numbers.empty() ? "dead" : " dead";
  return fmt::format("{{{}{}}}", number_list(numbers), states[0] == StateId::Dead ? dead : "");
}

Json block_json(std::span<const StateId> states) {
  Json numbers = Json::array();
  for (const StateId state : states) numbers.add(shown_number(state));
  return numbers;
}

std::string state_summary(const Spec& spec, const DfaView& view, StateId state) {
  constexpr std::size_t kLongestExample = 40;
  std::string summary = "start of " + view.start_names(state);
  if (view.start_names(state).empty()) {
    const InputTree& tree = view.inputs().tree;
    const std::uint32_t input = view.inputs().by_state[number(state)].value_or(0);
    const Example example = tree.example(input, kLongestExample);
    summary = fmt::format("after {}{}{}", example.text.size() < tree.length(input) ? "..." : "",
                          quoted_text(example.text), entry_phrase(spec, example.entry));
  }
  std::string_view joint = "; accepts ";
  for (const RuleId rule : view.dfa().rules(state)) {
    summary.append(std::exchange(joint, ", ")).append(rule_name(spec, rule));
  }
  return summary;
}

void write_states(std::ostream& out, const Subject& subject, const DfaView& view,
                  std::string_view origin_name, const NumberSets& origins) {
  constexpr std::size_t kLabelColumn = 40;
  out << '\n';
  for (const StateId state : view.states()) {
    write_wrapped(out, fmt::format("state {}: ", shown_number(state)),
                  state_summary(subject.spec, view, state));
    write_wrapped(out, fmt::format("  {} states ", origin_name),
                  '{' + number_list(origins[number(state)]) + '}');
    const std::vector<DfaView::Edge> edges = view.edges(state);
    std::size_t width = 0;
    for (const DfaView::Edge& edge : edges) {
      const std::size_t length = view.label(edge.bytes).size();
      if (length <= kLabelColumn) width = std::max(width, length);
    }
    for (const auto& [target, bytes] : edges) {
      write_wrapped(out, "  ",
                    fmt::format("{:{}} -> {}", view.label(bytes), width, shown_number(target)));
    }
  }
  write_lifted_keywords(out, subject);
}

void write_splits(std::ostream& out, const Spec& spec, const DfaView& view,
                  const Merging& merging) {
  std::vector<std::vector<std::string>> rows = {{"block", "accepts", "DFA states"}};
  for (std::size_t block = 0; block < merging.first_blocks.size(); ++block) {
    if (merging.first_blocks[block].empty()) continue;
    const RuleId rule = merging.first_winners[block];
    rows.push_back({std::to_string(block), rule == RuleId::None ? "-" : rule_name(spec, rule),
                    block_text(merging.first_blocks[block])});
  }
  out << "\nAt first, states that accept the same share a block\n";
  write_table(out, "><<", rows);
  if (merging.splits.empty()) {
    out << "\nNo block has to be split\n";
    return;
  }
  out << "\nThen a block splits when only some of its states enter another on the same bytes\n";
  for (const Split& split : merging.splits) {
    write_wrapped(out, "  ",
                  fmt::format("{} into block {} splits block {}: {} becomes block {}",
                              view.label(split.bytes), split.splitter, split.block,
                              block_text(split.moved), split.new_block));
  }
}

Json edges_json(const DfaView& view, StateId state) {
  Json edges = Json::array();
  const auto step = [&](std::size_t byte) {
    return view.dfa().step(state, static_cast<unsigned char>(byte));
  };
  for (std::size_t first = 0, last = 0; first < kByteValues; first = ++last) {
    const StateId target = step(first);
    while (last + 1 < kByteValues && step(last + 1) == target) ++last;
    if (view.is_shown(target)) edges.add(Json::array({first, last, shown_number(target)}));
  }
  return edges;
}

Json automaton_json(const Subject& subject, const DfaView& view, std::string_view origin_key,
                    const NumberSets& origins) {
  // Without a bound, the examples of one long literal would take quadratic space.
  constexpr std::size_t kLongestExample = 100;
  Json states = Json::lines();
  for (const StateId state : view.states()) {
    Json entry = Json::object({{"id", shown_number(state)},
                               {"accept", Json::array_of(view.dfa().rules(state))},
                               {"edges", edges_json(view, state)},
                               {origin_key, Json::array_of(origins[number(state)])}});
    const StateId at_end = view.dfa().step_at_end(state);
    if (view.is_shown(at_end)) entry.add("end", shown_number(at_end));
    const std::uint32_t input = view.inputs().by_state[number(state)].value_or(0);
    if (view.inputs().tree.length(input) <= kLongestExample) {
      const auto [start, text] = view.inputs().tree.example(input);
      Json example = Json::object({{"start", number(start.condition)},
                                   {"line_start", start.line_start},
                                   {"bytes", Json::bytes(text)}});
      if (start.input_start) example.add("input_start", true);
      entry.add("example", example);
    }
    states.add(entry);
  }
  return Json::object({{"rules", rules_json(subject.spec)},
                       {"starts", starts_json(subject, view.dfa())},
                       {"states", states},
                       {"keywords", keywords_json(subject)}});
}

void draw_automaton(std::ostream& out, std::string_view title, const Spec& spec,
                    const DfaView& view, const Subsets* subsets) {
  const auto name = [](StateId state) { return fmt::format("s{}", shown_number(state)); };
  DotGraph graph(out, title, DotGraph::Direction::Rightwards);
  for (const StateId state : view.states()) {
    if (!view.start_names(state).empty()) {
      graph.node("to_" + name(state), NodeShape::Plain, view.start_names(state));
      graph.edge("to_" + name(state), name(state));
    }
    const RuleId rule = view.dfa().winner(state);
    std::vector<std::string> lines = {std::to_string(shown_number(state))};
    if (rule != RuleId::None) lines.back() += ": " + rule_label(spec, rule);
    if (subsets != nullptr) lines.push_back('{' + number_list((*subsets)[number(state)]) + '}');
    graph.node(name(state), rule == RuleId::None ? NodeShape::State : NodeShape::Accepting, lines);
    for (const auto& [target, bytes] : view.edges(state)) {
      graph.edge(name(state), name(target), view.label(bytes));
    }
  }
}

}  // namespace

void write_dfa(std::ostream& out, const Subject& subject) {
  Subsets subsets;
  const Dfa dfa = rebuild_dfa(subject, &subsets);
  out << "DFA: " << counted(dfa.size() - 1, "state") << ", each a set of NFA states\n";
  write_states(out, subject, DfaView(subject, dfa), "NFA", subsets);
}

Json dfa_json(const Subject& subject) {
  Subsets subsets;
  const Dfa dfa = rebuild_dfa(subject, &subsets);
  return automaton_json(subject, DfaView(subject, dfa), "nfa_states", subsets);
}

void draw_dfa(std::ostream& out, const Subject& subject) {
  Subsets subsets;
  const Dfa dfa = rebuild_dfa(subject, &subsets);
  draw_automaton(out, "dfa", subject.spec, DfaView(subject, dfa), &subsets);
}

void write_min(std::ostream& out, const Subject& subject) {
  const DfaView view(subject, subject.scanner.minimal);
  const Merging merging = replay_minimising(subject, view);
  out << "Minimal DFA: " << counted(view.dfa().size() - 1, "state") << ", merged from "
      << subject.scanner.dfa_states << '\n';
  if (subject.trace) write_splits(out, subject.spec, view, merging);
  write_states(out, subject, view, "DFA", merging.merged);
}

Json min_json(const Subject& subject) {
  const DfaView view(subject, subject.scanner.minimal);
  const Merging merging = replay_minimising(subject, view);
  Json dump = automaton_json(subject, view, "merged", merging.merged);
  if (!subject.trace) return dump;

  Json blocks = Json::lines();
  for (const auto& block : merging.first_blocks) blocks.add(block_json(block));
  Json splits = Json::lines();
  for (const Split& split : merging.splits) {
    splits.add(Json::object({{"block", split.block},
                             {"splitter", split.splitter},
                             {"bytes", ranges_json(split.bytes)},
                             {"new_block", split.new_block},
                             {"moved", block_json(split.moved)}}));
  }
  dump.add("first_blocks", blocks);
  dump.add("splits", splits);
  return dump;
}

void draw_min(std::ostream& out, const Subject& subject) {
  draw_automaton(out, "min", subject.spec, DfaView(subject, subject.scanner.minimal), nullptr);
}

}  // namespace lexgen

#include "lexgen/automata/nfa_builder.hpp"

#include <numeric>
#include <utility>

#include "lexgen/support/reporter.hpp"

namespace lexgen {

void NfaBudget::begin_rule(Span span) {
  if (current_.spent > largest_.spent && current_.span.end != 0) largest_ = current_;
  current_ = {span, 0};
}

void NfaBudget::spend(std::size_t states, std::size_t edges) {
  constexpr unsigned kProgressBits = 18;
  if (limits_.progress && (states_ + states) >> kProgressBits != states_ >> kProgressBits) {
    limits_.progress("Thompson's construction", states_ + states);
  }
  states_ += states;
  edges_ += edges;
  current_.spent += states + edges;
  if (states_ <= limits_.max_nfa_states && edges_ / 2 <= limits_.max_nfa_states) return;
  throw SpecError((current_.spent >= largest_.spent ? current_ : largest_).span,
                  over_limit("this rule takes the size of the NFA", limits_.max_nfa_states,
                             "--max-nfa-states"));
}

std::uint32_t NfaBuilder::add_states(std::uint32_t count) {
  budget_.spend(count, 0);
  const auto first = static_cast<std::uint32_t>(nfa_.size());
  nfa_.states.resize(nfa_.size() + count);
  return first;
}

std::uint32_t NfaBuilder::add_rule(RuleId id, Span span) {
  const std::uint32_t entry = add_states(2);
  nfa_.rules.push_back({id, span, entry});
  nfa_.states[entry + 1].accept = id;
  return entry;
}

void NfaBuilder::add_epsilon(std::uint32_t source, std::uint32_t target) {
  budget_.spend(0, 1);
  edges_.push_back({source, {kEpsilon, target}});
}

void NfaBuilder::add_edge(std::uint32_t source, const ByteSet& bytes, std::uint32_t target) {
  budget_.spend(0, 1);
  const auto [known, is_new] =
      labels_.try_emplace(bytes, static_cast<std::uint32_t>(nfa_.labels.size()));
  if (is_new) nfa_.labels.push_back(bytes);
  edges_.push_back({source, {known->second, target}});
}

void NfaBuilder::add_end_edge(std::uint32_t source, std::uint32_t target) {
  budget_.spend(0, 1);
  const std::uint32_t label = nfa_.end_label.value_or(nfa_.labels.size());
  if (!nfa_.end_label) nfa_.labels.emplace_back();
  nfa_.end_label = label;
  edges_.push_back({source, {label, target}});
}

void NfaBuilder::add_piece(std::uint32_t source, const Piece& piece, std::uint32_t target,
                           bool backwards) {
  const std::uint32_t inner = add_states(piece.states - 2);
  const auto place = [&](std::uint32_t state) {
    if (state > Piece::kExit) return inner + state - 2;
    return (state == Piece::kEntry) == backwards ? target : source;
  };
  for (const Piece::Edge& edge : piece.edges) {
    const std::uint32_t from = place(backwards ? edge.target : edge.source);
    const std::uint32_t to = place(backwards ? edge.source : edge.target);
    if (edge.bytes) {
      add_edge(from, *edge.bytes, to);
    } else if (edge.reads_end) {
      add_end_edge(from, to);
    } else {
      add_epsilon(from, to);
    }
  }
}

Nfa NfaBuilder::finish() && {
  // A counting sort by source, which fills each slice from its end.
  nfa_.edge_begin.assign(nfa_.size() + 1, 0);
  for (const LooseEdge& loose : edges_) ++nfa_.edge_begin[loose.source];
  std::partial_sum(nfa_.edge_begin.begin(), nfa_.edge_begin.end(), nfa_.edge_begin.begin());
  nfa_.edges.resize(edges_.size());
  for (const bool epsilon : {false, true}) {
    for (auto loose = edges_.rbegin(); loose != edges_.rend(); ++loose) {
      if ((loose->edge.label == kEpsilon) != epsilon) continue;
      nfa_.edges[--nfa_.edge_begin[loose->source]] = loose->edge;
    }
  }
  return std::move(nfa_);
}

}  // namespace lexgen

// Lazy repeats, with the meaning that ANTLR's lexers give them.
//
// A DFA state is a list of paths, the preferred one first. A path is an NFA state, and whether it
// has come through a lazy choice. Closures are taken depth first, which keeps that order. Once a
// closure has come to the accepting state, it drops each further path that has the mark.
//
// For "/*".*?"*/" after `/**`, the list is [before the last "/", before "*/", before "."], all
// marked. On `/` the first accepts, so the third goes no further and the state leads nowhere.
//
// Stopping at the first accept, as {until} does, is not the same: in \"(\\\"|.)*?\" the path that
// reads \" as an escape comes before the one that ends there, and goes on.
#include "lexgen/automata/lazy_repeats.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <utility>

#include "lexgen/automata/subset_limits.hpp"

namespace lexgen {
namespace {

class OrderedConstruction {
 public:
  OrderedConstruction(const OrderedNfa& ordered, const Limits& limits, std::size_t& steps)
      : nfa_(ordered.nfa), limits_(limits), steps_(steps) {
    for (const std::uint32_t state : ordered.lazy_choices) is_lazy_choice_[state] = true;
  }

  Dfa run() && {
    steps_ += kStepsPerConstruction + nfa_.labels.size() * kByteValues;
    dfa_.classes = partition_alphabet(nfa_.labels);
    const std::vector<std::uint8_t> bytes = class_representatives(dfa_.classes);
    if (nfa_.end_label) dfa_.classes.add_end();
    dfa_.accept_begin = {0};
    state_of({});
    const StateId start = state_of(close({{nfa_.starts.front().elsewhere, false}}));
    dfa_.starts = {{start, start}};
    for (std::size_t state = 0; state < lists_.size(); ++state) {
      for (const std::uint8_t byte : bytes) {
        add_move(state, [&](std::uint32_t label) { return nfa_.labels[label][byte]; });
      }
      if (!nfa_.end_label) continue;
      add_move(state, [&](std::uint32_t label) { return label == nfa_.end_label; });
    }
    return std::move(dfa_);
  }

 private:
  using Path = std::pair<std::uint32_t, bool>;
  using Paths = std::vector<Path>;

  template <class Reads>
  void add_move(std::size_t state, const Reads& reads) {
    Paths moved;
    for (const auto& [source, is_marked] : *lists_[state]) {
      for (const NfaEdge edge : nfa_.edges_of(source)) {
        ++steps_;
        if (edge.label != kEpsilon && reads(edge.label)) moved.emplace_back(edge.target, is_marked);
      }
    }
    dfa_.transitions.push_back(state_of(close(moved)));
  }

  /// The paths that read or accept.
  Paths close(const Paths& seeds) {
    ++round_;
    Paths kernel;
    bool has_accepted = false;
    for (Paths stack(seeds.rbegin(), seeds.rend()); !stack.empty();) {
      const std::uint32_t state = stack.back().first;
      const bool is_marked = stack.back().second || is_lazy_choice_[state];
      stack.pop_back();
      // An earlier path without the mark can do all that one with it can.
      if (is_marked && (has_accepted || visited_in_[2 * state] == round_)) continue;
      if (std::exchange(visited_in_[2 * state + (is_marked ? 1 : 0)], round_) == round_) continue;
      const bool accepts = nfa_.states[state].accept != RuleId::None;
      bool reads = false;
      for (const NfaEdge edge : nfa_.edges_of(state) | std::views::reverse) {
        ++steps_;
        reads = reads || edge.label != kEpsilon;
        if (edge.label == kEpsilon) stack.emplace_back(edge.target, is_marked);
      }
      if (reads || accepts) kernel.emplace_back(state, is_marked);
      has_accepted = has_accepted || accepts;
    }
    return kernel;
  }

  StateId state_of(Paths paths) {
    constexpr std::size_t kStepsPerLookUp = 20;
    constexpr std::size_t kBytesPerList = 100;
    steps_ += kStepsPerLookUp + 2 * paths.size();
    const auto [entry, is_new] =
        numbers_.try_emplace(std::move(paths), make_id<StateId>(lists_.size()));
    if (is_new) {
      const Paths& list = *lists_.emplace_back(&entry->first);
      const auto accepts = [&](Path path) {
        return nfa_.states[path.first].accept != RuleId::None;
      };
      if (std::ranges::any_of(list, accepts)) dfa_.accepted.push_back(nfa_.rules.front().id);
      dfa_.accept_begin.push_back(static_cast<std::uint32_t>(dfa_.accepted.size()));
      steps_ += kStepsPerState;
      bytes_ +=
          kBytesPerList + list.capacity() * sizeof(Path) + dfa_.classes.count * sizeof(StateId);
    }
    if (const auto fault = passed_limit({lists_.size() - 1, bytes_, steps_}, limits_)) {
      throw SpecError(nfa_.rules.front().span, *fault);
    }
    return entry->second;
  }

  const Nfa& nfa_;
  const Limits& limits_;
  std::size_t& steps_;
  std::size_t bytes_ = 0;
  std::vector<bool> is_lazy_choice_ = std::vector<bool>(nfa_.size());
  std::vector<std::size_t> visited_in_ = std::vector<std::size_t>(2 * nfa_.size());  ///< By path.
  std::size_t round_ = 0;
  std::map<Paths, StateId> numbers_;
  std::vector<const Paths*> lists_;  ///< By DFA state.
  Dfa dfa_;
};

}  // namespace

Dfa determinize_in_order(const OrderedNfa& ordered, const Limits& limits, std::size_t& steps) {
  return OrderedConstruction(ordered, limits, steps).run();
}

}  // namespace lexgen

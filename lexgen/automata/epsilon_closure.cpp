#include "lexgen/automata/epsilon_closure.hpp"

#include <algorithm>
#include <numeric>

namespace lexgen {

EpsilonClosure::EpsilonClosure(const Nfa& nfa)
    : nfa_(nfa), visited_in_(nfa.size()), earliest_(nfa.size()) {
  std::iota(earliest_.begin(), earliest_.end(), 0U);
}

inline void EpsilonClosure::visit(std::uint32_t state) {
  ++edges_followed_;
  if (contains(state)) return;
  if (const std::uint32_t repeat = nfa_.states[state].repeat; repeat != 0) {
    std::uint32_t& earliest = earliest_[repeat];
    if (contains(earliest) && earliest < state) return;
    earliest = state;
  }
  visited_in_[state] = round_;
  reached_.push_back(state);
}

std::span<const std::uint32_t> EpsilonClosure::close(std::span<const std::uint32_t> seeds) {
  if (++round_ == 0) {
    std::fill(visited_in_.begin(), visited_in_.end(), 0);
    round_ = 1;
  }
  edges_followed_ = 0;
  reached_.clear();
  kernel_.clear();
  for (const std::uint32_t seed : seeds) visit(seed);
  for (std::size_t next = 0; next < reached_.size();) {
    const std::uint32_t state = reached_[next++];
    const std::span<const NfaEdge> edges = nfa_.edges_of(state);
    auto edge = edges.begin();
    for (; edge != edges.end() && edge->label == kEpsilon; ++edge) visit(edge->target);
    if (edge != edges.end() || nfa_.states[state].accept != RuleId::None) kernel_.push_back(state);
  }
  // An earlier state of the same repeat may have been reached afterwards.
  std::erase_if(kernel_, [&](std::uint32_t state) {
    const std::uint32_t repeat = nfa_.states[state].repeat;
    if (repeat == 0 || earliest_[repeat] == state) return false;
    visited_in_[state] = 0;
    return true;
  });
  return kernel_;
}

std::vector<std::uint32_t> EpsilonClosure::sorted_states() const {
  std::vector<std::uint32_t> states = reached_;
  std::erase_if(states, [&](std::uint32_t state) { return !contains(state); });
  std::sort(states.begin(), states.end());
  return states;
}

}  // namespace lexgen

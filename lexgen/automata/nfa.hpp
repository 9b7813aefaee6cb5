// A nondeterministic automaton over bytes, as flat lists of edges.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "lexgen/automata/byte_classes.hpp"
#include "lexgen/support/ids.hpp"
#include "lexgen/support/source.hpp"

namespace lexgen {

/// The label of an edge that reads nothing.
inline constexpr std::uint32_t kEpsilon = std::numeric_limits<std::uint32_t>::max();

struct NfaEdge {
  std::uint32_t label = kEpsilon;  ///< An index into Nfa::labels, or kEpsilon.
  std::uint32_t target = 0;
};

struct NfaState {
  RuleId accept = RuleId::None;
  /// The states between the optional copies of a counted repeat share a number other than 0. Each
  /// of them accepts all that a later one does.
  std::uint32_t repeat = 0;
};

/// A rule owns the states from its entry up to the entry of the next.
struct NfaRule {
  RuleId id = RuleId::None;
  Span span;
  std::uint32_t entry = 0;
};

/// Where a mode (spec/modes.hpp) begins a token. The two are equal unless it has a `^` rule.
struct NfaStart {
  std::uint32_t elsewhere = 0;
  std::uint32_t line_start = 0;
};

/// States count from 0. The start states come first, and belong to no rule.
struct Nfa {
  std::vector<ByteSet> labels;
  std::optional<std::uint32_t> end_label;   ///< That of `{end}`, which holds no byte.
  std::vector<NfaStart> starts;             ///< By mode.
  std::vector<std::uint32_t> input_starts;  ///< As in Dfa.
  std::vector<NfaRule> rules;
  std::vector<NfaState> states;
  std::vector<std::uint32_t> edge_begin;  ///< A state's slice of `edges`, and a last end.
  std::vector<NfaEdge> edges;

  std::size_t size() const { return states.size(); }

  /// The edges that leave a state, epsilon edges first.
  std::span<const NfaEdge> edges_of(std::uint32_t state) const {
    return std::span(edges).subspan(edge_begin[state], edge_begin[state + 1] - edge_begin[state]);
  }
};

}  // namespace lexgen

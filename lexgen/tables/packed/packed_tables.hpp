// What the table engine runs on. runtime/core/step.h reads these arrays.
#pragma once

#include <cstdint>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen {

/// How the match of a rule `r/s` is cut back to `r`. The values are those of
/// runtime/core/trailing_context.h.
enum class Cut : std::uint8_t { None, FixedHead, FixedTail, Search };

struct TrailingContext {
  Cut cut = Cut::None;
  std::uint32_t head = 0;  ///< FixedHead: its length. Search: the start state of `r`.
  std::uint32_t tail = 0;  ///< FixedTail: its length. Search: the start state of `s` reversed.
};

/// The automaton's states keep their numbers. Those that cut trailing contexts follow them.
struct PackedTables {
  ByteClasses classes;
  std::vector<StartStates> starts;
  std::vector<StateId> input_starts;
  std::vector<std::uint32_t> row_offset;  ///< By state: where its row lies in `target`.
  std::vector<std::uint32_t> fallback;    ///< By state: whose row has the entries that it lacks.
  std::vector<std::uint32_t> accept;      ///< By state: the winning rule, or 0.
  std::vector<std::uint32_t> target;
  std::vector<std::uint32_t> check;       ///< The class for which `target` holds, by slot.
  std::vector<TrailingContext> trailing;  ///< By rule number; empty if no rule has one.
};

/// Packs `dfa`, an automaton of the rules of `spec`. Throws SpecError if the automata that cut
/// its trailing contexts pass a limit.
PackedTables pack_tables(const Spec& spec, const Dfa& dfa, const Limits& limits);

}  // namespace lexgen

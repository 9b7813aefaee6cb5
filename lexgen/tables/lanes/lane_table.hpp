// Dfa -> the PlainTable that the lanes engine walks, which runtime/native/lanes/lane_format.hpp
// describes.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/tables/actions/action_table.hpp"
#include "lexgen/tables/lanes/lane_events.hpp"

namespace lexgen {

/// All entries of a row that have an event have the same one.
struct LaneTable {
  ByteClasses classes;
  std::vector<std::uint32_t> entries;
  std::vector<std::uint32_t> starts;  ///< Two rows per condition: elsewhere, and at a line's start.
  bool lacks_keywords = false;

  std::size_t rows() const { return entries.size() / classes.count; }
};

/// `lacks_keywords` says that the automaton leaves them to the events' hosts. Gives nothing if the
/// table would be too large to stay in a processor's cache.
std::optional<LaneTable> fold_restarts(const Spec& spec, const Dfa& dfa, bool lacks_keywords,
                                       const ActionTable& actions, const LaneEvents& events);

}  // namespace lexgen

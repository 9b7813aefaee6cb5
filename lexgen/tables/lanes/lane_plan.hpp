// All that the lanes engine is given, and where its reserved words are recognised.
#pragma once

#include <functional>
#include <optional>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/lanes/lane_events.hpp"
#include "lexgen/tables/lanes/lane_table.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

struct LanePlan {
  LaneEvents events;
  LaneTable table;
  std::optional<runtime::RegisterTable> registers;
  std::optional<runtime::KeywordColumns> register_keywords;  ///< If the registers lack them.
};

/// `dfa` is without the keywords, and `whole_dfa` makes the automaton that has them. Gives nothing
/// if there can be no table.
std::optional<LanePlan> plan_lanes(const Spec& spec, const Dfa& dfa, const KeywordTable& keywords,
                                   const ActionTable& actions,
                                   const std::function<Dfa()>& whole_dfa);

}  // namespace lexgen

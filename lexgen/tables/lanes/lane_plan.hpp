// All that the lanes engine is given, and where its reserved words are recognised.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/lanes/lane_events.hpp"
#include "lexgen/tables/lanes/lane_table.hpp"
#include "lexgen/tables/setback.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

struct LanePlan {
  LaneEvents events;
  LaneTable table;
  std::optional<runtime::RegisterTable> registers;
  bool registers_lack_keywords = false;
  std::optional<runtime::KeywordColumns> register_keywords;  ///< If they do, and the words fit.
};

/// `dfa` is without the keywords, and `whole_dfa` makes the automaton that has them. Gives nothing
/// if there can be no table. Adds to `setbacks` what makes the lanes slower than they could be.
std::optional<LanePlan> plan_lanes(const Spec& spec, const Dfa& dfa, const KeywordTable& keywords,
                                   const ActionTable& actions,
                                   const std::function<Dfa()>& whole_dfa,
                                   std::vector<Setback>& setbacks);

}  // namespace lexgen

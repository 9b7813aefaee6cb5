// Reserved words -> the KeywordColumns that runtime/native/lanes/lane_format.hpp describes.
#pragma once

#include <optional>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/lanes/lane_events.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// The events must be complete, for all rules. Gives nothing if the words are too many, or if one
/// has a byte past '~'.
std::optional<runtime::KeywordColumns> slice_keywords(const Spec& spec,
                                                      const KeywordTable& keywords,
                                                      const ActionTable& actions,
                                                      const LaneEvents& events);

}  // namespace lexgen

// Reserved words -> the KeywordColumns that runtime/native/lanes/lane_format.hpp describes.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/lanes/lane_events.hpp"
#include "runtime/native/lanes/lane_format.hpp"

namespace lexgen {

/// What the hosts among `lifted` may turn out to be: a keyword, or none. Empty if the words are too
/// many for columns.
std::vector<Ending> keyword_endings(const Endings& endings, const KeywordTable& keywords,
                                    std::span<const Ending> lifted);

/// The events must be complete, and have those endings. Gives nothing if the words do not fit, or
/// if one has a byte past '~'.
std::optional<runtime::KeywordColumns> slice_keywords(const Endings& endings,
                                                      const KeywordTable& keywords,
                                                      std::span<const Ending> lifted,
                                                      const LaneEvents& events);

}  // namespace lexgen

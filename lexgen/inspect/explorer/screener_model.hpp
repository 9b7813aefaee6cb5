// A spec's rules and their screener words, as data for the explorer page.
#pragma once

#include "lexgen/inspect/dump/stages.hpp"

namespace lexgen {

/// The members of ScreenerModel in page/types.d.ts.
Json screener_json(const Subject& subject);

}  // namespace lexgen

// A Matcher on a scanner's tables, to hold them against the oracles.
#pragma once

#include "lexgen/compile.hpp"
#include "tests/helpers/oracle.hpp"

namespace lexgen::testing {

/// Walks the packed tables, cuts trailing contexts and screens keywords, as the table engine does.
Matcher table_matcher(const Spec& spec, const Scanner& scanner);

}  // namespace lexgen::testing

// The scanners' own runtime on tables in memory, with every index checked.
#pragma once

#include "lexgen/compile.hpp"
#include "tests/helpers/oracle.hpp"

namespace lexgen::testing {

/// One move. Throws std::out_of_range if it reads outside an array.
StateId packed_step(const PackedTables& tables, StateId state, unsigned char byte);

/// Walks the packed tables, cuts trailing contexts and screens keywords, as the table engine does.
Matcher table_matcher(const Spec& spec, const Scanner& scanner);

}  // namespace lexgen::testing

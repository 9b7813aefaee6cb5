// Dfa -> rows that lie over each other in one array.
#pragma once

#include "lexgen/automata/dfa.hpp"
#include "lexgen/tables/packed/packed_tables.hpp"

namespace lexgen {

/// Fills all of the tables but `trailing`.
PackedTables displace_rows(const Dfa& dfa);

}  // namespace lexgen

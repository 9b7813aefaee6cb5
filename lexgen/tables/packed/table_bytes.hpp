// The sizes of the tables as they are emitted, each array in its narrowest type.
#pragma once

#include <cstddef>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/tables/keywords/keyword_table.hpp"
#include "lexgen/tables/packed/packed_tables.hpp"

namespace lexgen {

std::size_t table_bytes(const PackedTables& tables, const KeywordTable& keywords = {});

/// The lists of all accepted rules, which REJECT walks.
std::size_t rule_list_bytes(const Dfa& dfa);

}  // namespace lexgen

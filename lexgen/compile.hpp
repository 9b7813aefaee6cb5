// The whole pipeline: a Spec goes in, and all that a scanner is made of comes out.
#pragma once

#include <cstddef>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"
#include "lexgen/tables/keyword_table.hpp"
#include "lexgen/tables/packed_tables.hpp"

namespace lexgen {

struct Scanner {
  std::size_t nfa_states = 0;
  std::size_t dfa_states = 0;  ///< Before minimising, without the dead state.
  Dfa minimal;                 ///< Without the rules in `keywords`.
  PackedTables tables;
  KeywordTable keywords;
};

/// Throws SpecError if the spec passes one of the limits.
Scanner compile(const Spec& spec, const Limits& limits);

}  // namespace lexgen

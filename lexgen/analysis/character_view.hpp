// An automaton over bytes, seen as one over the characters that its spec was written in.
#pragma once

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "lexgen/automata/dfa.hpp"
#include "lexgen/regex/ast.hpp"
#include "lexgen/spec/spec.hpp"

namespace lexgen {

inline Encoding encoding_of(const Spec& spec) {
  return spec.options.unicode ? Encoding::Utf8 : Encoding::Bytes;
}

/// The length of the character that starts `text`: 1 for a byte, also an ill-formed one.
std::size_t character_length(std::string_view text, Encoding encoding);

/// Whether a state waits for the rest of a UTF-8 sequence.
bool is_inside_character(const Dfa& dfa, StateId state, Encoding encoding);

/// Where each character leads from a state, the dead state included.
std::map<StateId, std::vector<CharRange>> character_edges(const Dfa& dfa, StateId state,
                                                          Encoding encoding);

}  // namespace lexgen

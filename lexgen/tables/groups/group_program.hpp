// A pattern as an NFA whose choices are ordered, and that marks where groups begin and end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string_view>
#include <vector>

#include "lexgen/automata/nfa_builder.hpp"
#include "lexgen/regex/ast.hpp"
#include "runtime/native/values/group_search.hpp"

namespace lexgen {

struct GroupProgram {
  Span span;  ///< Of the rule that takes the blame for a limit.
  std::vector<runtime::GroupStep> steps;
  std::vector<std::uint32_t> places;  ///< By the program's own marks: the lexer's.
  /// By step, for one that marks: the bytes that always follow it, or kVariableLength.
  std::vector<std::uint32_t> bytes_after;
};

/// The groups to find, with their numbers.
using GroupNumbers = std::map<std::string_view, std::uint32_t, std::less<>>;

/// What the programs of one spec may use between them.
struct GroupBudget {
  const Limits& limits;
  NfaBudget states = NfaBudget(limits);
  std::size_t steps = 0;
  std::size_t walk_work = 0;
};

/// Throws SpecError at `span` past a limit.
GroupProgram group_program(const Ast& ast, Span span, const GroupNumbers& groups,
                           GroupBudget& budget);

}  // namespace lexgen

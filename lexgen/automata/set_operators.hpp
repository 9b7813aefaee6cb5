// The operators that an NFA cannot express directly: {until}, difference and intersection.
// A union comes here too where the order of paths matters, since it prefers neither side.
#pragma once

#include "lexgen/automata/dfa.hpp"
#include "lexgen/automata/piece.hpp"
#include "lexgen/regex/ast.hpp"

namespace lexgen {

/// The rules as which the operands are accepted.
inline constexpr RuleId kLeftOperand = make_id<RuleId>(1);
inline constexpr RuleId kRightOperand = make_id<RuleId>(2);

/// The result of an operator, from an automaton with one start that keeps all accepted rules.
/// For Until, its one rule is any text followed by the operand.
Piece apply_set_operator(Op op, Dfa operands);

/// What an automaton with one start accepts, as the smallest piece that reads in just one way.
Piece minimal_piece(const Dfa& automaton);

}  // namespace lexgen

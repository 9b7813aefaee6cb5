// An automaton that runs both operands side by side is their product, so a difference or an
// intersection only has to choose which of its states accept. {until} stops at the first accept.
#include "lexgen/automata/set_operators.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/automata/minimize.hpp"

namespace lexgen {
namespace {

void stop_at_first_accept(Dfa& dfa) {
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    if (dfa.rules(make_id<StateId>(state)).empty()) continue;
    std::fill_n(&dfa.transitions[state * dfa.classes.count], dfa.classes.count, StateId::Dead);
  }
}

bool is_in_result(Op op, std::span<const RuleId> operands) {
  if (op == Op::Intersection) return operands.size() == 2;
  if (op == Op::Difference) return operands.size() == 1 && operands[0] == kLeftOperand;
  return !operands.empty();
}

void accept_result(Dfa& dfa, Op op) {
  std::vector<std::uint32_t> accept_begin = {0};
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    const bool accepts = is_in_result(op, dfa.rules(make_id<StateId>(state)));
    accept_begin.push_back(accept_begin.back() + (accepts ? 1 : 0));
  }
  dfa.accepted.assign(accept_begin.back(), kLeftOperand);
  dfa.accept_begin = std::move(accept_begin);
}

}  // namespace

Piece apply_set_operator(Op op, Dfa operands) {
  if (op == Op::Until) {
    stop_at_first_accept(operands);
  } else {
    accept_result(operands, op);
  }
  return minimal_piece(operands);
}

Piece minimal_piece(const Dfa& automaton) {
  const Dfa dfa = minimize(automaton);
  const auto place = [](StateId state) { return number(state) + Piece::kExit; };
  const std::vector<ByteSet> members = class_members(dfa.classes);
  Piece piece;
  piece.states = place(make_id<StateId>(dfa.size()));
  piece.edges.push_back({Piece::kEntry, std::nullopt, place(dfa.starts.front().elsewhere)});
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const std::span<const StateId> row = dfa.row(state);
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (row[column] == StateId::Dead || members[column].none()) continue;
      piece.connect(place(state), members[column], place(row[column]));
    }
    if (const StateId last = dfa.step_at_end(state); last != StateId::Dead) {
      piece.edges.push_back({place(state), std::nullopt, place(last), true});
    }
    if (!dfa.rules(state).empty())
      piece.edges.push_back({place(state), std::nullopt, Piece::kExit});
  }
  return piece;
}

}  // namespace lexgen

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

void accept_left_operand(Dfa& dfa, bool with_right) {
  std::vector<std::uint32_t> accept_begin = {0};
  for (std::size_t index = 0; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const bool accepts =
        dfa.winner(state) == kLeftOperand && (dfa.rules(state).size() == 2) == with_right;
    accept_begin.push_back(accept_begin.back() + (accepts ? 1 : 0));
  }
  dfa.accepted.assign(accept_begin.back(), kLeftOperand);
  dfa.accept_begin = std::move(accept_begin);
}

Piece piece_of(const Dfa& dfa) {
  const auto place = [](StateId state) { return number(state) + Piece::kExit; };
  const std::vector<ByteSet> members = class_members(dfa.classes);
  Piece piece;
  piece.states = place(make_id<StateId>(dfa.size()));
  piece.edges.push_back({Piece::kEntry, std::nullopt, place(dfa.starts.front().elsewhere)});
  for (std::size_t index = 1; index < dfa.size(); ++index) {
    const auto state = make_id<StateId>(index);
    const std::span<const StateId> row = dfa.row(state);
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (row[column] == StateId::Dead) continue;
      piece.connect(place(state), members[column], place(row[column]));
    }
    if (!dfa.rules(state).empty())
      piece.edges.push_back({place(state), std::nullopt, Piece::kExit});
  }
  return piece;
}

}  // namespace

Piece apply_set_operator(Op op, Dfa operands) {
  if (op == Op::Until) {
    stop_at_first_accept(operands);
  } else {
    accept_left_operand(operands, op == Op::Intersection);
  }
  return piece_of(minimize(operands));
}

}  // namespace lexgen

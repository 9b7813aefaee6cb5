// A Set node is a whole operand, so if the last two nodes are sets, they are the top two operands,
// and their ranges are the last in the tree.
#include "lexgen/regex/ast_builder.hpp"

#include <utility>

namespace lexgen {

void AstBuilder::push_empty() {
  ast_.nodes.push_back({Op::Empty});
  matches_empty_.push_back(true);
}

void AstBuilder::push_set(const CharSet& set) {
  const auto begin = static_cast<std::uint32_t>(ast_.ranges.size());
  ast_.ranges.insert(ast_.ranges.end(), set.ranges().begin(), set.ranges().end());
  ast_.nodes.push_back({Op::Set, begin, static_cast<std::uint32_t>(ast_.ranges.size())});
  matches_empty_.push_back(false);
}

void AstBuilder::apply(Node node) {
  ast_.nodes.push_back(node);
  const bool top = matches_empty_.back();
  if (node.op == Op::Repeat || node.op == Op::Until) {
    matches_empty_.back() = top || (node.op == Op::Repeat && node.low == 0);
    return;
  }
  matches_empty_.pop_back();
  const bool left = matches_empty_.back();
  if (node.op == Op::Alternate) {
    matches_empty_.back() = left || top;
  } else {
    matches_empty_.back() = left && top != (node.op == Op::Difference);
  }
}

std::size_t AstBuilder::apply_set_operator(Op op) {
  const std::size_t size = ast_.nodes.size();
  if (ast_.nodes[size - 1].op != Op::Set || ast_.nodes[size - 2].op != Op::Set) {
    apply({op});
    return 0;
  }
  const CharSet right = pop_set();
  const CharSet left = pop_set();
  if (op == Op::Alternate) {
    push_set(left | right);
  } else {
    push_set(op == Op::Difference ? left - right : left & right);
  }
  return left.ranges().size() + right.ranges().size();
}

Ast AstBuilder::take() {
  matches_empty_.clear();
  return std::exchange(ast_, {ast_.encoding, {}, {}});
}

CharSet AstBuilder::pop_set() {
  const Node node = ast_.nodes.back();
  const std::span<const CharRange> ranges = ast_.set(node);
  CharSet set(std::vector(ranges.begin(), ranges.end()));
  ast_.ranges.resize(node.low);
  ast_.nodes.pop_back();
  matches_empty_.pop_back();
  return set;
}

}  // namespace lexgen

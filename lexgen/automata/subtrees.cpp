#include "lexgen/automata/subtrees.hpp"

#include <algorithm>

#include "lexgen/automata/set_automaton.hpp"

namespace lexgen {
namespace {

std::uint32_t length_of_set(const Ast& ast, std::span<const CharRange> set) {
  if (ast.encoding == Encoding::Bytes || set.empty()) return 1;
  if (ast.takes_ill_formed(set)) return kVariableLength;
  const std::uint32_t shortest = utf8_length(set.front().first);
  return shortest == utf8_length(set.back().last) ? shortest : kVariableLength;
}

Subtree measure_repeat(const Node& node, const Subtree& body) {
  const bool fixed = node.low == node.high || body.length == 0;
  return {body.first_node,
          fixed ? saturated_length(std::uint64_t{body.length} * node.low) : kVariableLength,
          node.low == 0 || body.nullable};
}

Subtree measure_binary(Op op, const Subtree& left, const Subtree& right) {
  const std::uint32_t first = left.first_node;
  switch (op) {
    case Op::Concatenate:
      return {first, saturated_length(std::uint64_t{left.length} + right.length),
              left.nullable && right.nullable};
    case Op::Alternate:
      return {first, left.length == right.length ? left.length : kVariableLength,
              left.nullable || right.nullable};
    case Op::Difference:
      return {first, left.length, left.nullable && !right.nullable};
    default:
      return {first, std::min(left.length, right.length), left.nullable && right.nullable};
  }
}

}  // namespace

std::vector<Subtree> measure_subtrees(const Ast& ast) {
  std::vector<Subtree> subtrees(ast.nodes.size());
  for (std::uint32_t i = 0; i < subtrees.size(); ++i) {
    const Node& node = ast.nodes[i];
    switch (node.op) {
      case Op::Empty:
        subtrees[i] = {i, 0, true};
        break;
      case Op::Set:
        subtrees[i] = {i, length_of_set(ast, ast.set(node)), false};
        break;
      case Op::End:
        subtrees[i] = {i, 1, false};
        break;
      case Op::Repeat:
        subtrees[i] = measure_repeat(node, subtrees[i - 1]);
        break;
      case Op::Until:
        subtrees[i] = {subtrees[i - 1].first_node, kVariableLength, false};
        break;
      default:
        subtrees[i] = measure_binary(node.op, subtrees[left_operand(subtrees, i)], subtrees[i - 1]);
    }
    if (operand_count(node.op) == 0 || node.is_set_operator()) continue;
    subtrees[i].is_lazy =
        node.is_lazy || subtrees[i - 1].is_lazy ||
        (operand_count(node.op) == 2 && subtrees[left_operand(subtrees, i)].is_lazy);
  }
  return subtrees;
}

bool is_lazy(const Pattern& pattern) {
  const auto holds = [](const Ast& ast) {
    return std::ranges::any_of(ast.nodes, &Node::is_lazy) && measure_subtrees(ast).back().is_lazy;
  };
  return holds(pattern.head) || (pattern.tail && holds(*pattern.tail));
}

Ast made_greedy(Ast ast) {
  const std::vector<Subtree> subtrees = measure_subtrees(ast);
  for (std::size_t i = ast.nodes.size(); i-- > 0;) {
    ast.nodes[i].is_lazy = false;
    if (ast.nodes[i].is_set_operator()) i = subtrees[i].first_node;
  }
  return ast;
}

std::uint32_t length_in_characters(Ast ast) {
  ast.encoding = Encoding::Bytes;
  return measure_subtrees(ast).back().length;
}

}  // namespace lexgen

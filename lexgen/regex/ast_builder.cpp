// A Set node is a whole operand, so if the last two nodes are sets, they are the top two operands,
// and their ranges are the last in the tree.
#include "lexgen/regex/ast_builder.hpp"

#include <utility>

namespace lexgen {

void AstBuilder::push_empty() {
  ast_.nodes.push_back({Op::Empty});
  operands_.push_back({true, ast_.groups.size()});
}

void AstBuilder::push_set(const CharSet& set) {
  const auto begin = static_cast<std::uint32_t>(ast_.ranges.size());
  ast_.ranges.insert(ast_.ranges.end(), set.ranges().begin(), set.ranges().end());
  ast_.nodes.push_back({Op::Set, begin, static_cast<std::uint32_t>(ast_.ranges.size())});
  operands_.push_back({false, ast_.groups.size()});
}

void AstBuilder::push_end() {
  ast_.nodes.push_back({Op::End});
  operands_.push_back({false, ast_.groups.size(), true});
}

void AstBuilder::apply(Node node) {
  ast_.nodes.push_back(node);
  const bool top = top_matches_empty();
  if (node.op == Op::Repeat && node.high > 1) {
    for (GroupMark& group : std::span(ast_.groups).subspan(operands_.back().first_group)) {
      group.repeats = true;
    }
  }
  if (node.op == Op::Repeat || node.op == Op::Until) {
    operands_.back().matches_empty = top || (node.op == Op::Repeat && node.low == 0);
    return;
  }
  const bool has_end = top_has_end();
  operands_.pop_back();
  operands_.back().has_end |= has_end;
  const bool left = top_matches_empty();
  if (node.op == Op::Alternate) {
    operands_.back().matches_empty = left || top;
  } else {
    operands_.back().matches_empty = left && top != (node.op == Op::Difference);
  }
}

std::size_t AstBuilder::apply_set_operator(Op op) {
  const std::size_t size = ast_.nodes.size();
  if (ast_.nodes[size - 1].op != Op::Set || ast_.nodes[size - 2].op != Op::Set) {
    apply({.op = op, .is_union = op == Op::Alternate});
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

void AstBuilder::mark_group(std::string_view name, Span span) {
  std::vector<GroupMark>& groups = ast_.groups;
  const auto inside = groups.begin() + static_cast<std::ptrdiff_t>(operands_.back().first_group);
  const auto has_name = [&](const GroupMark& group) { return group.name == name; };
  groups.erase(std::remove_if(inside, groups.end(), has_name), groups.end());
  groups.push_back({std::string(name), span, static_cast<std::uint32_t>(ast_.nodes.size() - 1)});
}

std::optional<CharSet> AstBuilder::top_set() const {
  if (ast_.nodes.back().op != Op::Set) return std::nullopt;
  const std::span<const CharRange> ranges = ast_.set(ast_.nodes.back());
  return CharSet(std::vector(ranges.begin(), ranges.end()));
}

Ast AstBuilder::take() {
  operands_.clear();
  return std::exchange(ast_, {ast_.encoding, {}, {}});
}

CharSet AstBuilder::pop_set() {
  CharSet set = top_set().value_or(CharSet());
  ast_.ranges.resize(ast_.nodes.back().low);
  ast_.nodes.pop_back();
  operands_.pop_back();
  return set;
}

}  // namespace lexgen

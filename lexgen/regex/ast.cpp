#include "lexgen/regex/ast.hpp"

#include <utility>

namespace lexgen {

std::span<const GroupMark> Ast::groups_at(std::uint32_t node) const {
  return {std::ranges::lower_bound(groups, node, {}, &GroupMark::node),
          std::ranges::upper_bound(groups, node, {}, &GroupMark::node)};
}

bool Ast::takes_ill_formed(std::span<const CharRange> members) const {
  constexpr char32_t kReplacement = 0xFFFD;
  if (!replaces_ill_formed) return false;
  const auto range = std::ranges::lower_bound(members, kReplacement, {}, &CharRange::last);
  return range != members.end() && range->first <= kReplacement;
}

Ast Ast::subtree(std::uint32_t first, std::uint32_t root) const {
  Ast part = {encoding, {}, {}, {}, replaces_ill_formed};
  for (Node node : std::span(nodes).subspan(first, root + 1 - first)) {
    if (node.op == Op::Set) {
      const std::span<const CharRange> members = set(node);
      node.low = static_cast<std::uint32_t>(part.ranges.size());
      part.ranges.insert(part.ranges.end(), members.begin(), members.end());
      node.high = static_cast<std::uint32_t>(part.ranges.size());
    }
    part.nodes.push_back(node);
  }
  return part;
}

Ast combine(Ast left, Op op, const Ast& right) {
  for (GroupMark group : right.groups) {
    group.node += static_cast<std::uint32_t>(left.nodes.size());
    left.groups.push_back(std::move(group));
  }
  const auto shift = static_cast<std::uint32_t>(left.ranges.size());
  for (const Node& node : right.nodes) {
    left.nodes.push_back(node.op == Op::Set ? Node{Op::Set, node.low + shift, node.high + shift}
                                            : node);
  }
  left.nodes.push_back({op});
  left.ranges.insert(left.ranges.end(), right.ranges.begin(), right.ranges.end());
  return left;
}

}  // namespace lexgen

#include "lexgen/regex/ast.hpp"

namespace lexgen {

Ast Ast::subtree(std::uint32_t first, std::uint32_t root) const {
  Ast part = {encoding, {}, {}};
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

}  // namespace lexgen

// The strongly connected components of a graph.
#pragma once

#include <cstddef>
#include <vector>

namespace lexgen::antlr {

/// By node: the nodes that it has an edge to.
using Graph = std::vector<std::vector<std::size_t>>;

/// Each comes after those that it has an edge to. Its nodes are in reverse postorder, so that only
/// an edge that closes a cycle leads back.
std::vector<std::vector<std::size_t>> components_of(const Graph& graph);

}  // namespace lexgen::antlr

// The strongly connected components of a graph.
#pragma once

#include <cstddef>
#include <vector>

namespace lexgen::antlr {

/// By node: the nodes that it has an edge to.
using Graph = std::vector<std::vector<std::size_t>>;

/// Each has its nodes in ascending order, and comes after those that it has an edge to.
std::vector<std::vector<std::size_t>> components_of(const Graph& graph);

}  // namespace lexgen::antlr

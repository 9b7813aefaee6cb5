// Tarjan's algorithm, with the search's own path on a stack.
#include "lexgen/antlr/components.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>

namespace lexgen::antlr {

std::vector<std::vector<std::size_t>> components_of(const Graph& graph) {
  constexpr std::size_t kClosed = std::numeric_limits<std::size_t>::max();
  struct Visit {
    std::size_t node = 0;
    std::size_t height = 0;  ///< Of `open`, with this node on top.
    std::size_t next_edge = 0;
  };
  std::vector<std::vector<std::size_t>> components;
  std::vector<std::size_t> open;
  std::vector<std::size_t> lowest(graph.size());  // The least height that a node reaches; 0 if new.
  std::vector<std::size_t> finish_time(graph.size());
  std::size_t time = 0;
  std::vector<Visit> path;
  const auto enter = [&](std::size_t node) {
    open.push_back(node);
    lowest[node] = open.size();
    path.push_back({node, open.size()});
  };
  for (std::size_t root = 0; root < graph.size(); ++root) {
    if (lowest[root] == 0) enter(root);
    while (!path.empty()) {
      const auto [node, height, edge] = path.back();
      if (edge < graph[node].size() && lowest[graph[node][edge]] == 0) {
        enter(graph[node][edge]);
      } else if (edge < graph[node].size()) {
        lowest[node] = std::min(lowest[node], lowest[graph[node][edge]]);
        ++path.back().next_edge;
      } else {
        path.pop_back();
        finish_time[node] = ++time;
        if (lowest[node] != height) continue;
        std::vector<std::size_t> members(open.begin() + static_cast<std::ptrdiff_t>(height - 1),
                                         open.end());
        open.resize(height - 1);
        for (const std::size_t member : members) lowest[member] = kClosed;
        std::ranges::sort(members, std::greater(),
                          [&](std::size_t each) { return finish_time[each]; });
        components.push_back(std::move(members));
      }
    }
  }
  return components;
}

}  // namespace lexgen::antlr

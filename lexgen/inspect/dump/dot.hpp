// Graphs in Graphviz's DOT language, in which any label stays text.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>

namespace lexgen {

enum class NodeShape : std::uint8_t { State, Accepting, Box, Plain };

/// Writes one graph, and closes it when destroyed. Names of nodes must be identifiers. In SVG a
/// node has its name as its id, and an edge has FROM-TO.
class DotGraph {
 public:
  enum class Direction : std::uint8_t { Rightwards, Downwards };

  DotGraph(std::ostream& out, std::string_view name, Direction direction);
  DotGraph(const DotGraph&) = delete;
  DotGraph& operator=(const DotGraph&) = delete;
  ~DotGraph();

  void node(std::string_view name, NodeShape shape, std::span<const std::string> lines);
  void node(std::string_view name, NodeShape shape, const std::string& line) {
    node(name, shape, {&line, 1});
  }
  void edge(std::string_view from, std::string_view to, std::string_view label = {});

 private:
  std::ostream& out_;
};

}  // namespace lexgen

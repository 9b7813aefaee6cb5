// In a label, DOT gives a meaning to the quote, to the backslash and to HTML's entities.
#include "lexgen/inspect/dump/dot.hpp"

#include <array>
#include <ostream>

#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

std::string dot_label(std::string_view text) {
  constexpr std::size_t kLongest = 32;
  std::string label;
  for (const char c : shortened(printable_text(text), kLongest)) {
    if (c == '"' || c == '\\') label += '\\';
    label += c;
    if (c == '&') label += "amp;";
  }
  return label;
}

}  // namespace

DotGraph::DotGraph(std::ostream& out, std::string_view name, Direction direction) : out_(out) {
  out_ << "digraph " << name << " {\n"
       << (direction == Direction::Rightwards ? "  rankdir=LR;" : "  ordering=out;")
       << " nodesep=0.15; ranksep=0.3;\n"
       << "  node [fontname=Helvetica, fontsize=11, width=0.35, height=0.35, "
          "margin=\"0.08,0.03\"];\n"
       << "  edge [fontname=Courier, fontsize=11, arrowsize=0.6];\n";
}

DotGraph::~DotGraph() { out_ << "}\n"; }

void DotGraph::node(std::string_view name, NodeShape shape, std::span<const std::string> lines) {
  constexpr std::array<std::string_view, 4> kShapes = {
      "box, style=rounded", "box, style=rounded, peripheries=2", "box", "plaintext"};
  std::string label;
  for (const std::string& line : lines) label += (label.empty() ? "" : "\\n") + dot_label(line);
  out_ << fmt::format("  {0} [id=\"{0}\", label=\"{1}\", shape={2}];\n", name, label,
                      kShapes[number(shape)]);
}

void DotGraph::edge(std::string_view from, std::string_view to, std::string_view label) {
  out_ << fmt::format("  {0} -> {1} [id=\"{0}-{1}\", label=\"{2}\"];\n", from, to,
                      dot_label(label));
}

}  // namespace lexgen

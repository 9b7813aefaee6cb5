// --dump=ast. JSON has the nodes as they are stored. For people they become an outline, in which
// a chain of one operator, such as the concatenation of a word's letters, is a single node.

#include <algorithm>
#include <array>
#include <ostream>

#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/automata/subtrees.hpp"
#include "lexgen/inspect/dump/dot.hpp"
#include "lexgen/inspect/dump/stages.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// By Op.
constexpr std::array<std::string_view, 9> kOpNames = {"empty",      "set",          "repeat",
                                                      "until",      "concatenate",  "alternate",
                                                      "difference", "intersection", "end"};

std::vector<std::uint32_t> operands_of(const Ast& ast, std::span<const Subtree> subtrees,
                                       std::uint32_t node) {
  const Op op = ast.nodes[node].op;
  if (operand_count(op) == 0) return {};
  if (operand_count(op) == 1) return {node - 1};
  return {left_operand(subtrees, node), node - 1};
}

std::string node_label(const Ast& ast, const Node& node) {
  if (node.op == Op::Set) return set_pattern(ast.set(node), ast.encoding);
  if (node.op != Op::Repeat) return std::string(kOpNames[number(node.op)]);
  const std::string_view repeat = node.is_lazy ? "lazy repeat" : "repeat";
  if (node.high == kUnbounded) return fmt::format("{} {} or more", repeat, node.low);
  if (node.high == node.low) return fmt::format("repeat {}", node.low);
  return fmt::format("{} {} to {}", repeat, node.low, node.high);
}

struct OutlineItem {
  std::string label;
  std::size_t parent = 0;
  std::size_t depth = 0;
};

/// Appends the nodes in prefix order, below the item `parent`.
void add_tree(std::vector<OutlineItem>& outline, const Ast& ast, std::size_t parent) {
  struct Visit {
    std::uint32_t node;
    std::size_t parent;
    Op parent_op;
  };
  const std::vector<Subtree> subtrees = measure_subtrees(ast);
  std::vector<Visit> stack = {
      {static_cast<std::uint32_t>(ast.nodes.size() - 1), parent, Op::Empty}};
  while (!stack.empty()) {
    Visit visit = stack.back();
    stack.pop_back();
    const Node& node = ast.nodes[visit.node];
    const std::span<const GroupMark> groups = ast.groups_at(visit.node);
    for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
      outline.push_back({"group " + group->name, visit.parent, outline[visit.parent].depth + 1});
      visit = {visit.node, outline.size() - 1, Op::Empty};
    }
    const bool is_associative = node.op == Op::Concatenate || node.op == Op::Alternate;
    if (!is_associative || node.op != visit.parent_op) {
      outline.push_back({node_label(ast, node), visit.parent, outline[visit.parent].depth + 1});
      visit.parent = outline.size() - 1;
    }
    const std::vector<std::uint32_t> operands = operands_of(ast, subtrees, visit.node);
    for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand) {
      stack.push_back({*operand, visit.parent, node.op});
    }
  }
}

/// The first item is the rule.
std::vector<OutlineItem> outline_of(const Spec& spec, RuleId rule) {
  const Pattern& pattern = spec.rule(rule).pattern;
  std::vector<OutlineItem> outline = {
      {fmt::format("rule {}: {}", number(rule), rule_pattern(spec, rule))}};
  if (pattern.line_start) outline.push_back({"start of a line", 0, 1});
  if (pattern.input_start) outline.push_back({"start of an input", 0, 1});
  add_tree(outline, pattern.head, 0);
  if (pattern.tail) {
    outline.push_back({"followed by", 0, 1});
    add_tree(outline, *pattern.tail, outline.size() - 1);
  }
  return outline;
}

Json nodes_json(const Ast& ast) {
  const std::vector<Subtree> subtrees = measure_subtrees(ast);
  Json nodes = Json::array();
  for (std::uint32_t index = 0; index < ast.nodes.size(); ++index) {
    const Node& node = ast.nodes[index];
    Json entry = Json::object({{"op", kOpNames[number(node.op)]}});
    if (node.op == Op::Set) {
      Json ranges = Json::array();
      for (const auto [first, last] : ast.set(node)) ranges.add(Json::array({first, last}));
      entry.add("ranges", ranges);
    } else if (node.op == Op::Repeat) {
      entry.add("min", node.low);
      entry.add("max", node.high == kUnbounded ? Json() : Json(node.high));
      if (node.is_lazy) entry.add("lazy", true);
    }
    const std::vector<std::uint32_t> operands = operands_of(ast, subtrees, index);
    if (!operands.empty()) entry.add("operands", Json::array_of(operands));
    std::vector<std::string_view> groups;
    for (const GroupMark& group : ast.groups_at(index)) groups.emplace_back(group.name);
    if (!groups.empty()) entry.add("groups", Json::array_of(groups));
    nodes.add(entry);
  }
  return nodes;
}

}  // namespace

void write_ast(std::ostream& out, const Subject& subject) {
  constexpr std::size_t kDeepest = 25;
  out << "Syntax trees, with definitions pasted in\n";
  for (const RuleId rule : shown_rules(subject)) {
    out << '\n';
    for (const OutlineItem& item : outline_of(subject.spec, rule)) {
      std::string line(2 * std::min(item.depth, kDeepest), ' ');
      if (item.depth > kDeepest) line += fmt::format("(depth {}) ", item.depth);
      out << shortened(line + item.label, kPageWidth) << '\n';
    }
  }
}

Json ast_json(const Subject& subject) {
  Json trees = Json::lines();
  for (const RuleId rule : shown_rules(subject)) {
    const Pattern& pattern = subject.spec.rule(rule).pattern;
    Json tree = Json::object({{"rule", rule},
                              {"line_start", pattern.line_start},
                              {"head", nodes_json(pattern.head)},
                              {"tail", pattern.tail ? nodes_json(*pattern.tail) : Json()}});
    if (pattern.input_start) tree.add("input_start", true);
    trees.add(tree);
  }
  return Json::object({{"unicode", subject.spec.options.unicode},
                       {"rules", rules_json(subject.spec)},
                       {"trees", trees}});
}

void draw_ast(std::ostream& out, const Subject& subject) {
  DotGraph graph(out, "ast", DotGraph::Direction::Downwards);
  for (const RuleId rule : shown_rules(subject)) {
    const auto name = [&](std::size_t item) { return fmt::format("r{}_{}", number(rule), item); };
    const std::vector<OutlineItem> outline = outline_of(subject.spec, rule);
    for (std::size_t item = 0; item < outline.size(); ++item) {
      graph.node(name(item), item == 0 ? NodeShape::Box : NodeShape::State, outline[item].label);
      if (item != 0) graph.edge(name(outline[item].parent), name(item));
    }
  }
}

}  // namespace lexgen

// A pattern as a syntax tree, stored in postfix order.
//
// Every operator follows its operands, so a pass over the tree is a loop with a stack, however
// deeply the pattern nests. Case folding, definitions and escapes are already resolved.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/support/source.hpp"

namespace lexgen {

/// What a character is: a byte, or a Unicode scalar value that the input spells in UTF-8.
enum class Encoding : std::uint8_t { Bytes, Utf8 };

/// The characters from `first` to `last`, both included.
struct CharRange {
  char32_t first = 0;
  char32_t last = 0;

  friend bool operator==(const CharRange&, const CharRange&) = default;
};

enum class Op : std::uint8_t {
  Empty,         ///< The empty string. No operand.
  Set,           ///< One character of a set, which may be empty. No operand.
  Repeat,        ///< One operand, from `low` to `high` times.
  Until,         ///< The shortest text that ends with a match of its one operand.
  Concatenate,   ///< Two operands, as have all below.
  Alternate,     ///< Also `{+}`.
  Difference,    ///< `{-}`
  Intersection,  ///< `{&}`
  End,           ///< `{end}`, last in a trailing context. No operand.
};

constexpr int operand_count(Op op) {
  if (op == Op::Empty || op == Op::Set || op == Op::End) return 0;
  return op == Op::Repeat || op == Op::Until ? 1 : 2;
}

inline constexpr std::uint32_t kUnbounded = std::numeric_limits<std::uint32_t>::max();

struct Node {
  Op op = Op::Empty;
  /// Repeat: the counts, where `high` may be kUnbounded. Set: its slice of Ast::ranges.
  std::uint32_t low = 0;
  std::uint32_t high = 0;
  bool is_union = false;  ///< An Alternate that was written `{+}`, and so prefers neither side.
  bool is_lazy = false;   ///< A Repeat that prefers to stop.

  /// Such a node sees only which texts its operands match, and not which paths they prefer.
  bool is_set_operator() const {
    return op == Op::Until || op == Op::Difference || op == Op::Intersection || is_union;
  }
};

/// The group that the value words read.
inline constexpr std::string_view kValueGroup = "value";

/// `(?<name>r)`. Groups stand beside the tree, so that no automaton can depend on them.
struct GroupMark {
  std::string name;
  Span span;               ///< Of the name.
  std::uint32_t node = 0;  ///< The root of `r`.
  bool repeats = false;    ///< Whether it lies under a repeat that can make a second pass.
};

struct Ast {
  Encoding encoding = Encoding::Bytes;
  std::vector<Node> nodes;  ///< The root is last.
  std::vector<CharRange> ranges;
  std::vector<GroupMark> groups = {};  ///< By ascending node. None holds another of its name.
  bool replaces_ill_formed = false;    ///< As runtime/native/ill_formed.hpp describes it.

  /// Those around just this node, the innermost first.
  std::span<const GroupMark> groups_at(std::uint32_t node) const;

  const GroupMark* find_group(std::string_view name) const {
    const auto found = std::ranges::find(groups, name, &GroupMark::name);
    return found == groups.end() ? nullptr : &*found;
  }

  /// The ranges of a Set node: sorted, apart from each other, and free of surrogates.
  std::span<const CharRange> set(const Node& node) const {
    return std::span(ranges).subspan(node.low, node.high - node.low);
  }

  /// Whether a set also matches a byte that is part of no character.
  bool takes_ill_formed(std::span<const CharRange> members) const;

  /// The nodes from `first` to `root` as a tree of their own, without groups.
  Ast subtree(std::uint32_t first, std::uint32_t root) const;
};

/// The tree whose root joins two others with a binary operator.
Ast combine(Ast left, Op op, const Ast& right);

/// The left-hand side of a rule: `^head/tail`. A final `$` is a tail that ends in a newline.
struct Pattern {
  Ast head;
  std::optional<Ast> tail;
  bool line_start = false;
  std::string literal = {};  ///< The head's one text, in the case that it was written in, or empty.
  bool input_start = false;  ///< It begins with `{start}`, in the place of `^`.

  bool has_end() const { return tail && std::ranges::count(tail->nodes, Op::End, &Node::op) != 0; }
};

}  // namespace lexgen

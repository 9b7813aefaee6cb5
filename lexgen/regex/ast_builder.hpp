// Writes an Ast in postfix order.
#pragma once

#include <cstddef>
#include <vector>

#include "lexgen/regex/ast.hpp"
#include "lexgen/regex/char_set.hpp"

namespace lexgen {

/// A stack machine: an operator replaces its operands, which must be there.
class AstBuilder {
 public:
  explicit AstBuilder(Encoding encoding) : ast_{encoding, {}, {}} {}

  void push_empty();
  void push_set(const CharSet& set);
  void apply(Node node);

  /// Like apply() for `{+}`, `{-}` and `{&}`, but two sets of characters become one. Returns how
  /// many ranges that took apart, as a measure of the work.
  std::size_t apply_set_operator(Op op);

  bool top_matches_empty() const { return matches_empty_.back(); }

  /// The tree, once a single operand is left. The builder starts afresh.
  Ast take();

 private:
  CharSet pop_set();

  Ast ast_;
  std::vector<bool> matches_empty_;  ///< For each operand on the stack.
};

}  // namespace lexgen

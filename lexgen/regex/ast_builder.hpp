// Writes an Ast in postfix order.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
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
  void push_end();
  void apply(Node node);

  /// Like apply() for `{+}`, `{-}` and `{&}`, but two sets of characters become one. Returns how
  /// many ranges that took apart, as a measure of the work.
  std::size_t apply_set_operator(Op op);

  /// The top operand must be a repeat.
  void make_lazy() { ast_.nodes.back().is_lazy = true; }
  bool top_is_lazy_repeat() const { return ast_.nodes.back().is_lazy; }

  /// Makes a group of the top operand. It takes the place of any of its name inside it.
  void mark_group(std::string_view name, Span span);

  bool top_matches_empty() const { return operands_.back().matches_empty; }

  /// Whether the top operand holds an `{end}`.
  bool top_has_end() const { return operands_.back().has_end; }

  /// The top operand, if it is one set of characters.
  std::optional<CharSet> top_set() const;

  /// The groups in the top `count` operands.
  std::span<const GroupMark> groups_in_top(std::size_t count) const {
    return std::span(ast_.groups).subspan(operands_[operands_.size() - count].first_group);
  }

  /// The tree, once a single operand is left. The builder starts afresh.
  Ast take();

 private:
  struct Operand {
    bool matches_empty = false;
    std::size_t first_group = 0;
    bool has_end = false;
  };

  CharSet pop_set();

  Ast ast_;
  std::vector<Operand> operands_;
};

}  // namespace lexgen

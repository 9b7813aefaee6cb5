// What a pattern matches, read straight off the definition of each operator. No automaton.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/regex/ast.hpp"

namespace lexgen::testing {

/// The matches of one tree in one text. It recurses, so it is for trees of modest depth.
class BruteForce {
 public:
  using Offsets = std::set<std::size_t>;

  BruteForce(const Ast& ast, std::string_view text);

  /// Where the matches that start at `begin` end. One with `{end}` ends a byte past the text.
  Offsets ends(std::size_t begin) { return matches_of(ast_.nodes.size() - 1, begin); }

  /// The same, with the paths that a lazy repeat would drop.
  const Offsets& all_ends(std::size_t begin) { return ends_of(ast_.nodes.size() - 1, begin); }

 private:
  /// One way through a tree.
  struct Path {
    std::size_t end = 0;
    std::size_t first_lazy_choice = std::string_view::npos;  ///< Where in the text it was made.

    friend bool operator==(const Path&, const Path&) = default;
  };
  using Paths = std::vector<Path>;  ///< The preferred one first.

  Offsets matches_of(std::size_t node, std::size_t begin);
  const Paths& paths_of(std::size_t node, std::size_t begin, std::size_t passes = 0);
  Paths evaluate_paths(std::size_t node, std::size_t begin);
  Paths repeat_paths(std::size_t node, std::size_t begin, std::size_t passes);
  static void append(Paths& paths, Path before, const Paths& continuations);

  const Offsets& ends_of(std::size_t node, std::size_t begin);
  Offsets ends_from_any(std::size_t node, const Offsets& begins);
  Offsets evaluate(std::size_t node, std::size_t begin);
  Offsets character(const Node& node, std::size_t begin) const;
  Offsets repeat(std::size_t node, std::size_t begin);
  Offsets until(std::size_t node, std::size_t begin);

  const Ast& ast_;
  std::string_view text_;
  std::vector<std::size_t> left_operand_;
  std::map<std::pair<std::size_t, std::size_t>, Offsets> known_;
  std::map<std::array<std::size_t, 3>, Paths> known_paths_;
};

/// The length of the longest `head` that leaves a `tail` to the end of `text`, if there is one.
std::optional<std::size_t> longest_head(const Ast& head, const Ast& tail, std::string_view text,
                                        bool has_end = false);

}  // namespace lexgen::testing

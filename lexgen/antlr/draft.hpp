// A spec before it is laid out.
#pragma once

#include <string>
#include <vector>

#include "lexgen/antlr/grammar.hpp"

namespace lexgen::antlr {

/// A name and its pattern, or a pattern and its action. One without a `left` is just its remarks.
struct Line {
  std::string left = {};
  std::string right = {};
  Remarks remarks = {};
  bool is_written_out = false;  ///< Its size depends on the depth of recursion.
};

struct Scope {
  std::string condition;  ///< Empty for INITIAL.
  Remarks remarks = {};
  std::vector<Line> rules = {};
};

struct Draft {
  std::vector<std::string> opening_comments;
  std::string lexer_name;
  std::string options;
  std::vector<std::string> kinds;  ///< For `%token`, each with its spelling if it needs one.
  std::vector<std::string> conditions;
  std::vector<Line> definitions;
  std::vector<Scope> scopes;
  std::vector<std::string> closing_comments;
  bool depends_on_depth = false;
};

/// Writes recursion out to `depth`.
/// Reports what is wrong with the grammar, and where the spec may give other tokens than ANTLR.
/// The result is whole only without errors. Throws SpecError past a limit.
Draft translate(const Grammar& grammar, std::size_t depth, Context& context);

std::string lay_out(const Draft& draft);

}  // namespace lexgen::antlr

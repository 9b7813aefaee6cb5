// Rules that name each other -> terms that stand alone, as a spec's definitions must.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "lexgen/antlr/grammar.hpp"

namespace lexgen::antlr {

struct ResolvedRule {
  const LexerRule* rule = nullptr;
  std::size_t section = 0;
  TermId term = TermId::Nothing;  ///< A definition with the rule's name, or Nothing.

  /// For a rule that is written out: the definitions of its inner levels, the outermost first.
  std::vector<TermId> inner_levels = {};
  bool is_written_out = false;
  bool is_loop = false;  ///< It named itself at its end, and is now a repeat.
};

struct Resolution {
  std::vector<ResolvedRule> rules;  ///< In the grammar's order.
  std::map<std::string, std::size_t> index_of;
};

/// A rule that is written out can lie inside itself `depth` times.
/// Reports names without a rule, and left recursion. The result is whole only without those.
Resolution resolve_rules(const Grammar& grammar, std::size_t depth, Context& context);

}  // namespace lexgen::antlr

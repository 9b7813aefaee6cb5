// The rules of one mode that are no fragments -> the rules of a spec.
#pragma once

#include <span>
#include <vector>

#include "lexgen/antlr/draft.hpp"
#include "lexgen/antlr/resolve.hpp"
#include "lexgen/antlr/vocabulary.hpp"

namespace lexgen::antlr {

/// A line of the spec, and what it is made of.
struct SpecRule {
  std::size_t origin = 0;  ///< An index into Resolution::rules.
  Line line;
  std::vector<TermId> terms = {};  ///< Those that its pattern spells out.
  bool ends_mode = false;          ///< It must come after all others of its mode.
};

struct Mode {
  std::vector<std::size_t> rules;
  bool can_start_input = false;
  bool can_follow_token = false;  ///< Or a skipped match.
  bool can_follow_piece = false;
};

/// All that is known of a grammar before its rules are written.
struct Analysis {
  const Grammar& grammar;
  Vocabulary vocabulary;
  Resolution resolution;
  std::vector<Outcome> outcomes = {};  ///< By rule.
};

/// Each rule gives at least one line, which may be just a comment.
std::vector<SpecRule> write_token_rules(const Mode& mode, const Analysis& analysis,
                                        Context& context);

}  // namespace lexgen::antlr

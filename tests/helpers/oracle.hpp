// Slow and obvious tokenisers, which every engine must agree with.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "lexgen/analysis/examples.hpp"
#include "lexgen/automata/dfa.hpp"
#include "lexgen/spec/spec.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen::testing {

/// A match, skipped or not. Unmatched input has no rule, and is one character long.
struct OracleToken {
  RuleId rule = RuleId::None;
  std::size_t offset = 0;
  std::size_t length = 0;  ///< Without a trailing context.

  friend bool operator==(const OracleToken&, const OracleToken&) = default;
};

std::ostream& operator<<(std::ostream& out, const OracleToken& token);

/// Gives the token at an offset before the end of a text, in a start condition.
using Matcher = std::function<OracleToken(std::string_view text, std::size_t offset, ConditionId)>;

/// Walks the unminimised automaton, and cuts trailing contexts by trying every place.
Matcher plain_matcher(const Spec& spec, const Limits& limits = {});

/// Tries every rule with BruteForce, and so shares nothing with the automata. For short texts.
Matcher brute_force_matcher(const Spec& spec);

/// Obeys `begin`, `push` and `pop`, of which the last does nothing on an empty stack.
void change_conditions(const ScreenerWords& words, ConditionId& condition,
                       std::vector<ConditionId>& stack);

/// All tokens of a text, up to where empty ones would go round in a circle.
std::vector<OracleToken> tokenise(const Spec& spec, const Matcher& matcher, std::string_view text,
                                  ConditionId condition = ConditionId::Initial);

/// For a matcher: the token for input that no rule matches, and whether `^` holds.
OracleToken unmatched_token(const Spec& spec, std::string_view text, std::size_t offset);
bool at_line_start(std::string_view text, std::size_t offset);
/// Under `ill-formed=replace`, it has 0xFF for each byte that is part of no character.
std::string as_automata_read(const Spec& spec, std::string_view text);
Entry entry_at(std::string_view text, std::size_t offset, ConditionId condition);

/// For each state that `start` reaches and each class: a shortest text that takes that
/// transition, and then goes on to a nearest accepting state if it can.
std::vector<std::string> covering_inputs(const Dfa& dfa, StateId start);

/// Every string of at most `longest` of the `letters`, shortest first.
std::vector<std::string> all_strings(const std::vector<std::string>& letters, std::size_t longest);

}  // namespace lexgen::testing

// The direct engine: the automaton as code, with a label per state, and a walk through the packed
// tables for the states that have none. If no state has, this is the table engine's fast path.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// What the code does when a rule has matched up to `yy_p`.
struct DirectExit {
  std::string first = {};   ///< A statement, if any.
  std::string result = {};  ///< The value to return. Without one, it goes on to the next token.
};

/// Writes, in what C89 and C++ share, the body of a function that returns uint32_t and has these
/// parameters:
///
///     yy_condition, yy_at_line_start     where to start
///     const unsigned char** yy_begin     of the token; it moves past those that have no result
///     const unsigned char** yy_end       is set if there is a result
///     const unsigned char* yy_limit      nothing is read from here on
///     yy_is_last                         whether the input ends at yy_limit
///     BackUpAllowance* yy_back_ups       only in a native scanner, and it may be null
///
/// A character that no rule matches gives `unmatched`. The result 0 leaves the token to
/// yy_longest_match: when the text runs out, at a long back-up that is not allowed, and at
/// unmatched Unicode text. The code keeps no record of failures, so it must not run before that
/// record's horizon.
///
/// It needs `yy_automaton`, `yy_step`, `yy_long_back_up`, and runtime/core/skip.h, which stands
/// outside any class.
void write_direct_body(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                       const std::function<DirectExit(RuleId)>& exit_of, std::uint32_t unmatched);

}  // namespace lexgen

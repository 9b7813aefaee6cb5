// The direct engine: the automaton as code, with a label per state.
#pragma once

#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// Writes this function, in what C99 and C++ share, after `specifiers` such as "static inline":
///
///     uint32_t yy_direct(uint32_t yy_condition, int yy_at_line_start,
///                        const unsigned char** yy_begin, const unsigned char** yy_end,
///                        const unsigned char* yy_limit, int yy_is_last);
///
/// It matches a token from *yy_begin and reads nothing from yy_limit on; yy_is_last says that the
/// input ends there. It sets *yy_end and returns the rule, before any trailing context is cut or
/// keyword looked up. Or it returns 0 and leaves the token to yy_longest_match: when no rule
/// matches, when the text runs out, at a long back-up, and in a large Unicode class. Because it
/// keeps no record of failures, it must not be called before that record's horizon.
///
/// Matches of the rules in `passed_over` (ascending) are mostly not returned: *yy_begin moves on
/// to the next token. The function needs `yy_long_back_up` and
/// runtime/core/skip.h, which unlike the rest of the core stands outside any class.
void write_direct(CodeWriter& out, const Spec& spec, const Scanner& scanner,
                  const std::vector<RuleId>& passed_over, std::string_view specifiers);

}  // namespace lexgen

// Tokenises with a scanner's tables in memory, by the same runtime that a generated lexer has.
// Screener words apply, and C++ code does not. In a classic spec every match is a token.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "runtime/native/token.hpp"

namespace lexgen {

/// A match, skipped or not. Its text lives until the callback returns.
struct ScannedMatch {
  runtime::BasicToken<KindId> token;  ///< A classic spec's kinds are End, or Error if unmatched.
  runtime::Location location;
  RuleId rule = RuleId::None;      ///< None for unmatched text, and for an `<<EOF>>` rule.
  const Action* action = nullptr;  ///< Null where no rule ran.
  bool is_skipped = false;         ///< Also where only C++ code could have made a token.
  ConditionId condition = ConditionId::Initial;  ///< In which it was matched.
  bool at_line_start = false;
  std::vector<std::optional<std::string_view>> groups =
      {};                                ///< By Spec::groups; none for an error.
  std::optional<KindId> last_kind = {};  ///< Of the parser's token before it.
  std::size_t earlier = 0;               ///< The bytes of the token that pieces matched before.
  std::size_t list = 0;                  ///< How many of the action's lists have failed.
  bool is_of_indent = false;             ///< It is no match, but a token of `indent`.
  bool at_input_start = false;

  /// The list that applied. It has no word where no rule ran.
  const ScreenerWords& words() const {
    static const ScreenerWords kNone;
    if (action == nullptr) return kNone;
    return list == 0 ? action->words : action->otherwise[list - 1];
  }
  bool is_piece() const { return is_skipped && words().continues; }
  bool is_given_back() const { return is_skipped && words().rescans; }
};

/// `read` stores up to `size` bytes and returns how many, 0 at the end. It is called only when a
/// token cannot be decided without more. What it or `on_match` throws passes through.
void interpret(const Spec& spec, const Scanner& scanner, ConditionId start,
               const std::function<std::size_t(char* buffer, std::size_t size)>& read,
               const std::function<void(const ScannedMatch&)>& on_match);

}  // namespace lexgen

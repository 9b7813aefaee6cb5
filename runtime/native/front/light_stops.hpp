// Stops that need the scan's stacks and nothing else of the machine: a bracket that pushes or pops,
// a `resume` while nothing is deferred, and the blanks before a line that stays in its block. They
// are common, so the engines pass them without the screener.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/native/front/scan_state.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// Whether a match is sure to give just its own token, if its value word holds.
inline bool is_light_token(const Action& action, std::string_view text, const Stacks& stacks) {
  return action.kind > kErrorTag && (action.effects & kNeedsItsTurn) == 0 && !text.empty() &&
         action.pops <= stacks.conditions.size() &&
         !(action.does(kResumes) && stacks.has_deferred());
}

/// Whether a match is to be skipped, and its `indent` has nothing to do. It may have a `begin`.
inline bool is_idle_indent(const Action& action, std::string_view text, const Window& window,
                           const Stacks& stacks) {
  if (!may_have(kIndents) || (action.effects & ~kBegins) != kIndents) return false;
  const Byte* begin = as_bytes(text.data());
  return action.kind == kSkipTag && !text.empty() && text.size() == stacks.block_width() &&
         begin != window.data && begin[-1] == '\n' &&
         text.find_first_not_of(' ') == std::string_view::npos;
}

}  // namespace lexgen::runtime

// Stops that need the scan's stacks and nothing else of the machine: a bracket that pushes or pops,
// a `resume` while nothing is deferred, and the blanks before a line that opens or closes at most
// one block. They are common, so the engines pass them without the screener.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/native/front/line_width.hpp"
#include "runtime/native/front/scan_state.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// In the place of a kind, for a match that is done with and gives no token.
inline constexpr std::uint32_t kDropped = ~std::uint32_t{0};

/// Whether a match is sure to give just its own token, if its value word holds.
inline bool is_light_token(const Action& action, std::string_view text, const Stacks& stacks) {
  return action.kind > kErrorTag && (action.effects & kNeedsItsTurn) == 0 && !text.empty() &&
         action.pops <= stacks.conditions.size() &&
         !(action.does(kResumes) && stacks.has_deferred());
}

/// Carries out the `indent` of a match that is to be skipped, but not its `begin`. Returns the kind
/// of the empty token that that gives, or kDropped. It does nothing, and returns 0, if the match
/// needs more.
[[gnu::always_inline]] inline std::uint32_t pass_indent(const Action& action, std::string_view text,
                                                        const Window& window, Stacks& stacks) {
  if (!may_have(kIndents) || (action.effects & ~kBegins) != kIndents) return 0;
  const int spaces = spaces_after_line_end(as_bytes(text.data()) + text.size(), window);
  if (action.kind != kSkipTag || text.empty() || spaces < 0) return 0;
  const auto width = static_cast<std::uint64_t>(spaces);
  const std::uint64_t block = stacks.block_width();
  if (width == block) return kDropped;
  SharedStack<std::uint64_t>& widths = stacks.own_memory().widths;
  if (width > block) return widths.push(width), action.open_kind;
  widths.pop();
  if (stacks.block_width() == width) return action.close_kind;
  widths.push(block);
  return 0;
}

}  // namespace lexgen::runtime

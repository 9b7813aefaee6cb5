// What `push` with a group, `defer` and `indent` remember. Copies of a scan's state share it until
// one of them changes, and a change copies only the tops of its stacks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "runtime/native/front/shared_stack.hpp"

namespace lexgen::runtime {

/// A copy of a group's text, and the push that it belongs to.
struct KeptText {
  /// The depth after a push that was made, or the target of a deferred one.
  std::size_t owner = 0;
  std::shared_ptr<const std::string> text;  ///< Null for a deferred push without a group.

  friend bool operator==(const KeptText& a, const KeptText& b) {
    return a.owner == b.owner && (a.text == b.text || (a.text && b.text && *a.text == *b.text));
  }
};

struct WordMemory {
  SharedStack<KeptText> kept;
  SharedStack<KeptText> deferred;
  SharedStack<std::uint64_t> widths;  ///< Without the 0 at the bottom.

  bool empty() const { return kept.empty() && deferred.empty() && widths.empty(); }
};

}  // namespace lexgen::runtime

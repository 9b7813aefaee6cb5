// Where a scan stands, and what an engine finds there.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/native/tags.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// Where, and in which mode, the next match begins.
struct Position {
  const Byte* cursor = nullptr;
  std::uint32_t mode = 0;

  friend bool operator==(Position a, Position b) {
    return a.cursor == b.cursor && a.mode == b.mode;
  }
};

/// Some input, and its tag. An engine that leaves a token to another gives an empty match to skip.
struct Match {
  const Byte* begin;
  const Byte* end;
  std::uint32_t tag;

  static Match given_up(const Byte* at) { return {at, at, kSkipTag}; }
  bool is_given_up() const { return tag == kSkipTag && begin == end; }
};

/// How many bytes the direct code may still read in vain. It keeps no record of failures, so this
/// is what keeps its time linear. Most texts never have a long back-up, and few have a second.
struct BackUpAllowance {
  std::size_t bytes = 0;

  bool spend(std::size_t length) {
    if (length > bytes) return false;
    bytes -= length;
    return true;
  }
};

/// A match of the direct code. If that has done all that the match needs, it has a kind.
struct DirectMatch {
  Match match;
  std::uint32_t kind = 0;
  Value value = {};
};

}  // namespace lexgen::runtime

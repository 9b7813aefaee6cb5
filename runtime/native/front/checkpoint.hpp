// What save() gives: a place in an input in memory, with all that held and waited there.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "runtime/native/front/line_width.hpp"
#include "runtime/native/front/pending.hpp"
#include "runtime/native/front/scan_state.hpp"
#include "runtime/native/front/stall_guard.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/window.hpp"

namespace lexgen::runtime {

/// How far the lexer has come in one input.
struct Bookmark {
  const Byte* cursor = nullptr;
  bool has_ended = false;  ///< Its <<EOF>> rule has had its turn, or an error has cut it off.
  StallGuard stalls = {};
  LineWidth width = {};
};

struct RawCheckpoint {
  std::size_t lexer = 0;  ///< No lexer has this number.
  InputId input;
  Bookmark bookmark;
  RawScanState state;
  std::shared_ptr<const std::uint32_t> last_kind;  ///< As Screener::kind_to_come().
  std::optional<std::uint64_t> open_token;
  std::size_t line_mark = 0;
  Pending pending = {};
  SharedQueue postponed = {};  ///< The tokens that wait for the open one.
  std::string held_text = {};  ///< As Pending::preserve() has it.
};

/// Only the lexer looks inside.
template <class Lexer>
class BasicCheckpoint {
  friend Lexer;

  RawCheckpoint raw_;
};

}  // namespace lexgen::runtime

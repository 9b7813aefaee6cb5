// A spec's screener words as data.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/native/tags.hpp"

namespace lexgen::runtime {

/// A change of start condition is a word: its verb, plus kChangeVerbs times the target.
enum ChangeVerb : std::uint8_t { kBegin, kPush, kPop, kChangeVerbs };

enum class Convert : std::uint8_t { Nothing, Integer, Real, String, Symbol };

/// A part of the text that closes a token: these bytes, or what a group of the opener matched.
struct CloserPiece {
  std::string_view text;
  std::uint32_t group;  ///< From 1.
};

/// Of `until`, or of `nested` if it has an `open`.
struct Delimiter {
  std::string_view open;
  std::uint32_t first_piece;
  std::uint32_t end_piece;
};

/// How a `string` word reads its text.
enum class Decode : std::uint8_t { Nothing, C, Raw, Doubled, Escapes };

/// What a value word does beyond its plain form.
struct ValueForm {
  Decode decode = Decode::Nothing;  ///< Of a String, or of a Symbol that is made of one.
  bool is_unsigned = false;
  bool allows_infinity = false;
  bool folds = false;
  std::uint32_t escapes = 0;     ///< The number of the block.
  std::uint32_t value_plan = 0;  ///< How to find the group `value`, if the pattern has one.
};

struct Action {
  std::uint32_t kind = kSkipTag;
  Convert convert = Convert::Nothing;
  std::uint8_t base = 10;
  std::uint32_t channel = 0;  ///< From 1; 0 is the parser.
  std::uint32_t code = 0;     ///< The number of its C++ code, from 1.
  std::uint32_t first_change = 0;
  std::uint32_t end_change = 0;
  std::uint32_t pops = 0;       ///< Among those changes.
  std::uint32_t delimiter = 0;  ///< From 1.
  bool is_piece = false;        ///< `continue`
  bool completes = false;       ///< Of an `<<EOF>>` rule: it may end a token of pieces.
  std::string_view message = {};
  ValueForm form = {};

  constexpr bool only_skips() const {
    return kind == kSkipTag && convert == Convert::Nothing && code == 0 &&
           first_change == end_change && !is_piece;
  }
};

}  // namespace lexgen::runtime

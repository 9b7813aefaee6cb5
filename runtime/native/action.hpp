// A spec's screener words as data. A new word is a field here, and an effect in features.hpp.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/native/features.hpp"
#include "runtime/native/tags.hpp"

namespace lexgen::runtime {

/// A change of start condition is a number: its verb, plus kChangeVerbs times the target.
enum ChangeVerb : std::uint8_t { kBegin, kPush, kPop, kChangeVerbs };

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

/// One list of words. That of a tag is the first of its rule.
struct Action {
  std::uint32_t kind = kSkipTag;
  Features effects = 0;
  std::string_view message = {};  ///< Of an Error.

  // The value word
  std::uint8_t base = 10;
  bool is_unsigned = false;
  bool allows_infinity = false;
  Decode decode = Decode::Nothing;  ///< Of a string, or of a name that is made of one.
  std::uint32_t escapes = 0;        ///< The number of the block.
  std::uint32_t value_plan = 0;     ///< How to find the group `value`.

  // The other words
  std::uint32_t first_change = 0;
  std::uint32_t end_change = 0;
  std::uint32_t pops = 0;  ///< How deep the stack must be for those changes.
  std::uint32_t delimiter = 0;
  std::uint32_t channel = 0;
  std::uint32_t code = 0;  ///< The number of its C++ code, from 1.
  bool completes = false;  ///< Of an `<<EOF>>` rule: it may end a token of pieces.

  // Each of these counts from 1.
  std::uint32_t otherwise = 0;  ///< The list after `else`, among Screening::alternatives.
  std::uint32_t same_group = 0;
  std::uint32_t deferred_condition = 0;
  std::uint32_t deferred_group = 0;

  // The kinds of `indent`
  std::uint32_t open_kind = 0;
  std::uint32_t close_kind = 0;

  /// Whether it has any of some effects.
  constexpr bool does(Features wanted) const { return (effects & wanted & kCompiledFeatures) != 0; }

  /// The generator compares and writes actions by this list, which is in the order above.
  template <class Use>
  auto use_fields(Use use) const {
    return use(kind, effects, message, base, is_unsigned, allows_infinity, decode, escapes,
               value_plan, first_change, end_change, pops, delimiter, channel, code, completes,
               otherwise, same_group, deferred_condition, deferred_group, open_kind, close_kind);
  }
};

/// What the direct code and the lanes can do for a match without the screener. A byte holds one of
/// these, and may have kStop besides.
enum Job : std::uint8_t {
  kNoJob,
  kName,
  kFoldedName,
  kDecimal,
  kUnsignedDecimal,
  kHexadecimal,
  kQuotedString,
  kOtherValue,
  kLateValue,  ///< A name that has to be worked out, which the lanes leave to its turn.
  kAside,      ///< It can be dropped, unless somebody wants its channel.

  kJobBits = 0x0F,
  kStop = 0x80  ///< The screener has to see the match in its turn.
};

}  // namespace lexgen::runtime

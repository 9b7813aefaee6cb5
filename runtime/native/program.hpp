// The contract between the generator and the runtime: all that a lexer knows of its spec.
//
// The machine is the same for every spec, and runs on this description. It is tables, and pointers
// to the few loops that gain by being compiled with their tables; routines.hpp has those. A
// generated lexer's Program is a constant, and that of `--scan` points into a scanner in memory.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

#include "runtime/native/core.hpp"
#include "runtime/native/position.hpp"
#include "runtime/native/screening.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

struct Front;       // front/front.hpp
struct LaneTables;  // lanes/lane_format.hpp
class StringPool;   // values/string_pool.hpp
struct Program;

/// For generated tables: what a field points to.
template <class Pointer>
using ItemOf = std::remove_const_t<std::remove_pointer_t<Pointer>>;

/// Where the rules of a block of `%escapes` can begin.
struct EscapeBlock {
  std::uint32_t first_bytes[8];    ///< A bit for each.
  std::optional<BytePair> starts;  ///< The same, if they are one or two.
  std::string_view line_ends;      ///< Those after which `^` holds; none if no rule has one.
  bool replaces_ill_formed;
};

/// The matches of a run that may be keywords: for each of `count` rows, the rule that has matched.
struct KeywordQuery {
  const Byte* text;
  const Byte* limit;
  const std::uint32_t* begins;
  const std::uint32_t* ends;
  const std::uint16_t* rows;
  std::uint32_t* rules;
  std::size_t count;
};

/// Each is null if the spec lacks the feature that needs it.
struct Routines {
  /// The direct engine: one match, or as many tokens as the front's batch has room for. See
  /// front/direct.hpp.
  void (*scan_directly)(const Window&, Position&, Front*, DirectMatch&);
  Match (*fill_directly)(Front&);

  /// The table engine. See match/table_engine.hpp.
  Match (*match_by_table)(const Program&, const Window&, Position&, CoreBase::yy_match&,
                          CoreBase::yy_failures&);
  /// Replaces each rule by the keyword that its match spells, if any, in whatever mode.
  void (*find_keywords)(const Program&, KeywordQuery);
  /// PlainTable::entries, which may have to be unpacked first.
  const std::uint32_t* (*lane_entries)(const Program&);

  /// See values/group_marks.hpp.
  void (*find_groups)(const Program&, std::uint32_t tag, std::string_view, std::size_t* marks);
  void (*find_value)(const Program&, std::uint32_t plan, std::string_view, std::size_t* marks);
  /// See values/escapes.hpp.
  Value (*decode)(const Program&, std::uint32_t block, std::string_view, StringPool&);
};

struct Program {
  Features features;
  Screening screening;
  const EscapeBlock* escape_blocks;
  const LaneTables* lanes;
  Routines routines;

  /// Whether the spec has any of some features. A runtime for one spec knows when it is compiled.
  [[gnu::always_inline]] constexpr bool has(Features wanted) const {
    return kCompiledFeatures == kAllFeatures ? (features & wanted) != 0 : may_have(wanted);
  }

  /// Whether an input with this first byte leaves its first match to the table engine, which alone
  /// knows the `{start}` rules.
  [[gnu::always_inline]] constexpr bool may_begin_start_rule(Byte first) const {
    return has(kInputStarts) && (screening.start_bytes[first / 32] >> first % 32 & 1U) != 0;
  }
  [[gnu::always_inline]] bool may_match_start_rule(const Window& window, const Byte* place) const {
    return has(kInputStarts) && window.at_input_start(place) && place != window.limit &&
           may_begin_start_rule(*place);
  }

  /// Whether it seems to be for a programming language, whose tokens are the hardest to predict.
  constexpr bool is_for_code() const { return has(kKeywords) || screening.kind_count > 32; }

  /// A text of fewer bytes is short: it never needs the lanes, or the heap for its batches.
  constexpr std::size_t short_text() const {
    return has(kLanes) && !has(kChoosesEngine) ? 256 : 2048;
  }
};

}  // namespace lexgen::runtime

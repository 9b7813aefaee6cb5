// What an action does, and what a spec uses, as sets of bits that the generator computes.
//
// They serve twice. They tell the machine at a glance what a match needs. And a copy of the runtime
// that belongs to one spec is compiled for that spec's features alone, so all other code falls
// away.
#pragma once

#include <cstdint>

namespace lexgen::runtime {

using Features = std::uint64_t;

// The effects of an action. A spec has those of all its actions.
inline constexpr Features kReadsInteger = 1U << 0;
inline constexpr Features kReadsReal = 1U << 1;
inline constexpr Features kReadsString = 1U << 2;
inline constexpr Features kInterns = 1U << 3;
inline constexpr Features kUnquotes = 1U << 4;     ///< By C's escapes, or by doubled quotes.
inline constexpr Features kUsesEscapes = 1U << 5;  ///< By a block of `%escapes`.
inline constexpr Features kFolds = 1U << 6;
inline constexpr Features kFindsValue = 1U << 7;  ///< Its pattern has the group `value`.
inline constexpr Features kBegins = 1U << 8;
inline constexpr Features kUsesStack = 1U << 9;
inline constexpr Features kSeeksCloser = 1U << 10;  ///< `until` or `nested`
inline constexpr Features kIsPiece = 1U << 11;      ///< `continue`
inline constexpr Features kIsOnChannel = 1U << 12;
inline constexpr Features kRunsCode = 1U << 13;
inline constexpr Features kHasElse = Features{1} << 40;
inline constexpr Features kRescans = Features{1} << 41;
inline constexpr Features kKeepsText = Features{1} << 42;  ///< `push` with a group, or `defer`
inline constexpr Features kTestsText = Features{1} << 43;  ///< `same`
inline constexpr Features kResumes = Features{1} << 44;
inline constexpr Features kIndents = Features{1} << 45;
inline constexpr Features kDecodesNumber = Features{1} << 46;  ///< A `string` word comes first.

inline constexpr Features kConverts = kReadsInteger | kReadsReal | kReadsString | kInterns;
inline constexpr Features kChangesCondition = kBegins | kUsesStack;
/// Only the screener can do these.
inline constexpr Features kNeedsItsTurn = kSeeksCloser | kIsPiece | kIsOnChannel | kRunsCode |
                                          kRescans | kKeepsText | kTestsText | kIndents;
inline constexpr Features kUsesMemory = kKeepsText | kTestsText | kResumes | kIndents;

// What else a spec may have.
inline constexpr Features kActions = 1U << 14;
inline constexpr Features kModes = 1U << 15;     ///< More than one.
inline constexpr Features kContexts = 1U << 16;  ///< `after` or `not_after`
inline constexpr Features kLineStarts = 1U << 17;
inline constexpr Features kTrailingContexts = 1U << 18;
inline constexpr Features kKeywords = 1U << 19;  ///< Some were lifted out of the automaton.
inline constexpr Features kEndRules = 1U << 20;
inline constexpr Features kGroups = 1U << 21;
inline constexpr Features kDecoder = 1U << 22;
inline constexpr Features kWideNumbers = 1U << 23;  ///< Its tags or its modes do not fit in a byte.
inline constexpr Features kInputStarts = Features{1} << 47;  ///< `{start}`
inline constexpr Features kReplacesIllFormed = Features{1} << 48;

// Its engines, besides the table engine.
inline constexpr Features kDirectCode = 1U << 24;
inline constexpr Features kLanes = 1U << 25;
inline constexpr Features kRegisters = 1U << 26;
inline constexpr Features kRegisterKeywords = 1U << 27;
inline constexpr Features kModePass = 1U << 28;
inline constexpr Features kChoosesEngine = 1U << 29;   ///< The lanes pause where they do not pay.
inline constexpr Features kLargeRegisters = 1U << 30;  ///< Their table is RegisterTable::kLarge.

inline constexpr Features kAllFeatures = ~Features{0};

/// In a scanner that stands alone, the generator puts its spec's features here.
inline constexpr Features kCompiledFeatures = kAllFeatures;

/// Whether this copy of the runtime has the code for any of some features.
constexpr bool may_have(Features wanted) { return (kCompiledFeatures & wanted) != 0; }

}  // namespace lexgen::runtime

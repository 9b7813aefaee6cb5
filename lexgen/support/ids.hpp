// Distinct types for the numbers that stages pass to each other.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace lexgen {

/// A rule, counted from 1 in the order written, without the `<<EOF>>` rules.
enum class RuleId : std::uint32_t { None };

/// A start condition, in order of declaration.
enum class ConditionId : std::uint32_t { Initial };

/// A state of a deterministic automaton. Each has the dead state, which no byte leaves.
enum class StateId : std::uint32_t { Dead };

template <class Id>
  requires std::is_enum_v<Id>
constexpr std::uint32_t number(Id id) {
  return static_cast<std::uint32_t>(id);
}

template <class Id>
  requires std::is_enum_v<Id>
constexpr Id make_id(std::size_t value) {
  return static_cast<Id>(value);
}

}  // namespace lexgen

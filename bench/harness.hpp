// The benchmark as a list of cases, each one cell of a table of ratios.
//
// A task is a table, an input one of its columns and a contestant one of its rows. A cell shows
// the contestant's speed over that of the fastest baseline in its column.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

namespace bench {

enum class Role : bool { Challenger, Baseline };

struct Case {
  std::string task;
  std::string input;
  std::string contestant;
  Role role = Role::Challenger;
  std::function<std::size_t()> run;  ///< Does the timed work, and returns the bytes that it read.

  /// A digest of the tokens, which must be the same throughout the column. May be unset.
  std::function<std::uint64_t()> check = {};
  bool has_threads = false;  ///< Then the clock times it, and else its processor time counts.
};

/// Call it before main() starts, and leave all costly work to the functions in the case.
void add_case(Case entry) noexcept;

/// Folds `value` into a digest in which order counts.
constexpr std::uint64_t mix(std::uint64_t digest, std::uint64_t value) {
  return (digest << 5U | digest >> 59U) * 0x9E3779B97F4A7C15U + value;
}

}  // namespace bench

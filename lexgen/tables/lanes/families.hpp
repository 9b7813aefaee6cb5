// Modes that cut the input alike, which the lanes need not tell apart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lexgen/tables/lanes/cuts.hpp"

namespace lexgen {

struct Families {
  std::vector<std::uint32_t> of;                    ///< By mode.
  std::vector<std::vector<std::uint32_t>> members;  ///< Each ascending.

  bool are_single() const { return members.size() == of.size(); }
};

/// Each mode is a family of its own, with the same number.
Families single_families(std::size_t modes);

/// Two modes may be relatives if they disagree on tokens that begin with at most `tolerance` of the
/// ASCII bytes. White space counts several times, as it is so common.
Families find_families(const Cuts& cuts, std::size_t tolerance);

}  // namespace lexgen

// Keeps a lexer from spinning on matches that take no text.
//
// Such a match is useful if it leads to another condition, or pops the stack. So at one place a
// condition may be visited again only with a lower stack, and that cannot go on for ever.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lexgen::runtime {

class StallGuard {
 public:
  struct Visit {
    std::uint64_t offset;
    std::uint32_t condition;
    std::size_t depth;
  };

  bool would_recur(const Visit& visit) const {
    if (visits_.empty() || visits_[0].offset != visit.offset) return false;
    return std::any_of(visits_.begin(), visits_.end(), [&](const Visit& earlier) {
      return earlier.condition == visit.condition && earlier.depth <= visit.depth;
    });
  }

  /// Records a visit that took no text. Only the last to each condition matters.
  void add(const Visit& visit) {
    const auto is_stale = [&](const Visit& earlier) {
      return earlier.offset != visit.offset || earlier.condition == visit.condition;
    };
    visits_.erase(std::remove_if(visits_.begin(), visits_.end(), is_stale), visits_.end());
    visits_.push_back(visit);
  }

  void clear() { visits_.clear(); }

 private:
  std::vector<Visit> visits_;
};

}  // namespace lexgen::runtime

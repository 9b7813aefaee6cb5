// Keeps a lexer from spinning on matches that take no text.
//
// Such a match is useful if it leads to another mode, or pops the stack. So at one place a
// mode may be visited again only with a lower stack, and that cannot go on for ever.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "runtime/native/token.hpp"

namespace lexgen::runtime {

class StallGuard {
 public:
  struct Visit {
    InputId input;
    std::uint64_t offset;
    std::uint32_t mode;
    std::size_t depth;
  };

  bool would_recur(const Visit& visit) const {
    if (!is_at(visit)) return false;
    const auto is_no_lower = [&](const Visit& earlier) {
      return earlier.mode == visit.mode && earlier.depth <= visit.depth;
    };
    return is_no_lower(last_) || std::any_of(earlier_.begin(), earlier_.end(), is_no_lower);
  }

  /// Records a visit that took no text. Only the last to each mode matters.
  void add(const Visit& visit) {
    if (is_at(visit)) {
      const auto is_stale = [&](const Visit& earlier) { return earlier.mode == visit.mode; };
      if (!is_stale(last_)) earlier_.push_back(last_);
      earlier_.erase(std::remove_if(earlier_.begin(), earlier_.end(), is_stale), earlier_.end());
    } else {
      earlier_.clear();
    }
    last_ = visit;
  }

  void clear() { last_.offset = kNowhere; }

 private:
  static constexpr std::uint64_t kNowhere = ~std::uint64_t{0};

  bool is_at(const Visit& visit) const {
    return last_.offset == visit.offset && last_.input == visit.input;
  }

  Visit last_ = {{}, kNowhere, 0, 0};
  std::vector<Visit> earlier_;  ///< At the same place. Most specs never need the heap for them.
};

}  // namespace lexgen::runtime

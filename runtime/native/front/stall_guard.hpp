// Keeps a lexer from spinning on matches that take no text.
//
// Such a match is useful if it leads to another mode, or pops the stack. So the same match may come
// again in the same mode only with a lower stack, and that cannot go on for ever. Each input has a
// guard of its own, and a checkpoint holds a copy.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lexgen::runtime {

class StallGuard {
 public:
  struct Visit {
    std::uint64_t token;  ///< The offset of the first piece of the match's token.
    std::uint64_t match;  ///< That of the match itself.
    std::uint64_t again;  ///< Where the lexer stands afterwards if it stalls: one of those two.
    std::uint32_t mode;
    std::size_t depth;
  };

  bool empty() const { return last_.token == kNoToken; }

  bool would_recur(const Visit& visit) const {
    if (last_.token != visit.token) return false;
    const auto is_no_lower = [&](const Visit& earlier) {
      return is_same_match(earlier, visit) && earlier.depth <= visit.depth;
    };
    return is_no_lower(last_) || std::any_of(earlier_.begin(), earlier_.end(), is_no_lower);
  }

  /// Records a stall. One inside a token of pieces counts only until the lexer has left its place.
  void add(const Visit& visit) {
    const auto is_stale = [&](const Visit& earlier) {
      return earlier.token != visit.token || is_same_match(earlier, visit) ||
             (earlier.again != earlier.token && earlier.again != visit.again);
    };
    earlier_.erase(std::remove_if(earlier_.begin(), earlier_.end(), is_stale), earlier_.end());
    if (!is_stale(last_)) earlier_.push_back(last_);
    last_ = visit;
  }

 private:
  static constexpr std::uint64_t kNoToken = ~std::uint64_t{0};

  static bool is_same_match(const Visit& a, const Visit& b) {
    return a.match == b.match && a.mode == b.mode;
  }

  Visit last_ = {kNoToken, 0, 0, 0, 0};
  std::vector<Visit> earlier_;  ///< Of the same token. Most specs never need the heap for them.
};

}  // namespace lexgen::runtime

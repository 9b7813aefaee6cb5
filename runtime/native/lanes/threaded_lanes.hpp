// The lanes on several threads.
//
// A walk is only guesses, so it needs nothing from the text before it, and each thread walks
// blocks of its own. Then, block by block in order, that thread lends its lanes to the one true
// lexer and takes the tokens out, just as a single thread would. So the tokens cannot differ.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "runtime/native/lanes/lookahead.hpp"
#include "runtime/native/lanes/relay.hpp"
#include "runtime/native/tokens/matcher.hpp"

namespace lexgen::runtime {

template <class Grammar>
class ThreadedLanes {
 public:
  /// Scans the whole blocks that are left of an input in memory. `hand_out_batch` takes one batch
  /// from the lexer, and returns false at the end.
  template <class HandOut>
  static void run(Matcher<Grammar>& matcher, unsigned threads, HandOut hand_out_batch) {
    const Window window = matcher.input().window;
    const MatcherSettings settings = matcher.settings();
    const Byte* first = matcher.position();
    const std::uint32_t condition = matcher.condition();
    const std::size_t blocks = distance(first, window.limit) / kBlockSize;
    if (matcher.input().is_stream || settings.max_token_length < kBlockSize || blocks < 2) return;

    if (blocks < threads) threads = static_cast<unsigned>(blocks);
    std::vector<Lanes<Grammar>> lanes;
    lanes.reserve(Relay::kSlots * threads);
    while (lanes.size() < Relay::kSlots * threads) lanes.emplace_back(matcher.grammar(), threads);
    Relay relay(blocks);
    relay.run(threads, [&](std::size_t thread) {
      auto* slots = &lanes[Relay::kSlots * thread];
      const auto walk = [&](std::size_t block, std::size_t slot) {
        slots[slot].walk(window, {first + block * kBlockSize, condition}, condition,
                         settings.vectors);
      };
      relay.take_jobs(walk, [&](std::size_t block, std::size_t slot) {
        const Loan loan(matcher, slots[slot]);
        const auto is_same_input = [&] { return matcher.input().window.data == window.data; };
        const Byte* end = first + (block + 1) * kBlockSize;
        while (is_same_input() && (matcher.fill_cache() || matcher.position() < end)) {
          if (!hand_out_batch()) return false;
        }
        return is_same_input();
      });
    });
  }

 private:
  class Loan {
   public:
    Loan(Matcher<Grammar>& matcher, Lanes<Grammar>& lanes) : matcher_(matcher) { lend(&lanes); }
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() { lend(nullptr); }

   private:
    void lend(Lanes<Grammar>* lanes) {
      matcher_.move_to(matcher_.place());
      matcher_.cache().borrow(lanes);
    }

    Matcher<Grammar>& matcher_;
  };
};

}  // namespace lexgen::runtime

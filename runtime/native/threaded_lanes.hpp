// The lanes on several threads.
//
// A walk is only guesses, so it needs nothing from the text before it, and each thread walks
// blocks of its own. Then, block by block in order, that thread lends its lanes to the one true
// lexer and takes the tokens out, just as a single thread would. So the tokens cannot differ.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "runtime/native/lane_cache.hpp"
#include "runtime/native/matcher.hpp"
#include "runtime/native/relay.hpp"

namespace lexgen::runtime {

template <class Grammar>
class ThreadedLanes {
 public:
  /// Scans the whole blocks that are left of an input in memory. `hand_out_batch` takes one batch
  /// from the lexer, and returns false at the end.
  template <class HandOut>
  static void run(Matcher<Grammar>& matcher, unsigned threads, HandOut hand_out_batch) {
    constexpr std::size_t kSize = Lanes<Grammar>::kBlockSize;
    const Window window = matcher.input().window;
    const MatcherSettings settings = matcher.settings();
    const Byte* first = matcher.position();
    const std::uint32_t condition = matcher.condition();
    const std::size_t blocks = distance(first, window.limit) / kSize;
    if (matcher.input().is_stream || settings.max_token_length < kSize || blocks < 2) return;

    Relay relay(blocks);
    relay.run(blocks < threads ? static_cast<unsigned>(blocks) : threads, [&] {
      auto lanes = std::make_unique<Lanes<Grammar>>(matcher.grammar());
      const auto walk = [&](std::size_t block) {
        lanes->walk(window, {first + block * kSize, condition}, condition, settings.vectors);
      };
      relay.take_jobs(walk, [&](std::size_t block) {
        const Loan loan(matcher, lanes);
        const auto is_same_input = [&] { return matcher.input().window.data == window.data; };
        const Byte* end = first + (block + 1) * kSize;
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
    Loan(Matcher<Grammar>& matcher, std::unique_ptr<Lanes<Grammar>>& lanes)
        : matcher_(matcher), lanes_(lanes) {
      exchange(true);
    }
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() { exchange(false); }

   private:
    void exchange(bool is_lending) {
      matcher_.move_to(matcher_.place());
      matcher_.cache().exchange_lanes(lanes_, is_lending);
    }

    Matcher<Grammar>& matcher_;
    std::unique_ptr<Lanes<Grammar>>& lanes_;
  };
};

}  // namespace lexgen::runtime

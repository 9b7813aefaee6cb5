// The program that `lexgen --bench` builds around a scanner. It reads standard input, and prints
// for each way of scanning it a line with the tokens and the best time in seconds.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <string>
#include <string_view>

namespace lexgen_bench {

inline std::string read_input() {
  std::string text;
  std::array<char, 1U << 16U> block = {};
  while (std::feof(stdin) == 0 && std::ferror(stdin) == 0) {
    text.append(block.data(), std::fread(block.data(), 1, block.size(), stdin));
  }
  return text;
}

/// The best of several rounds is the one that other programs disturbed least.
template <class CountTokens>
void report_time(CountTokens count_tokens) {
  using Clock = std::chrono::steady_clock;
  constexpr int kFewestRounds = 3;
  const Clock::time_point stop = Clock::now() + std::chrono::milliseconds(200);
  Clock::duration best = Clock::duration::max();
  volatile std::size_t tokens = 0;  // Keeps every round from being optimised away.
  for (int round = 0; round < kFewestRounds || Clock::now() < stop; ++round) {
    const Clock::time_point start = Clock::now();
    tokens = count_tokens();
    best = std::min(best, std::max(Clock::now() - start, Clock::duration(1)));
  }
  std::printf("%zu %.9f\n", tokens, std::chrono::duration<double>(best).count());
}

/// In bulk, and then token by token.
template <class Lexer>
void time_native() {
  const std::string text = read_input();
  report_time([&] {
    Lexer lexer{std::string_view(text)};
    std::size_t tokens = 0;
    for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
      tokens += batch.size;
    }
    return tokens;
  });
  report_time([&] {
    Lexer lexer{std::string_view(text)};
    std::size_t tokens = 0;
    while (lexer.next().kind != Lexer::Kind::End) ++tokens;
    return tokens;
  });
}

template <auto kScanBuffer, auto kLex, auto kDestroy>
void time_classic() {
  // yy_scan_buffer() scans in place, and wants two NULs after the text.
  std::string text = read_input().append(2, '\0');
  report_time([&] {
    kScanBuffer(text.data(), text.size());
    std::size_t tokens = 0;
    while (kLex() != 0) ++tokens;
    kDestroy();
    return tokens;
  });
}

}  // namespace lexgen_bench

// The program that `lexgen --bench` builds around a scanner. It reads standard input, and reports
// each way of scanning it in a line on standard error, where the spec's own code may write too.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace lexgen_bench {

/// Starts a line with the tokens, the errors among them, and the best time in seconds.
inline constexpr std::string_view kFiguresLabel = "lexgen-bench:";

/// Reads the input, and sends what actions print nowhere.
inline std::string start() {
#ifdef _WIN32
  _setmode(0, _O_BINARY);
  const char* nowhere = "NUL";
#else
  const char* nowhere = "/dev/null";
#endif
  if (std::freopen(nowhere, "w", stdout) == nullptr) std::abort();
  std::string text;
  std::array<char, 1U << 16U> block = {};
  while (std::feof(stdin) == 0 && std::ferror(stdin) == 0) {
    text.append(block.data(), std::fread(block.data(), 1, block.size(), stdin));
  }
  return text;
}

struct Tally {
  std::size_t tokens = 0;
  std::size_t errors = 0;
  std::uint64_t sum = 0;  ///< Of values and places, so that the compiler must compute them.

  template <class Token>
  void add_value(const Token& token) {
    sum += static_cast<std::uint64_t>(token.integer()) + token.symbol() + token.string().size() +
           (token.real() > 1 ? 1 : 0);
  }

  template <class Location>
  void add_place(Location place) {
    sum += place.line + place.column;
  }
};

/// The best of several rounds is the one that other programs disturbed least. The counts are those
/// of the first, since the spec's globals keep their values. Each round gets a text of its own.
template <class Scan>
void report_time(const std::string& input, Scan scan) {
  using Clock = std::chrono::steady_clock;
  constexpr int kFewestRounds = 3;
  const Clock::time_point stop = Clock::now() + std::chrono::milliseconds(200);
  Clock::duration best = Clock::duration::max();
  Tally first;
  std::string text;
  for (int round = 0; round < kFewestRounds || Clock::now() < stop; ++round) {
    text = input;
    const Clock::time_point start = Clock::now();
    const Tally tally = scan(text);
    [[maybe_unused]] const volatile std::uint64_t kept = tally.sum + tally.tokens + tally.errors;
    best = std::min(best, std::max(Clock::now() - start, Clock::duration(1)));
    if (round == 0) first = tally;
  }
  const auto nanoseconds = std::chrono::duration_cast<std::chrono::nanoseconds>(best).count();
  std::fprintf(stderr, "\n%s %zu %zu %llde-9\n", kFiguresLabel.data(), first.tokens, first.errors,
               static_cast<long long>(nanoseconds));
}

/// In bulk, and then token by token.
template <class Lexer, bool kValues, bool kPlaces>
void time_native() {
  using Kind = typename Lexer::Kind;
  const std::string input = start();
  report_time(input, [](std::string_view text) {
    Lexer lexer{text};
    Tally tally;
    for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
      tally.tokens += batch.size;
      for (std::size_t i = 0; kValues && i < batch.size; ++i)
        tally.add_value(lexer.token(batch, i));
      if constexpr (kPlaces) {
        const auto& places = lexer.locations_of(batch);
        for (std::size_t i = 0; i < batch.size; ++i) tally.add_place(places[i]);
      }
    }
    return tally;
  });
  report_time(input, [](std::string_view text) {
    Lexer lexer{text};
    Tally tally;
    for (auto token = lexer.next(); token.kind != Kind::End; token = lexer.next()) {
      ++tally.tokens;
      tally.errors += token.kind == Kind::Error ? 1 : 0;
      if constexpr (kValues) tally.add_value(token);
      if constexpr (kPlaces) tally.add_place(lexer.location(token));
    }
    return tally;
  });
}

/// Set by yywrap(). What yylex() returns says nothing of the end: an action may return anything.
inline bool has_ended = false;

template <auto kScanBuffer, auto kLex, auto kDestroy>
void time_classic() {
  // yy_scan_buffer() scans in place, and wants two NULs after the text.
  report_time(start().append(2, '\0'), [](std::string& text) {
    kScanBuffer(text.data(), text.size());
    Tally tally;
    for (has_ended = false; !has_ended;) {
      tally.tokens += kLex() != 0 ? 1 : 0;
      // An action has stopped the scanner for good, or never lets it move on.
      if (++tally.sum > 16 * text.size()) std::exit(EXIT_FAILURE);
    }
    kDestroy();
    return tally;
  });
}

}  // namespace lexgen_bench

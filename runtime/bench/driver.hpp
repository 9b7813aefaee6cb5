// The program that `lexgen --bench` builds around a scanner. It reads its texts from standard
// input, each after a line with its size. It reports each way of scanning them in a line on
// standard error, where the spec's own code may write too.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace lexgen_bench {

/// Starts a line with the tokens, the errors among them, and the best time in seconds.
inline constexpr std::string_view kFiguresLabel = "lexgen-bench:";

using Texts = std::vector<std::string>;

/// Reads the texts, and sends what actions print nowhere.
inline Texts start() {
#ifdef _WIN32
  _setmode(0, _O_BINARY);
  const char* nowhere = "NUL";
#else
  const char* nowhere = "/dev/null";
#endif
  if (std::freopen(nowhere, "w", stdout) == nullptr) std::abort();
  Texts texts;
  std::size_t size = 0;
  for (int byte = 0; (byte = std::getchar()) != EOF;) {
    if (byte != '\n') {
      size = size * 10 + static_cast<std::size_t>(byte - '0');
      continue;
    }
    if (std::fread(texts.emplace_back(size, '\0').data(), 1, size, stdin) != size) std::abort();
    size = 0;
  }
  return texts;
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
/// of the first, since the spec's globals keep their values. Each round gets a copy of the texts.
/// `scan(text, tally)` makes a lexer for one of them, and returns the new tally.
template <class Scan>
void report_time(const Texts& input, Scan scan) {
  using Clock = std::chrono::steady_clock;
  constexpr int kFewestRounds = 3;
  const Clock::time_point stop = Clock::now() + std::chrono::milliseconds(200);
  Clock::duration best = Clock::duration::max();
  Tally first;
  Texts texts;
  for (int round = 0; round < kFewestRounds || Clock::now() < stop; ++round) {
    texts = input;
    const Clock::time_point start = Clock::now();
    Tally tally;
    for (std::string& text : texts) tally = scan(text, tally);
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
  const Texts input = start();
  report_time(input, [](std::string_view text, Tally tally) {
    Lexer lexer{text};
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
  report_time(input, [](std::string_view text, Tally tally) {
    Lexer lexer{text};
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
  Texts input = start();
  for (std::string& text : input) text.append(2, '\0');
  report_time(input, [](std::string& text, Tally tally) {
    kScanBuffer(text.data(), text.size());
    std::size_t calls = 0;
    for (has_ended = false; !has_ended;) {
      tally.tokens += kLex() != 0 ? 1 : 0;
      // An action has stopped the scanner for good, or never lets it move on.
      if (++calls > 16 * text.size()) std::exit(EXIT_FAILURE);
    }
    kDestroy();
    return tally;
  });
}

}  // namespace lexgen_bench

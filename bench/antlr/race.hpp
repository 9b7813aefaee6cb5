// Times ANTLR's C++ lexer and the imported one on the same files, with a new lexer for each file.
//
// Both start from UTF-8 in memory, and hand out every token, those on channels too. ANTLR always
// finds lines and columns, so lexgen is timed without them and with them. ANTLR's automaton, which
// it builds as it goes, is warm from the comparison that comes first.
#pragma once

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <iterator>
#include <memory>
#include <string>
#include <vector>

#include "samples/antlr/token_source.hpp"

namespace race {

/// `Channels::each(f)` calls `f` with each channel of `Ours`, and ANTLR's number for it.
template <class Theirs, class Ours, class Channels>
class Race {
 public:
  static int run(const std::vector<std::string>& paths) {
    std::vector<std::string> texts;
    double megabytes = 0;
    for (const std::string& path : paths) {
      std::ifstream input(path, std::ios::binary);
      texts.emplace_back(std::istreambuf_iterator<char>(input), std::istreambuf_iterator<char>());
      megabytes += static_cast<double>(texts.back().size()) / 1e6;
      if (!input || !agree(texts.back())) {
        std::fprintf(stderr, "%s: %s\n", path.c_str(), input ? "the tokens differ" : "unreadable");
        return 1;
      }
    }
    constexpr int kRounds = 15;
    double theirs = 0;
    double ours = 0;
    double with_places = 0;
    for (int round = 0; round < kRounds; ++round) {
      theirs = std::max(theirs, megabytes / seconds(texts, scan_with_antlr));
      ours = std::max(ours, megabytes / seconds(texts, scan_with_lexgen<false>));
      with_places = std::max(with_places, megabytes / seconds(texts, scan_with_lexgen<true>));
    }
    std::printf("%zu files, %.2f MB\nANTLR               %6.1f MB/s\n", texts.size(), megabytes,
                theirs);
    std::printf("lexgen              %6.1f MB/s, %.1f times as fast\n", ours, ours / theirs);
    std::printf("lexgen with places  %6.1f MB/s, %.1f times as fast\n", with_places,
                with_places / theirs);
    return 0;
  }

 private:
  static bool agree(const std::string& text) {
    antlr4::ANTLRInputStream stream(text);
    Theirs theirs(&stream);
    LexgenTokenSource<Ours> ours(text);
    Channels::each([&](auto channel, std::size_t number) { ours.forward(channel, number); });
    for (;;) {
      const std::unique_ptr<antlr4::Token> token = theirs.nextToken();
      if (token->toString() != ours.nextToken()->toString()) return false;
      if (token->getType() == antlr4::Token::EOF) return true;
    }
  }

  static std::size_t scan_with_antlr(const std::string& text) {
    std::size_t sum = 0;
    antlr4::ANTLRInputStream stream(text);
    Theirs lexer(&stream);
    for (auto token = lexer.nextToken(); token->getType() != antlr4::Token::EOF;
         token = lexer.nextToken()) {
      sum += token->getType() + token->getStopIndex() + token->getLine() +
             token->getCharPositionInLine();
    }
    return sum;
  }

  template <bool WithPlaces>
  static std::size_t scan_with_lexgen(const std::string& text) {
    std::size_t sum = 0;
    Ours lexer{std::string_view(text)};
    Channels::each([&](auto channel, std::size_t) { lexer.deliver(channel); });
    for (const auto& token : lexer) {
      sum += static_cast<std::size_t>(token.kind) + token.offset + token.text.size();
      if constexpr (WithPlaces) {
        const auto place = lexer.location(token);
        sum += place.line + place.column;
      }
    }
    return sum;
  }

  /// Processor time: on a busy machine the clock would count against the longer rounds.
  static double seconds(const std::vector<std::string>& texts,
                        std::size_t (*scan)(const std::string&)) {
    static volatile std::size_t sink = 0;
    const std::clock_t start = std::clock();
    for (const std::string& text : texts) sink = sink + scan(text);
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  }
};

}  // namespace race

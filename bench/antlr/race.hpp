// Times ANTLR's C++ lexer and the imported one on the same files, with a new lexer for each file.
//
// Both hand out every token, those on channels too, with its line and column. ANTLR is spared its
// conversion of the text to UTF-32, and its automaton is warm from the comparison that comes first.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <iterator>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "samples/antlr/token_source.hpp"

namespace race {

struct File {
  std::string text;
  std::unique_ptr<antlr4::ANTLRInputStream> stream;
};

/// `Channels::each(f)` calls `f` with each channel of `Ours`, and ANTLR's number for it.
template <class Theirs, class Ours, class Channels>
class Race {
 public:
  static int run(const std::vector<std::string>& paths) {
    std::vector<File> files;
    double bytes = 0;
    for (const std::string& path : paths) {
      std::ifstream input(path, std::ios::binary);
      File& file = files.emplace_back();
      file.text.assign(std::istreambuf_iterator<char>(input), {});
      file.stream = std::make_unique<antlr4::ANTLRInputStream>(file.text);
      bytes += static_cast<double>(file.text.size());
      if (!input || !agree(file)) {
        std::fprintf(stderr, "%s: %s\n", path.c_str(), input ? "the tokens differ" : "unreadable");
        return 1;
      }
    }
    constexpr int kRounds = 9;
    double theirs = std::numeric_limits<double>::max();
    double ours = theirs;
    for (int round = 0; round < kRounds; ++round) {
      theirs = std::min(theirs, seconds(files, scan_with_antlr));
      ours = std::min(ours, seconds(files, scan_with_lexgen));
    }
    std::printf("%zu files, %.0f bytes: ANTLR %.1f MB/s, lexgen %.1f MB/s, %.1f times as fast\n",
                files.size(), bytes, bytes / theirs / 1e6, bytes / ours / 1e6, theirs / ours);
    return 0;
  }

 private:
  static bool agree(const File& file) {
    Theirs theirs(file.stream.get());
    LexgenTokenSource<Ours> ours(file.text);
    Channels::each([&](auto channel, std::size_t number) { ours.forward(channel, number); });
    for (;;) {
      const std::unique_ptr<antlr4::Token> token = theirs.nextToken();
      if (token->toString() != ours.nextToken()->toString()) return false;
      if (token->getType() == antlr4::Token::EOF) return true;
    }
  }

  static std::size_t scan_with_antlr(const File& file) {
    std::size_t sum = 0;
    file.stream->reset();
    Theirs lexer(file.stream.get());
    for (auto token = lexer.nextToken(); token->getType() != antlr4::Token::EOF;
         token = lexer.nextToken()) {
      sum += token->getType() + token->getStopIndex() + token->getLine() +
             token->getCharPositionInLine();
    }
    return sum;
  }

  static std::size_t scan_with_lexgen(const File& file) {
    std::size_t sum = 0;
    Ours lexer{std::string_view(file.text)};
    const auto use = [&](const typename Ours::Token& token) {
      const auto place = lexer.location(token);
      sum += static_cast<std::size_t>(token.kind) + token.offset + token.text.size() + place.line +
             place.column;
    };
    Channels::each([&](auto channel, std::size_t) { lexer.listen(channel, use); });
    for (const auto& token : lexer) use(token);
    return sum;
  }

  static double seconds(const std::vector<File>& files, std::size_t (*scan)(const File&)) {
    static volatile std::size_t sink = 0;
    const auto start = std::chrono::steady_clock::now();
    for (const File& file : files) sink = sink + scan(file);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
};

}  // namespace race

// A lexer whose action a test supplies, and the ways of taking its tokens.
#pragma once

#include <gtest/gtest.h>

#include <array>
#include <string>

#include "hooks.hpp"
#include "tests/native/listing.hpp"

namespace lexgen::testing {

enum class Way : std::uint8_t { Next, Peek, Batches, Threads };
inline constexpr std::array kWays = {Way::Next, Way::Peek, Way::Batches, Way::Threads};

/// Long enough for threads.
inline const std::string& many_words() {
  static const std::string words = repeated("abcdefghijklmnopqrstuvwxyz ", 12'000);
  return words;
}

/// The texts of the tokens that are left, with `<N>` where an int was thrown, and with `COUNT*` for
/// a run of the tokens of many_words().
inline std::string texts_of(Hooks& lexer, Way way = Way::Next) {
  std::string words;
  std::size_t run = 0;
  const auto add = [&](std::string_view word) {
    if (word.size() == 26) return void(++run);
    if (run != 0) add_word(words, std::to_string(std::exchange(run, 0)) + '*');
    if (!word.empty()) add_word(words, std::string(word));
  };
  const auto add_token = [&](const Hooks::Token& token) {
    add(token.kind == Hooks::Kind::Error ? "error" : token.text);
  };
  const auto add_batch = [&](const Hooks::Batch& batch) {
    for (std::size_t i = 0; i < batch.size; ++i) add_token(lexer.token(batch, i));
  };
  for (;;) {
    try {
      if (way == Way::Batches || way == Way::Threads) {
        lexer.for_each_batch(way == Way::Threads ? 3 : 1, add_batch);
      } else if (way == Way::Peek) {
        while (lexer.peek().kind != Hooks::Kind::End) add_token(lexer.next());
      } else {
        for (const Hooks::Token& token : lexer) add_token(token);
      }
      add("");
      return words;
    } catch (int number) {
      add('<' + std::to_string(number) + '>');
    }
  }
}

}  // namespace lexgen::testing

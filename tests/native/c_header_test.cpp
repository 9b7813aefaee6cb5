// A lexer behind its C header.
#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "hooks.h"
#include "modes.h"
#include "tests/helpers/allocations/allocations.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/native/ways.hpp"

extern "C" void list_in_c(const char* text, char* out, std::size_t room);

namespace lexgen::testing {
namespace {

using CHooks = std::unique_ptr<hooks, decltype(&hooks_free)>;

CHooks c_hooks(std::string_view text) { return {hooks_new(text.data(), text.size()), hooks_free}; }

template <class Text>
std::string_view view_of(Text text) {
  return {text.data, text.size};
}

TEST(CHeader, TwoLexersLinkIntoOneProgram) {
  std::array<char, 200> out = {};
  list_in_c("a\n \"b\\x3e> 1\" $c", out.data(), out.size());
  EXPECT_STREQ(out.data(), "Word@1:1 String@2:2 Word:b Shift:>> Number:1 Name@2:13 ");
}

TEST(CHeader, GivesValuesMessagesAndTheOtherCallsOfTheClass) {
  const CHooks lexer = c_hooks("$a #b\n? c");
  hooks_token token;
  EXPECT_EQ(hooks_peek(lexer.get(), 1, &token), HOOKS_Error);
  EXPECT_EQ(view_of(token.value.message), "unexpected character");
  EXPECT_EQ(view_of(hooks_line_text(lexer.get(), &token)), "? c");
  EXPECT_EQ(hooks_end_location(lexer.get(), &token).column, 2U);
  EXPECT_EQ(hooks_next(lexer.get(), &token), HOOKS_Name);
  EXPECT_EQ(view_of(hooks_symbol_name(lexer.get(), token.value.symbol)), "$a");
  EXPECT_TRUE(hooks_deliver(lexer.get(), hooks_on_notes) && hooks_seek(lexer.get(), 2));
  EXPECT_EQ(hooks_next(lexer.get(), &token), HOOKS_Note);
  EXPECT_TRUE(hooks_push(lexer.get(), hooks_in_UPPER) && hooks_seek(lexer.get(), 7));
  EXPECT_EQ(hooks_next(lexer.get(), &token), HOOKS_Upper);
  EXPECT_TRUE(hooks_pop(lexer.get()));
  EXPECT_EQ(hooks_condition(lexer.get()), hooks_in_INITIAL);
  EXPECT_STREQ(hooks_spelling(hooks_next(lexer.get(), &token)), "end of input");
}

TEST(CHeader, RefusesNumbersThatTheSpecDoesNotHave) {
  const CHooks lexer = c_hooks("a");
  EXPECT_FALSE(hooks_begin(lexer.get(), hooks_condition_count) || hooks_push(lexer.get(), -1) ||
               hooks_deliver(lexer.get(), hooks_channel_count) || hooks_seek(lexer.get(), 2));
  EXPECT_STREQ(hooks_name(hooks_kind_count), "");
  EXPECT_STREQ(hooks_spelling(-1), "");
}

TEST(CHeader, BatchesHaveTheTokensAndPlacesOfTheClass) {
  const std::string text = repeated("ab $cd\n\"e\" ? ", 3000);
  const CHooks lexer = c_hooks(text);
  Hooks peer{text};
  for (hooks_batch batch; hooks_next_batch(lexer.get(), &batch) != 0;) {
    std::vector<hooks_place> places(batch.size);
    ASSERT_TRUE(hooks_batch_locations(lexer.get(), places.data()));
    for (std::size_t i = 0; i < batch.size; ++i) {
      const Hooks::Token expected = peer.next();
      hooks_token token;
      ASSERT_EQ(hooks_batch_token(lexer.get(), i, &token), batch.kinds[i]);
      ASSERT_EQ(token.kind, static_cast<int>(expected.kind));
      ASSERT_EQ(batch.base + batch.begins[i], expected.offset);
      ASSERT_EQ(batch.text + batch.ends[i], expected.text.data() + expected.text.size());
      ASSERT_EQ(places[i].line, peer.location(expected).line);
      ASSERT_EQ(hooks_location(lexer.get(), &token).column, peer.location(expected).column);
    }
  }
  EXPECT_EQ(peer.next().kind, Hooks::Kind::End);
}

/// The header takes rows itself, and each other call has to learn how far it has come.
TEST(CHeader, TheMacroAndTheFunctionsTakeTurnsOnALongText) {
  std::string text;
  for (std::size_t i = 0; i < 20'000; ++i)
    text += "ab \"c\"\n$" + std::string(1 + i % 700 / 20, static_cast<char>('a' + i % 20)) + ' ';
  const CHooks lexer = c_hooks(text);
  Hooks peer{text};
  hooks_token token;
  for (std::size_t i = 0; peer.peek().kind != Hooks::Kind::End; ++i) {
    if (i % 97 == 0) hooks_peek(lexer.get(), i % 3, &token);
    if (i % 5003 == 0) hooks_seek(lexer.get(), peer.peek().offset);
    const int kind =
        i % 7 == 0 ? (hooks_next)(lexer.get(), &token) : hooks_next(lexer.get(), &token);
    const Hooks::Token expected = peer.next();
    ASSERT_EQ(kind, static_cast<int>(expected.kind));
    ASSERT_EQ(token.offset, expected.offset);
    ASSERT_EQ(std::string_view(token.text, token.size), expected.text);
    ASSERT_EQ(hooks_location(lexer.get(), &token).line, peer.location(expected).line);
    ASSERT_EQ(kind == HOOKS_String ? view_of(token.value.string) : "", expected.string());
    ASSERT_EQ(kind == HOOKS_String ? 0 : token.value.symbol, expected.symbol());
  }
  EXPECT_EQ(hooks_next(lexer.get(), &token), HOOKS_End);
}

TEST(CHeader, WhatAnActionThrowsIsAnErrorTokenInItsTurn) {
  constexpr std::string_view kText = "a <nowhere 1";
  two_words_modes* lexer = two_words_modes_new(kText.data(), kText.size());
  std::string singly;
  for (two_words_modes_token token; two_words_modes_next(lexer, &token) != 0;) {
    add_word(singly, two_words_modes_name(token.kind));
  }
  two_words_modes_reset(lexer, kText.data(), kText.size());
  std::string in_bulk;
  for (two_words_modes_batch batch; two_words_modes_next_batch(lexer, &batch) != 0;) {
    for (std::size_t i = 0; i < batch.size; ++i)
      add_word(in_bulk, two_words_modes_name(batch.kinds[i]));
  }
  two_words_modes_free(lexer);
  EXPECT_EQ(singly, "Word Error Number");
  EXPECT_EQ(in_bulk, singly);
}

TEST(CHeader, WhatAnActionThrowsHasItsMatchAndCanBePeekedPast) {
  constexpr std::string_view kText = "a b <nowhere 1";
  two_words_modes* lexer = two_words_modes_new(kText.data(), kText.size());
  two_words_modes_token token;
  const auto name = [](int kind) { return std::string(two_words_modes_name(kind)); };
  EXPECT_EQ(name(two_words_modes_peek(lexer, 3, &token)), "Number");
  EXPECT_EQ(name(two_words_modes_peek(lexer, 2, &token)), "Error");
  EXPECT_EQ(view_of(token.value.message).substr(0, 7), "map::at");
  EXPECT_EQ(two_words_modes_location(lexer, &token).column, 5U);
  EXPECT_EQ(name(two_words_modes_next(lexer, &token)), "Word");
  std::string rest;
  for (two_words_modes_batch batch; two_words_modes_next_batch(lexer, &batch) != 0;) {
    for (std::size_t i = 0; i < batch.size; ++i)
      add_word(rest, name(batch.kinds[i]) + std::to_string(batch.ends[i] - batch.begins[i]));
  }
  EXPECT_EQ(rest, "Word1 Error8 Number1");
  two_words_modes_free(lexer);
}

TEST(CHeader, AResetGivesEachVariableItsFirstValue) {
  hooks* lexer = hooks_new("(", 1);
  hooks_token token;
  for (int round = 0; round < 2; ++round) {
    hooks_next(lexer, &token);
    EXPECT_EQ(token.value.integer, 2);
    hooks_reset(lexer, "(", 1);
  }
  hooks_free(lexer);
}

struct Tally {
  std::size_t tokens = 0;
  bool ran_out = false;
};

/// It allocates nothing itself.
Tally tally(hooks* lexer, bool in_batches) {
  Tally result;
  hooks_token token;
  const auto add = [&] {
    hooks_location(lexer, &token);
    ++result.tokens;
    result.ran_out = token.kind == HOOKS_Error && view_of(token.value.message) == "out of memory";
  };
  for (hooks_batch batch; in_batches && hooks_next_batch(lexer, &batch) != 0;) {
    for (std::size_t i = 0; i < batch.size; ++i) hooks_batch_token(lexer, i, &token), add();
  }
  while (hooks_peek(lexer, 2, &token), hooks_next(lexer, &token) != 0) add();
  return result;
}

TEST(CHeader, EachFailedAllocationIsAnErrorAfterWhichAResetHelps) {
  std::string text;
  for (char c = 'a'; c <= 'z'; ++c)
    text += repeated(std::string("ab $n") + c + " \"e\\n\" !\n", 50);
  for (const bool in_batches : {false, true}) {
    std::size_t allowed = 0;
    for (bool is_enough = false; !is_enough; ++allowed) {
      allow_allocations(allowed);
      const CHooks lexer = c_hooks(text);
      const Tally first = lexer ? tally(lexer.get(), in_batches) : Tally{0, true};
      allow_allocations(SIZE_MAX);
      is_enough = !first.ran_out;
      if (is_enough) {
        EXPECT_EQ(first.tokens, 26U * 50 * 4);
      } else if (lexer) {
        ASSERT_TRUE(hooks_reset(lexer.get(), text.data(), text.size()));
        ASSERT_EQ(tally(lexer.get(), in_batches).tokens, 26U * 50 * 4) << allowed;
      }
    }
    EXPECT_GT(allowed, 3U);
  }
}

TEST(CHeader, OnlyTheEndCanBePeekedAtAfterTheErrorOfAFailedAllocation) {
  const CHooks lexer = c_hooks("a b c");
  hooks_token token;
  allow_allocations(0);
  const int far = hooks_peek(lexer.get(), 2, &token);
  allow_allocations(SIZE_MAX);
  EXPECT_EQ(far, HOOKS_End);
  EXPECT_EQ(hooks_peek(lexer.get(), 0, &token), HOOKS_Error);
  EXPECT_EQ(hooks_next(lexer.get(), &token), HOOKS_Error);
  EXPECT_EQ(hooks_peek(lexer.get(), 0, &token), HOOKS_End);
}

TEST(CHeader, IsRefusedWhereItCannotWork) {
  const auto complaint = [](std::string_view spec) {
    const RunResult result = Workspace().run("lexgen -w --c-header=a.h -; ls", spec);
    return result.out + result.err;
  };
  EXPECT_NE(complaint("%%\na ;\n").find("needs a native spec"), std::string::npos);
  EXPECT_NE(complaint("%lexer words\n%%\na -> A\n").find("'%lexer my::words'"), std::string::npos);
  EXPECT_NE(complaint("%lexer Switch\n%%\na -> A\n").find("a C++ keyword"), std::string::npos);
  EXPECT_NE(complaint("%lexer Restrict\n%%\na -> A\n").find("a C keyword"), std::string::npos);
  EXPECT_NE(complaint("%lexer Std\n%%\na -> A\n").find("namespace;"), std::string::npos);
  EXPECT_EQ(complaint("%lexer Words\n%%\na -> A\n"), "a.h\nlexer.cpp\n");
}

}  // namespace
}  // namespace lexgen::testing

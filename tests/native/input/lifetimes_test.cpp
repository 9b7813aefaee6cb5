// What lives how long. This program overwrites the memory that it frees.
#include <gtest/gtest.h>

#include <memory>
#include <sstream>
#include <string>
#include <utility>

#include "tests/helpers/allocations/allocations.hpp"
#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

TEST(Lifetimes, ReleasingStringsSparesAPeekedTokenAndAnActionsEarlierBatch) {
  const std::string text = R"("old" "peeked" "early" ! "overwriting all of them")";
  Hooks lexer{text};
  lexer.on_bang = [](Hooks& self) { self.release_strings(); };
  lexer.next();
  lexer.peek();
  lexer.release_strings();
  std::string strings;
  for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
    for (std::size_t i = 0; i < batch.size; ++i) strings += lexer.token(batch, i).string();
  }
  EXPECT_EQ(strings, "peekedearlyoverwriting all of them");
}

TEST(Lifetimes, ABatchOfAStreamOutlivesAPeekIntoTheNextBuffer) {
  const std::string text = repeated("$a \"s\" bc\n", 40'000);
  Hooks lexer{in_pieces(text, 30'000)};
  std::size_t right = 0;
  for (auto batch = lexer.next_batch(); batch.size != 0; batch = lexer.next_batch()) {
    lexer.peek();
    for (std::size_t i = 0; i < batch.size; ++i) {
      const Hooks::Token token = lexer.token(batch, i);
      right += token.text == text.substr(token.offset, token.text.size()) &&
               (token.symbol() == 1) == (token.text == "$a") &&
               (token.string() == "s") == (token.text == "\"s\"") &&
               lexer.location(token).line == 1 + token.offset / 10;
    }
  }
  EXPECT_EQ(right, 120'000U);
}

TEST(Lifetimes, AStreamsTokenOutlivesAPeekThroughIncludesAndALongToken) {
  const std::string first(150'000, 'a');
  Hooks lexer{std::istringstream(first + ' ' + std::string(900'000, 'b'))};
  const Hooks::Token token = lexer.next();
  for (int i = 0; i < 3; ++i) lexer.push_input(std::istringstream(" #note"));
  EXPECT_EQ(lexer.peek().text.size(), 900'000U);
  EXPECT_TRUE(token.text == first);
}

TEST(Lifetimes, AStreamsTokenOutlivesPopInput) {
  Hooks lexer{"outer"};
  lexer.push_input(std::istringstream("\n inner lost"));
  const Hooks::Token token = lexer.next();
  lexer.pop_input();
  EXPECT_EQ(lexer.peek().text, "outer");
  EXPECT_EQ(token.text, "inner");
  EXPECT_EQ(lexer.location(token).line, 2U);
}

TEST(Lifetimes, AnActionsTokenOutlivesItsReset) {
  for (const Way way : kWays) {
    for (const bool is_stream : {false, true}) {
      const std::string text = "a word that is long enough for the heap !own lost";
      Hooks lexer = is_stream ? Hooks{std::istringstream(text)} : Hooks{std::string(text)};
      lexer.on_bang = [](Hooks& self) {
        self.reset(std::istringstream(std::string(99, ' ') + "new"));
      };
      EXPECT_EQ(texts_of(lexer, way), "a word that is long enough for the heap !own new");
    }
  }
}

TEST(Lifetimes, AnIncludeIsClosedWhenItEndsOrIsLeft) {
  const auto witness = std::make_shared<int>();
  const auto include = [&](Hooks& lexer, std::string_view text) {
    lexer.push_input([witness, read = in_pieces(text, 9)](char* to, std::size_t size) mutable {
      return read(to, size);
    });
  };
  Hooks lexer{"a b"};
  include(lexer, "last");
  EXPECT_EQ(lexer.next().text, "last");
  EXPECT_EQ(lexer.peek().text, "a");
  EXPECT_EQ(witness.use_count(), 1);
  include(lexer, "unread");
  EXPECT_EQ(witness.use_count(), 2);
  lexer.pop_input();
  EXPECT_EQ(witness.use_count(), 1);
}

TEST(Lifetimes, NothingIsKeptOfChunksForAnInputThatHasEnded) {
  const std::string chunk(100'000, 'x');
  for (const bool is_finished : {false, true}) {
    Hooks lexer;
    lexer.set_max_token_length(10);
    lexer.feed(is_finished ? "" : "much too longgggggggggg");
    if (is_finished) lexer.finish();
    texts_of(lexer);
    const Allocations used = allocations_of([&] {
      for (int i = 0; i < 20; ++i) lexer.feed(chunk);
    });
    EXPECT_EQ(used.bytes, 0U);
    EXPECT_EQ(texts_of(lexer), "");
  }
}

TEST(Moves, ALexerThatWasAssignedFromCanBeResetWhateverItHeld) {
  Hooks source{in_pieces(many_words(), 50'000)};
  source.next_batch();
  source.push_input("!queued");
  source.on_bang = [](Hooks& self) { self.add_word(); };
  source.peek();
  {
    Hooks target{"other"};
    target = std::move(source);
    EXPECT_TRUE(texts_of(target).starts_with("!queued queued "));
  }
  source.reset(many_words());  // NOLINT(bugprone-use-after-move)
  EXPECT_EQ(source.input_depth(), 0U);
  EXPECT_EQ(texts_of(source, Way::Threads), "12000*");
}

TEST(Moves, ASymbolTableKeepsItsNamesWhereTheyAre) {
  Hooks::SymbolTable first;
  const std::string_view name = first.name(first.intern("$a"));
  Hooks::SymbolTable second = std::move(first);
  first = Hooks::SymbolTable();
  Hooks lexer{"$b $a"};
  lexer.use_symbols(second);
  EXPECT_EQ(list(lexer), "Name:$b=2 Name:$a=1");
  EXPECT_EQ(name, "$a");
  EXPECT_EQ(first.intern("new"), 1U);
}

}  // namespace
}  // namespace lexgen::testing

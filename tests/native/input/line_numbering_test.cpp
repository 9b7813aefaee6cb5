// What set_next_line() keeps, and what it lets go.
#include "runtime/native/input/line_numbering.hpp"

#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "tests/helpers/allocations/allocations.hpp"
#include "tests/helpers/lexer_in_memory.hpp"
#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

std::string named_line(const Hooks& lexer, const Hooks::Token& token) {
  return std::string(lexer.input_name(token)) + ':' + std::to_string(lexer.location(token).line);
}

/// Each note, such as "#abc", says that the next line is the first of an input of a new name.
void rename_at_notes(Hooks& lexer) {
  lexer.listen(Hooks::Channel::notes, [&lexer](const Hooks::Token& note) {
    lexer.set_next_line(1);
    lexer.set_next_line(1, std::to_string(note.offset));
  });
}

/// A page of a stream holds about 2,000 of these.
const std::string kNote = '#' + repeated("n", 58) + '\n';

TEST(NextLine, KeepsAStreamInBoundedMemoryWithTokensBetweenTheCallsOrNone) {
  for (const std::string& unit : {kNote + "a\n", kNote}) {
    const auto most_held = [&](std::size_t units) {
      const std::string text = "first\n" + repeated(unit, units) + kNote + "last";
      const std::ptrdiff_t before = bytes_held();
      Hooks lexer{in_pieces(text, text.size())};
      rename_at_notes(lexer);
      std::ptrdiff_t most = 0;
      Hooks::Token last;
      for (Hooks::Token token; (token = lexer.next()).kind != Hooks::Kind::End; last = token) {
        lexer.input_name(token);
        lexer.release_strings();
        most = std::max(most, bytes_held() - before);
      }
      EXPECT_EQ(named_line(lexer, last), std::to_string(6 + units * unit.size()) + ":1");
      return most;
    };
    EXPECT_LT(most_held(80'000), 3 * most_held(10'000)) << unit;
  }
}

TEST(NextLine, ForgetsStreamsThatHaveEnded) {
  Hooks lexer{""};
  rename_at_notes(lexer);
  const auto held_after = [&](int streams) {
    for (int i = 0; i < streams; ++i) {
      i % 2 == 0 ? lexer.reset(in_pieces("#\na", 9)) : lexer.push_input(in_pieces("#\na", 9));
      EXPECT_EQ(named_line(lexer, lexer.next()), "0:1");
    }
    return bytes_held();
  };
  const std::ptrdiff_t early = held_after(100);
  EXPECT_LT(held_after(3000) - early, 10'000);
}

TEST(NextLine, AndNamesTakeNoMoreMemoryAsALexerIsUsedAgainAndAgain) {
  const auto growth = [](void (*use)(Hooks&)) {
    Hooks lexer{"#\na #\nb"};
    rename_at_notes(lexer);
    const auto held_after = [&](int rounds) {
      while (rounds-- > 0) use(lexer), texts_of(lexer), lexer.release_strings();
      return bytes_held();
    };
    const std::ptrdiff_t early = held_after(100);
    return held_after(3000) - early;
  };
  EXPECT_LT(growth([](Hooks& lexer) { lexer.reset(std::string("#\na")); }), 10'000);
  EXPECT_LT(growth([](Hooks& lexer) { lexer.reset("a"), lexer.set_input_name("one"); }), 10'000);
  const auto again = [](Hooks& lexer) {
    lexer.listen(Hooks::Channel::notes, [&](const Hooks::Token&) { lexer.set_next_line(7, "x"); });
    lexer.seek(0);
  };
  EXPECT_LT(growth(again), 10'000);
}

TEST(InputName, OfTheCallersTextOutlastsAResetUntilStringsAreReleased) {
  Hooks lexer{"a"};
  lexer.set_input_name("first");
  const Hooks::Token token = lexer.next();
  lexer.release_strings();
  lexer.reset("b");
  EXPECT_EQ(lexer.input_name(token), "first");
}

TEST(NextLine, KeepsThePlacesOfTheLastTokensWhileAPeekPassesManyCalls) {
  const std::string text =
      kNote + "one\n" + repeated(kNote, 5000) + "two\n" + repeated(kNote, 5000) + "\nthree";
  Hooks lexer{in_pieces(text, text.size())};
  rename_at_notes(lexer);
  const Hooks::Token one = lexer.next();
  const Hooks::Token two = lexer.next();
  const Hooks::Token three = lexer.peek();
  lexer.set_next_line(7, "later");
  EXPECT_EQ(named_line(lexer, one), "0:1");
  EXPECT_EQ(named_line(lexer, two), std::to_string(two.offset - kNote.size()) + ":1");
  EXPECT_EQ(named_line(lexer, three), std::to_string(three.offset - 1 - kNote.size()) + ":2");
}

TEST(NextLine, KeepsThePlacesOfTokensThatWaitAfterTheirStreamWasLeft) {
  Hooks lexer{in_pieces("outer", 9)};
  rename_at_notes(lexer);
  lexer.on_bang = [](Hooks& same) {
    for (int i = 0; i < 5; ++i) same.add_word();
    same.pop_input();
  };
  lexer.push_input(in_pieces("#\n\n!a", 9));
  lexer.peek();
  for (int token = 0; token < 6; ++token) {
    for (int i = 0; i < 50; ++i) {
      lexer.push_input(in_pieces("", 9));
      lexer.set_next_line(9, std::to_string(i));
      lexer.pop_input();
      lexer.release_strings();
    }
    EXPECT_EQ(named_line(lexer, lexer.next()), "0:2") << token;
  }
  EXPECT_EQ(named_line(lexer, lexer.next()), ":1");
}

TEST(NextLine, DoesNotTakeALateInputForTheFirst) {
  for (const int bits : {30, 32, 61}) {
    runtime::LineNumbering numbering;
    runtime::InputStack inputs(0, "a\nb", {});
    numbering.mark_line(inputs, {}, 2, 100, "first");
    EXPECT_EQ(numbering.renumbered(inputs.current().id(), {2, 1}).line, 100U);

    const std::uint64_t number = std::uint64_t{1} << bits;
    runtime::InputStack later(number - 1, "", {});
    const runtime::InputId late = later.open(std::string_view("a\nb"), {}).id();
    EXPECT_EQ(late.number(), number);
    EXPECT_EQ(numbering.renumbered(late, {2, 1}).line, 2U);
  }
}

TEST(InputNumbers, CountOnPast32BitsInTheFrontAndInTheMachine) {
  const SpecInMemory words("%lexer L\n%%\n[a-z]+ -> Word\n");
  runtime::LexerCore core(words.program, "");
  core.front.start(words.program, "", UINT32_MAX);
  core.reset(std::string_view("a"), nullptr);
  EXPECT_EQ(core.save().input.number(), 1ULL << 32);
  core.reset(std::string_view("a"), nullptr);
  EXPECT_EQ(core.save().input.number(), (1ULL << 32) + 1);
}

}  // namespace
}  // namespace lexgen::testing

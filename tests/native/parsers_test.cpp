// The calls that parsers need: looking ahead, moving the cursor, files, and the parts of a message.
#include <gtest/gtest.h>

#include <filesystem>
#include <string>

#include "before.hpp"
#include "letters.hpp"
#include "tests/helpers/allocations/allocations.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

enum class Own : std::uint8_t { Bang, String, Name, Word, Upper, Error, End };
struct WithNotes {
  enum Number : std::uint16_t { End, Error = 256, Note, Upper, Word, Name, String, Bang };
};

TEST(As, GivesTheCallersConstantOfTheSameNameAndAChannelsKindNeedsNone) {
  static_assert(Hooks::as<Own>(Hooks::Kind::Word) == Own::Word);
  EXPECT_EQ(Hooks::as<Own>(Hooks::Kind::End), Own::End);
  EXPECT_EQ(Hooks::as<Own>(Hooks::Kind::Note), Own::Error);
  EXPECT_EQ(Hooks::as<WithNotes>(Hooks::Kind::Note), 257);
}

TEST(PeekAhead, GivesEachLaterTokenAndStopsAtTheEnd) {
  Hooks lexer{"a b c"};
  EXPECT_EQ(lexer.peek(2).text, "c");
  EXPECT_EQ(lexer.peek(0).text, "a");
  EXPECT_EQ(lexer.peek(SIZE_MAX).kind, Hooks::Kind::End);
  EXPECT_EQ(lexer.next().text, "a");
  EXPECT_EQ(lexer.peek(1).text, "c");
  EXPECT_EQ(list_batches(lexer), "Word:b Word:c");
}

TEST(PeekAhead, ThrowsForAnActionAndKeepsTheTokensBefore) {
  Hooks lexer{"a b ! c"};
  lexer.on_bang = [](Hooks&) { throw 7; };
  EXPECT_THROW(lexer.peek(3), int);
  EXPECT_EQ(texts_of(lexer), "a b c");
}

TEST(PeekAhead, KeepsTheTextOfAStreamsTokensInBoundedMemory) {
  constexpr std::size_t kAhead = 9;
  const auto word = [](std::size_t i) {
    return std::string(50'000, static_cast<char>('a' + i % 26));
  };
  std::string text;
  for (std::size_t i = 0; i < 200; ++i) text += word(i) + '\n';
  Hooks lexer{in_pieces(text, 4096)};
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < 200; ++i) {
    const Hooks::Token token = lexer.next();
    bytes += allocations_of([&] { lexer.peek(kAhead); }).bytes;
    ASSERT_TRUE(token.text == word(i)) << i;
    ASSERT_EQ(lexer.location(token).line, i + 1);
  }
  EXPECT_LT(bytes, text.size() / 4);
}

TEST(Seek, GoesEitherWayAndNotPastTheEndNorInAStream) {
  Hooks lexer{"ab\ncd ef"};
  EXPECT_TRUE(lexer.seek(4));
  EXPECT_EQ(list_places(lexer), "d@2:2 ef@2:4");
  EXPECT_TRUE(lexer.seek(1));
  EXPECT_FALSE(lexer.seek(9));
  EXPECT_EQ(list_places(lexer), "b@1:2 cd@2:1 ef@2:4");
  lexer.reset(in_pieces("ab cd", 9));
  lexer.peek();
  EXPECT_FALSE(lexer.seek(3));
  EXPECT_EQ(texts_of(lexer), "ab cd");
}

TEST(Seek, LetsAfterSeeTheLastTokenThatWasGivenAndNoneThatWasDropped) {
  for (const std::size_t places : {0U, 1U}) {
    Before lexer{"a???"};
    lexer.next();
    lexer.peek(places);
    lexer.seek(3);
    EXPECT_EQ(list(lexer), "AfterA:?");
  }
}

TEST(Seek, InAnActionSkipsAPayloadAndCannotSpinOnItsOwnMatch) {
  const std::string text = many_words() + "!??? a";
  for (const Way way : kWays) {
    Hooks lexer{text};
    lexer.on_bang = [&](Hooks& self) { self.seek(text.size() - 2); };
    EXPECT_EQ(texts_of(lexer, way), "12000* ! a");
    lexer.reset("! a");
    lexer.on_bang = [](Hooks& self) { self.seek(0); };
    EXPECT_EQ(texts_of(lexer, way), "! error a");
  }
}

TEST(Deliver, HandsOutAChannelInOrderFromThenOn) {
  const std::string text = "#a b " + many_words() + "#c " + many_words() + "#d";
  for (const Way way : kWays) {
    Hooks lexer{text};
    lexer.next();
    lexer.deliver(Hooks::Channel::notes);
    EXPECT_EQ(texts_of(lexer, way), "12000* #c 12000* #d");
  }
  EXPECT_EQ(tokens_of<Before>("a#?", [](Before& lexer) { lexer.deliver(Before::Channel::notes); }),
            "A:a Bang:# AfterA:?");
}

TEST(LineText, IsTheFirstLineOfATokenWithoutItsEndOrAByteOrderMark) {
  Letters lexer{"\uFEFFa é\r\n\n b"};
  const Letters::Token first = lexer.next();
  EXPECT_EQ(lexer.line_text(first), "a é");
  EXPECT_EQ(lexer.line_text(first).data(), first.text.data());
  EXPECT_EQ(lexer.line_text(lexer.peek(1)), " b");
  EXPECT_EQ(lexer.line_text(lexer.peek(2)), " b");
  Hooks streamed{in_pieces("a\nb \"c\nd\"", 99)};
  EXPECT_EQ(streamed.line_text(streamed.peek(2)), "b \"c");
}

TEST(InputName, HoldsFromTheStartUntilALineIsGivenAnother) {
  Hooks lexer{"a\nb\nc"};
  const Hooks::Token a = lexer.next();
  lexer.set_next_line(7);
  const Hooks::Token b = lexer.next();
  lexer.set_next_line(9, "other");
  lexer.set_input_name("first");
  EXPECT_EQ(lexer.input_name(a), "first");
  EXPECT_EQ(lexer.input_name(b), "first");
  EXPECT_EQ(lexer.input_name(lexer.next()), "other");
}

TEST(InputName, OutlivesThoseThatReplaceIt) {
  Hooks lexer{"a"};
  const Hooks::Token token = lexer.next();
  const std::string first(40, 'f');
  lexer.set_input_name(first);
  const std::string_view name = lexer.input_name(token);
  for (char letter = 'g'; letter < 'z'; ++letter) {
    lexer.set_input_name(std::string(40, letter));
    lexer.release_strings();
  }
  EXPECT_EQ(name, first);
}

TEST(File, IsReadWholeAndNamesItsTokens) {
  const Workspace workspace;
  workspace.write("outer", "a ! " + many_words() + 'z');
  workspace.write("inner", "\n b");
  Hooks lexer{Hooks::File{workspace.path() / "outer"}};
  lexer.on_bang = [&](Hooks& self) { self.push_input(Hooks::File{workspace.path() / "inner"}); };
  const Hooks::Token a = lexer.peek();
  const Hooks::Token b = lexer.peek(2);
  EXPECT_EQ(texts_of(lexer, Way::Threads), "a ! b 12000* z");
  EXPECT_EQ(lexer.input_name(a), (workspace.path() / "outer").string());
  EXPECT_EQ(lexer.input_name(b), (workspace.path() / "inner").string());
  EXPECT_EQ(lexer.line_text(b), " b");
}

TEST(File, ThatCannotBeReadGivesAnErrorWithItsPathAndTheCause) {
  Hooks lexer{Hooks::File{"/no such file"}};
  EXPECT_EQ(list(lexer), "Error:!cannot read '/no such file': No such file or directory");
  EXPECT_EQ(lexer.read_error(), std::errc::no_such_file_or_directory);
  lexer.reset("a !bc d");
  lexer.on_bang = [](Hooks& self) { self.push_input(Hooks::File{"/"}); };
  EXPECT_EQ(list(lexer), "Word:a Bang:!bc Error:!bc!cannot read '/': Is a directory Word:d");
  lexer.reset(Hooks::File{std::string_view("/dev/null\0a", 11)});
  EXPECT_EQ(lexer.read_error(), std::errc::invalid_argument);
}

}  // namespace
}  // namespace lexgen::testing

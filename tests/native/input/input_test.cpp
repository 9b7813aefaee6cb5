// Every kind of input of a generated class, and what it costs in memory.
#include <gtest/gtest.h>

#include <cerrno>
#include <cstdio>
#include <fstream>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>

#include "tests/helpers/allocations/allocations.hpp"
#include "tests/helpers/workspace.hpp"
#include "tests/native/listing.hpp"
#include "values.hpp"

namespace lexgen::testing {
namespace {

using values::Lexer;
using Kind = Lexer::Kind;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

File open_file(const std::filesystem::path& path) {
  return {std::fopen(path.c_str(), "rb"), std::fclose};
}

std::size_t count_tokens(Lexer& lexer) {
  std::size_t count = 0;
  while (lexer.next().kind != Kind::End) ++count;
  return count;
}

/// Gives "a 12", and then fails as a disk would.
class FailingBuffer : public std::streambuf {
  int_type underflow() override {
    if (gptr() != nullptr) throw std::runtime_error("lost");
    setg(text_.data(), text_.data(), text_.data() + text_.size());
    return text_[0];
  }
  std::string text_ = "a 12";
};

TEST(Input, EveryKindOfSourceGivesTheSameTokensAndPlaces) {
  const std::string text =
      repeated("ab = 12;\r\n\t\"s\" /* c\n */ " + std::string(900, 'x') + '\n', 600);
  const Workspace workspace;
  workspace.write("input", text);
  Lexer lexer{text};
  const std::string expected = list_places(lexer);
  ASSERT_TRUE(expected.starts_with("ab@1:1 =@1:4 12@1:6 ;@1:8 \"s\"@2:2 xx"));

  std::istringstream stream(text);
  const File file = open_file(workspace.path() / "input");
  Lexer from_stream{stream};
  Lexer from_file{file.get()};
  Lexer from_callback{in_pieces(text, 777)};
  Lexer from_temporary_stream{std::ifstream(workspace.path() / "input")};
  Lexer from_temporary_string{std::string(text)};
  for (Lexer* each :
       {&from_stream, &from_file, &from_callback, &from_temporary_stream, &from_temporary_string}) {
    EXPECT_TRUE(list_places(*each) == expected);
    EXPECT_FALSE(each->read_error());
  }
}

TEST(Input, AViewNeedsNoTerminatorAndMayBeEmpty) {
  EXPECT_EQ(tokens_of<Lexer>(std::string_view("abc", 2)), "Name:ab=1");
  EXPECT_EQ(tokens_of<Lexer>({}), "");
}

TEST(Input, PushedChunksGiveEachTokenOnceItIsDecided) {
  Lexer lexer;
  lexer.feed("a; 1");
  EXPECT_EQ(list(lexer), "Name:a=1 Sign:;");
  EXPECT_TRUE(lexer.needs_input());
  EXPECT_EQ(lexer.peek().kind, Kind::End);
  lexer.feed("");
  lexer.feed("2 <");
  EXPECT_EQ(list_batches(lexer), "Integer:12=12");
  lexer.finish();
  EXPECT_EQ(list(lexer), "Less:<");
  EXPECT_FALSE(lexer.needs_input());
}

TEST(Input, AnInteractiveLexerReadsNoMoreThanTheMatchNeeds) {
  std::istringstream stream("a;<=<1");
  Lexer lexer{[&](char* buffer, std::size_t) { return stream.readsome(buffer, 1); }};
  lexer.set_interactive();
  std::string progress;
  for (int i = 0; i < 4; ++i) {
    progress += lexer.next().text;
    progress += std::to_string(stream.tellg());
  }
  EXPECT_EQ(progress, "a2;2<=4<6");

  const Workspace workspace;
  workspace.write("input", ";;;");
  const File file = open_file(workspace.path() / "input");
  lexer.reset(file.get());
  lexer.next();
  EXPECT_EQ(std::ftell(file.get()), 1);
}

TEST(Input, AReadErrorIsPassedOnAndNoTokenIsMadeOfWhatWasCutShort) {
  bool is_first = true;
  Lexer lexer{[&](char* buffer, std::size_t) -> std::ptrdiff_t {
    errno = ENXIO;
    return std::exchange(is_first, false) ? std::sprintf(buffer, "a 12") : -1;
  }};
  EXPECT_EQ(list(lexer), "Name:a=1 Error:12!cannot read the input: No such device or address");
  EXPECT_EQ(lexer.read_error(), std::errc::no_such_device_or_address);

  FailingBuffer buffer;
  std::istream stream(&buffer);
  lexer.reset(stream);
  EXPECT_FALSE(lexer.read_error());
  EXPECT_EQ(list(lexer), "Name:a=1 Error:12!cannot read the input: Input/output error");
}

TEST(Input, AFileThatCannotBeReadIsNotAnEmptyOne) {
  const Workspace workspace;
  const File folder = open_file(workspace.path());
  Lexer lexer{folder.get()};
  EXPECT_EQ(list(lexer), "Error:!cannot read the input: Is a directory");
  lexer.reset(std::ifstream(workspace.path() / "missing"));
  EXPECT_EQ(list(lexer), "Error:!cannot read the input: the file is not open");
  lexer.reset(open_file(workspace.path() / "missing").get());
  EXPECT_EQ(list(lexer), "Error:!cannot read the input: the file is not open");
}

TEST(Input, ATokenMayBeFarLongerThanTheBuffer) {
  const std::string text = "1 " + std::string(3'000'000, 'x') + " 2";
  Lexer lexer{in_pieces(text, 4096)};
  lexer.next();
  EXPECT_EQ(lexer.next().text.size(), 3'000'000U);
  EXPECT_EQ(list_places(lexer), "2@1:3000004");
}

TEST(Input, ATokenOverTheLimitIsAnErrorThatEndsTheInput) {
  const auto limited = [](Lexer& lexer) { lexer.set_max_token_length(4); };
  EXPECT_EQ(tokens_of<Lexer>("abcd abcde f", limited),
            "Name:abcd=1 Error:abcd!token is longer than the limit");
  Lexer endless{
      [](char* buffer, std::size_t size) { return std::string(size, 'x').copy(buffer, size); }};
  endless.set_max_token_length(1'000'000);
  EXPECT_EQ(endless.next().kind, Kind::Error);
  EXPECT_EQ(endless.next().kind, Kind::End);
}

TEST(Input, AStreamsTokenKeepsItsTextAndPlaceWhileTheNextIsPeekedAt) {
  const std::string text = repeated("ab\n" + std::string(70'000, ' '), 30);
  Lexer lexer{in_pieces(text, 50'000)};
  for (std::uint64_t line = 1; line <= 30; ++line) {
    const Lexer::Token token = lexer.next();
    lexer.peek();
    ASSERT_EQ(token.text, "ab");
    ASSERT_EQ(lexer.location(token).line, line);
  }
}

TEST(Input, InMemoryAnyTokenCanBeLocatedAtAnyTime) {
  Lexer lexer{"a\r\n b\n\n  c"};
  const Lexer::Token a = lexer.next();
  const Lexer::Token b = lexer.next();
  EXPECT_EQ(list_places(lexer), "c@4:3");
  EXPECT_EQ(lexer.location(a).line, 1U);
  lexer.reset("other");
  EXPECT_EQ(lexer.location(b).line, 2U);
  EXPECT_EQ(lexer.location(b).column, 2U);
}

TEST(Input, ALexerCanBeMovedInTheMiddleOfItsInput) {
  Lexer first{std::string("a b a")};
  first.next();
  first.peek();
  Lexer second = std::move(first);
  first = Lexer{"c"};
  EXPECT_EQ(list(second), "Name:b=2 Name:a=1");
  EXPECT_EQ(list(first), "Name:c=1");
}

TEST(Input, ALexerCanStartAgainOnAPartOfTheStringThatItOwns) {
  Lexer lexer{"/// " + repeated("1 ", 20)};
  std::string_view comment;
  lexer.listen(Lexer::Channel::docs, [&](const Lexer::Token& token) { comment = token.text; });
  list(lexer);
  lexer.reset(comment.substr(3));
  EXPECT_EQ(count_tokens(lexer), 20U);
}

TEST(Memory, ALexerTakesLessThanFourKilobytes) { EXPECT_LT(sizeof(Lexer), 4096U); }

TEST(Memory, AShortInputNeedsNoHeap) {
  std::size_t count = 0;
  const Allocations used = allocations_of([&] {
    Lexer lexer{"int (12 * 1.5) - 0x1f; /* c */ $ >>"};
    count = lexer.location(lexer.peek()).line + lexer.next_batch().size;
  });
  EXPECT_EQ(count, 13U);
  EXPECT_EQ(used.calls, 0U);
}

TEST(Memory, AResetLexerUsesItsMemoryAgain) {
  const std::string text = repeated("a = (b * 12) \"s\" &xy;\n", 9000);
  std::istringstream first(text);
  std::istringstream second(text);
  Lexer lexer{first};
  const std::size_t count = count_tokens(lexer);
  const Allocations used = allocations_of([&] {
    lexer.reset(second);
    lexer.release_strings();
    EXPECT_EQ(count_tokens(lexer), count);
    lexer.reset(text);
    lexer.release_strings();
    EXPECT_EQ(count_tokens(lexer), count);
  });
  EXPECT_EQ(used.calls, 0U);
}

TEST(Memory, WorkingMemoryDoesNotGrowWithTheInput) {
  const std::string text = repeated("a = (b * 12); /* a comment of some length */\n", 50'000);
  const Allocations used = allocations_of([&] {
    Lexer lexer{in_pieces(text, 1 << 16)};
    EXPECT_EQ(count_tokens(lexer), 400'000U);
  });
  EXPECT_LT(used.bytes + sizeof(Lexer), 1U << 20);
}

}  // namespace
}  // namespace lexgen::testing

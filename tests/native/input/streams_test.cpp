// The standard streams as they really are: with exception masks, without buffers, and shared.
#include <fcntl.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

#include "tests/helpers/workspace.hpp"
#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

/// For as long as it lives, the standard input is a file.
class Redirection {
 public:
  Redirection(const std::filesystem::path& path, int mode) {
    const int file = open(path.c_str(), mode);
    dup2(file, STDIN_FILENO);
    close(file);
  }
  Redirection(const Redirection&) = delete;
  Redirection& operator=(const Redirection&) = delete;
  ~Redirection() {
    dup2(before_, STDIN_FILENO);
    close(before_);
    std::clearerr(stdin);
    std::cin.clear();
  }

 private:
  int before_ = dup(STDIN_FILENO);
};

TEST(Streams, AFailedReadOfCinIsAnErrorAndItsEndIsNot) {
  const Workspace workspace;
  workspace.write("input", "a b");
  for (const bool is_interactive : {false, true}) {
    for (const int mode : {O_WRONLY, O_RDONLY}) {
      const Redirection redirection(workspace.path() / "input", mode);
      Hooks lexer{std::cin};
      lexer.set_interactive(is_interactive);
      EXPECT_EQ(texts_of(lexer), mode == O_WRONLY ? "error" : "a b");
      EXPECT_EQ(static_cast<bool>(lexer.read_error()), mode == O_WRONLY);
    }
  }
}

TEST(Streams, AnExceptionMaskDoesNoHarmAndStays) {
  constexpr auto kAll = std::ios::eofbit | std::ios::failbit | std::ios::badbit;
  const Workspace workspace;
  workspace.write("input", "a b");
  for (const auto& [name, wanted] : {std::pair{"input", "a b"}, {".", "error"}}) {
    std::ifstream file(workspace.path() / name);
    file.exceptions(kAll);
    Hooks lexer{file};
    EXPECT_EQ(texts_of(lexer), wanted);
    EXPECT_EQ(file.exceptions(), kAll);
  }
}

TEST(Streams, InteractiveModeLeavesTheRestOfTheLineToTheNextReader) {
  const std::string text = "a \"command\" and its data\nb";
  const Workspace workspace;
  workspace.write("input", text);
  const Redirection redirection(workspace.path() / "input", O_RDONLY);
  std::istringstream in_memory(text);
  std::ifstream file(workspace.path() / "input");
  for (std::istream* stream : std::array<std::istream*, 3>{&in_memory, &file, &std::cin}) {
    Hooks lexer{*stream};
    lexer.set_interactive();
    lexer.next();
    EXPECT_EQ(lexer.next().string(), "command");
    std::string rest;
    std::getline(*stream, rest);
    EXPECT_EQ(rest, " and its data");
    EXPECT_EQ(texts_of(lexer), "b");
  }
}

}  // namespace
}  // namespace lexgen::testing

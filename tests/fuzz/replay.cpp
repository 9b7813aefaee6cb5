// Runs a target on its kept inputs, in an ordinary build. Its arguments are their folders.
#include <exception>
#include <filesystem>
#include <iostream>
#include <span>

#include "tests/fuzz/target.hpp"
#include "tests/helpers/workspace.hpp"

int main(int count, char** arguments) {
  int replayed = 0;
  int failed = 0;
  for (const char* folder : std::span(arguments, static_cast<std::size_t>(count)).subspan(1)) {
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      std::cerr << file.path().string() << '\n';
      ++replayed;
      try {
        lexgen::testing::fuzz(lexgen::testing::read_file(file.path()));
      } catch (const std::exception& error) {
        std::cerr << "  failed: " << error.what() << '\n';
        ++failed;
      }
    }
  }
  return replayed > 0 && failed == 0 ? 0 : 1;
}

// Generates a classic scanner, compiles it and runs it, as a user would.
#pragma once

#include <string>
#include <string_view>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {

inline constexpr std::string_view kAsC = "gcc -x c";
inline constexpr std::string_view kAsCxx = "g++ -x c++";
inline constexpr std::string_view kSanitized =
    "gcc -x c -fsanitize=address,undefined -fno-sanitize-recover=all";

/// The folder with bin/flex, include/FlexLexer.h and lib/libfl.a.
std::filesystem::path flex_prefix();

/// Runs a command that is a step towards what a test looks at, and throws if it fails.
RunResult must_run(const Workspace& folder, const std::string& command,
                   std::string_view input = {});

class Program {
 public:
  /// Throws if the generator or the compiler fails.
  explicit Program(std::string_view spec, std::string_view generator = "lexgen",
                   std::string_view compiler = kAsC);

  /// A scanner that takes ten seconds of processor time is stuck, and is ended.
  RunResult run(std::string_view input = {}, const std::string& arguments = {}) const;

  /// What a run prints. Throws if it fails.
  std::string output(std::string_view input = {}) const;

  const Workspace& folder() const { return folder_; }

 private:
  Workspace folder_;
};

/// What a spec without a main() or yywrap() of its own prints for an input.
std::string scan(std::string_view spec, std::string_view input, std::string_view compiler = kAsC);

}  // namespace lexgen::testing

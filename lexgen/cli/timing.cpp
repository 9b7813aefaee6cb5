// The source goes to the compiler's standard input, so the only file made is the program.
#include "lexgen/cli/timing.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <system_error>
#include <utility>

#include "lexgen/cli/files.hpp"
#include "lexgen/cli/process.hpp"
#include "lexgen/cli/system.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

/// The place for one program, in a folder that is removed also if a signal ends the run.
class ScratchFolder {
 public:
  ScratchFolder()
      : path_(std::filesystem::temp_directory_path() / random_name("lexgen-")),
        program_(path_ / "bench.exe") {
    without_interrupts([this] {
      if (!std::filesystem::create_directory(path_)) {
        throw std::runtime_error("cannot make a temporary folder");
      }
      std::filesystem::permissions(path_, std::filesystem::perms::owner_all);
      remove_on_interrupt(&program_);
    });
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
    remove_on_interrupt(nullptr);
  }

  std::string program() const { return program_.string(); }

 private:
  std::filesystem::path path_;
  std::filesystem::path program_;
};

/// The words of a variable such as CXX="ccache g++".
std::vector<std::string> words_of_variable(const char* name) {
  const char* const value = std::getenv(name);
  std::istringstream text(value == nullptr ? "" : value);
  std::vector<std::string> words;
  for (std::string word; text >> word;) words.push_back(word);
  return words;
}

void compile_program(std::string_view source, std::span<const std::string> folders,
                     const std::string& program) {
  std::vector<std::string> command = words_of_variable("CXX");
  if (command.empty()) command = {"c++"};
  // A classic spec's code is often C, which converts pointers more freely.
  command.insert(command.end(), {"-std=c++17", "-O2", "-s", "-o", program, "-w", "-fpermissive",
                                 "-x", "c++", "-", "-x", "none"});
  for (const std::string& folder : folders) command.insert(command.end(), {"-iquote", folder});
  for (const std::string& flag : words_of_variable("CXXFLAGS")) command.push_back(flag);
  const std::optional<ProcessResult> result = run_process(command, source);
  if (!result) {
    throw std::runtime_error(
        fmt::format("cannot run {}; set CXX to a C++ compiler", quoted_name(command[0])));
  }
  if (!result->succeeded) {
    throw TimingFailure(fmt::format("{} failed: {}\n{}", quoted_name(command[0]),
                                    first_complaint(result->err), result->err));
  }
}

}  // namespace

BenchResult time_program(std::string name, std::string_view source,
                         std::span<const std::string> folders, std::string_view input) {
  const ScratchFolder folder;
  const std::string program = folder.program();
  compile_program(source, folders, program);
  const std::optional<ProcessResult> result = run_process({program}, input);
  std::vector<Timing> timings = timings_in(result ? result->err : "");
  if (!result || !result->succeeded || timings.empty()) {
    const std::string said = result ? first_complaint(result->err) : "";
    throw TimingFailure("the scanner stopped before the end" + (said.empty() ? "" : ": " + said));
  }
  return {std::move(name), std::move(timings),
          static_cast<std::size_t>(std::filesystem::file_size(path_named(program)))};
}

std::string first_complaint(std::string_view output) {
  constexpr std::size_t kLongest = 300;
  const std::size_t found = std::min(output.find("error: "), output.find("undefined reference"));
  // Without a line before it, npos + 1 is 0.
  if (found != std::string_view::npos) output.remove_prefix(output.rfind('\n', found) + 1);
  return printable_text(output.substr(0, std::min(output.find('\n'), kLongest)));
}

}  // namespace lexgen::cli

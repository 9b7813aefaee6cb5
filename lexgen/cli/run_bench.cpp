// The source goes to the compiler's standard input, so the only file made is the program.
#include "lexgen/cli/run_bench.hpp"

#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <sstream>
#include <system_error>

#include "lexgen/cli/files.hpp"
#include "lexgen/cli/process.hpp"
#include "lexgen/cli/system.hpp"
#include "lexgen/inspect/bench/bench.hpp"
#include "lexgen/inspect/layout.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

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

void compile_program(const std::string& source, const std::string& program) {
  std::vector<std::string> command = words_of_variable("CXX");
  if (command.empty()) command = {"c++"};
  command.insert(command.end(), {"-std=c++17", "-O2", "-s"});
  for (const std::string& flag : words_of_variable("CXXFLAGS")) command.push_back(flag);
  command.insert(command.end(), {"-o", program, "-x", "c++", "-"});
  const std::optional<ProcessResult> result = run_process(command, source);
  if (!result) {
    throw std::runtime_error(
        fmt::format("cannot run {}; set CXX to a C++ compiler", quoted_name(command[0])));
  }
  if (!result->succeeded) {
    throw std::runtime_error(fmt::format("{} failed\n{}", quoted_name(command[0]), result->err));
  }
}

BenchResult bench_engine(const Spec& spec, Engine engine, const Limits& limits,
                         std::string_view input) {
  std::string source;
  try {
    source = bench_program(spec, engine, limits);
  } catch (const SpecError& error) {
    return {.engine = engine, .obstacle = error.what()};
  }
  const ScratchFolder folder;
  const std::string program = folder.program();
  compile_program(source, program);
  const std::optional<ProcessResult> result = run_process({program}, input);
  if (!result || !result->succeeded) {
    throw std::runtime_error(fmt::format("the program for the {} engine failed\n{}",
                                         engine_name(engine), result ? result->err : ""));
  }
  return {engine, result->out, static_cast<std::size_t>(std::filesystem::file_size(program))};
}

}  // namespace

void bench_engines(const CompiledSpec& compiled, const Invocation& invocation, Terminal& terminal) {
  require_text_or_json("--bench", invocation.view.format);
  const std::string input = read_file(invocation.operand);
  if (input.empty()) {
    throw std::runtime_error(quoted_name(invocation.operand) +
                             " is empty, so there is nothing to time");
  }
  const Engine asked = invocation.options.engine;
  const std::vector<Engine> engines =
      asked == Engine::Auto ? engines_for(compiled.spec) : std::vector{asked};
  std::vector<BenchResult> results;
  for (const Engine engine : engines) {
    terminal.say("bench", fmt::format("compiling the {} engine ({} of {})", engine_name(engine),
                                      results.size() + 1, engines.size()));
    results.push_back(bench_engine(compiled.spec, engine, invocation.limits, input));
  }
  write_bench_report(std::cout, results, compiled.scanner.choice.engine, input.size(),
                     invocation.view.format);
}

}  // namespace lexgen::cli

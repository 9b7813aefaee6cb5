#include "tests/classic/program.hpp"

#include <stdexcept>

#include "lexgen/support/format.hpp"

namespace lexgen::testing {
namespace {

constexpr std::string_view kRunScanner = "ulimit -t 10 && ./scanner ";

}  // namespace

std::filesystem::path flex_prefix() { return built_prefix() / "lib/lexgen"; }

RunResult must_run(const Workspace& folder, const std::string& command, std::string_view input) {
  RunResult result = folder.run(command, input);
  if (result.status != 0) {
    throw std::runtime_error(
        fmt::format("{}\nexits with {}:\n{}{}", command, result.status, result.err, result.out));
  }
  return result;
}

Program::Program(std::string_view spec, std::string_view generator, std::string_view compiler) {
  folder_.write("spec.l", spec);
  must_run(folder_, fmt::format("{} -o scanner.c spec.l && {} -pipe scanner.c -o scanner",
                                generator, compiler));
}

RunResult Program::run(std::string_view input, const std::string& arguments) const {
  return folder_.run(std::string(kRunScanner) + arguments, input);
}

std::string Program::output(std::string_view input) const {
  return must_run(folder_, std::string(kRunScanner), input).out;
}

std::string scan(std::string_view spec, std::string_view input, std::string_view compiler) {
  return Program(spec, "lexgen --main", compiler).output(input);
}

}  // namespace lexgen::testing

// The program: every way in which a run can end becomes a message and an exit status here.

#include <cerrno>
#include <cstring>
#include <iostream>
#include <new>

#include "lexgen/cli/commands.hpp"
#include "lexgen/cli/invocation.hpp"
#include "lexgen/cli/system.hpp"
#include "lexgen/cli/terminal.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::cli {
namespace {

Status run_program(std::span<char*> arguments, Terminal& terminal) {
  Invocation invocation = parse_command_line(start_process(arguments));
  invocation.limits.progress = [&](std::string_view stage, std::size_t states) {
    terminal.show_progress(fmt::format("{}: {} states", stage, states));
  };
  const Status status = run_command(invocation, terminal);
  std::cout.flush();
  return status;
}

Status run_and_explain(std::span<char*> arguments) {
  Terminal terminal;
  try {
    return run_program(arguments, terminal);
  } catch (const RequestError& error) {
    terminal.say("error", error.what());
    terminal.say("note", "'lexgen --help' lists the flags");
    return Status::WrongUsage;
  } catch (const std::ios_base::failure&) {
    const std::string cause = std::strerror(errno);
    terminal.say("error", "cannot write standard output: " + cause);
  } catch (const std::bad_alloc&) {
    terminal.say("error", "out of memory");
  } catch (const std::exception& error) {
    terminal.say("error", error.what());
  }
  return Status::Fault;
}

}  // namespace
}  // namespace lexgen::cli

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  std::cout.exceptions(std::ios::badbit);
  std::cerr.tie(nullptr);  // Else reporting a failure of std::cout would flush it and fail again.
  return static_cast<int>(lexgen::cli::run_and_explain({argv, static_cast<std::size_t>(argc)}));
}

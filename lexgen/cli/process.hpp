// Running another program, without a shell.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lexgen::cli {

struct ProcessResult {
  bool succeeded = false;
  std::string out;
  std::string err;
};

/// Looks `arguments[0]` up on the PATH and waits for it. Gives nothing if it cannot be started.
std::optional<ProcessResult> run_process(std::vector<std::string> arguments,
                                         std::string_view input = {});

}  // namespace lexgen::cli

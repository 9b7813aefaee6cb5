// What one run of the program is asked to do.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lexgen/analysis/warnings.hpp"
#include "lexgen/inspect/dump/dump.hpp"
#include "lexgen/inspect/request.hpp"
#include "lexgen/spec/options.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen::cli {

/// The exit status. A fault lies in the spec, the input or the file system.
enum class Status : std::uint8_t { Done, Fault, WrongUsage };

enum class Command : std::uint8_t {
  Generate,
  Check,
  Dump,
  Scan,
  Compare,
  Bench,
  FromAntlr,
  Help,
  Version
};

struct Invocation {
  std::string program;  ///< The name under which it was started, without the folder.
  Command command = Command::Generate;
  std::vector<std::string> specs;         ///< The files that are joined into the spec; may be none.
  std::string operand;                    ///< The file after --scan, --compare or --from-antlr.
  std::vector<std::string> bench_inputs;  ///< Files and folders.
  std::vector<std::string> include_folders;
  std::string depfile;
  std::string runtime_folder;  ///< Empty if scanners stand alone.
  std::string c_header;        ///< Empty if none is wanted.
  bool has_strict_outputs = false;
  bool with_places = false;  ///< For --bench.
  Options options;
  Limits limits;
  WarningFlags warnings;
  DumpRequest view;  ///< --dump's stages, and the flags that other commands share with it.
};

/// Throws RequestError.
Invocation parse_command_line(std::vector<std::string> words);

}  // namespace lexgen::cli

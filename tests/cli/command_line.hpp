// A folder with a native, a classic and a faulty spec.
#pragma once

#include <gtest/gtest.h>

#include <string>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {

/// The start of a command in which flex, lex and flex++ are this build's.
inline const std::string kFlexNames =
    "PATH=" + shell_word((built_prefix() / "lib/lexgen/bin").string()) + ":$PATH; ";

class CommandLine : public ::testing::Test, public Workspace {
 protected:
  CommandLine() {
    write("words.l", "%lexer Words\n%%\n[a-z]+ -> Word\n[ \\n] -> skip\n");
    write("classic.l", "%%\n[a-z]+ return 1;\n");
    write("faulty.l", "%%\n{missing} return 1;\n");
  }

  /// The names of all files but specs, hidden ones too.
  std::string new_files() const {
    return run("printf %s \"$(find . ! -type d ! -name '*.l' | cut -c3- | sort | xargs)\"").out;
  }
};

}  // namespace lexgen::testing

// A scratch folder in which a test writes files and runs programs as a user would.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lexgen::testing {

std::filesystem::path source_dir();
std::filesystem::path binary_dir();
std::string read_file(const std::filesystem::path& path);

/// Where this configuration's bin/ and lib/ are built.
std::filesystem::path built_prefix();

/// The command that installs this configuration under `prefix`.
std::string install_command(std::string_view prefix);

/// `text` as one word of a shell command.
std::string shell_word(std::string_view text);

struct RunResult {
  int status = 0;  ///< The exit status, or 128 plus the signal.
  std::string out;
  std::string err;
};

class Workspace {
 public:
  Workspace();
  ~Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  /// The folder, which holds only what the test and its commands put there.
  const std::filesystem::path& path() const { return files_; }
  void write(const std::filesystem::path& name, std::string_view text) const;
  std::string read(const std::filesystem::path& name) const { return read_file(files_ / name); }

  /// Runs a shell command in the folder, with this build's `lexgen` first on the PATH.
  RunResult run(const std::string& command, std::string_view input = {}) const;

 private:
  std::filesystem::path root_;
  std::filesystem::path files_;
};

}  // namespace lexgen::testing

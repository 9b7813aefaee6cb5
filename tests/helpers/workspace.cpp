#include "tests/helpers/workspace.hpp"

#include <sys/wait.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <system_error>

namespace lexgen::testing {

namespace fs = std::filesystem;

fs::path source_dir() { return LEXGEN_SOURCE_DIR; }
fs::path binary_dir() { return LEXGEN_BINARY_DIR; }
fs::path built_prefix() { return LEXGEN_TREE; }

std::string install_command(std::string_view prefix) {
  return "cmake --install " + shell_word(LEXGEN_BINARY_DIR) + " --config " +
         shell_word(LEXGEN_CONFIG) + " --prefix " + shell_word(prefix);
}

std::string read_file(const fs::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::string shell_word(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

Workspace::Workspace() {
  std::string name = fs::temp_directory_path() / "lexgen-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::system_error(errno, std::generic_category());
  root_ = name;
  files_ = root_ / "files";
  fs::create_directory(files_);
}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

void Workspace::write(const fs::path& name, std::string_view text) const {
  fs::create_directories((files_ / name).parent_path());
  std::ofstream(files_ / name, std::ios::binary) << text;
}

RunResult Workspace::run(const std::string& command, std::string_view input) const {
  write(root_ / "in", input);
  const std::string script = "cd " + shell_word(files_.string()) +
                             " && export PATH=" + shell_word((built_prefix() / "bin").string()) +
                             ":\"$PATH\" && (" + command + "\n) <../in >../out 2>../err";
  const int status = std::system(script.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          read_file(root_ / "out"), read_file(root_ / "err")};
}

}  // namespace lexgen::testing

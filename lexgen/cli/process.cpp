// The child's three streams are files without a name: unlike pipes they never fill up, so neither
// side waits for the other, and they vanish however the run ends.
#include "lexgen/cli/process.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace lexgen::cli {
namespace {

using NamelessFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

NamelessFile nameless_file(std::string_view text) {
  NamelessFile file(std::tmpfile(), std::fclose);
  if (!file || (!text.empty() && std::fwrite(text.data(), text.size(), 1, file.get()) != 1) ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write a temporary file");
  }
  return file;
}

std::string contents_of(const NamelessFile& file) {
  const int descriptor = fileno(file.get());
  const off_t size = lseek(descriptor, 0, SEEK_END);
  std::string text(size < 0 ? 0 : static_cast<std::size_t>(size), '\0');
  if (pread(descriptor, text.data(), text.size(), 0) != size) {
    throw std::system_error(errno, std::generic_category(), "cannot read a temporary file");
  }
  return text;
}

}  // namespace

std::optional<ProcessResult> run_process(std::vector<std::string> arguments,
                                         std::string_view input) {
  const std::array streams = {nameless_file(input), nameless_file({}), nameless_file({})};
  std::vector<char*> words;
  words.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) words.push_back(argument.data());
  words.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int number = STDIN_FILENO;
  for (const NamelessFile& stream : streams) {
    posix_spawn_file_actions_adddup2(&actions, fileno(stream.get()), number++);
  }
  pid_t child = 0;
  const int error = posix_spawnp(&child, words.front(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return std::nullopt;

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return std::nullopt;
  }
  return ProcessResult{WIFEXITED(status) && WEXITSTATUS(status) == 0, contents_of(streams[1]),
                       contents_of(streams[2])};
}

}  // namespace lexgen::cli

#ifndef _WIN32

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <utility>

#include "lexgen/cli/system.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#else
extern "C" char** environ;
#endif

namespace lexgen::cli {
namespace {

/// Page faults would take half the time on a large spec. So all memory comes from the heap and
/// stays there, and the heap asks for huge pages, except for the start that a small spec needs.
void tune_heap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr int kMebibyte = 1 << 20;
  constexpr int kReserve = 512 * kMebibyte;
  constexpr std::uintptr_t kHugePage = 2 * kMebibyte;
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 3 * kReserve);

  // One allocation makes the heap grow by the reserve, which costs nothing until it is touched.
  char* old_end = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, kReserve);
  void* volatile block = std::malloc(kMebibyte);
  std::free(block);
  mallopt(M_TOP_PAD, kMebibyte);
  if (static_cast<char*>(sbrk(0)) - old_end < kReserve) return;
  const std::uintptr_t past_boundary = reinterpret_cast<std::uintptr_t>(old_end) % kHugePage;
  madvise(old_end + (kHugePage - past_boundary), kReserve - kHugePage, MADV_HUGEPAGE);
#endif
}

using FileStatus = struct stat;

FileIdentity identity_of(const FileStatus& status) {
  return {static_cast<std::uint64_t>(status.st_dev), status.st_ino, S_ISREG(status.st_mode)};
}

std::atomic<const char*> doomed_file = nullptr;
std::atomic<const char*> doomed_folder = nullptr;

void remove_and_end(int number) {
  if (const char* file = doomed_file) {
    unlink(file);
    rmdir(doomed_folder);
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

std::vector<std::string> start_process(std::span<char*> arguments) {
  tune_heap();
  // Past a limit on file sizes, a write then fails as on a full disk, and the draft is removed.
  std::signal(SIGXFSZ, SIG_IGN);
  return {arguments.begin(), arguments.end()};
}

bool is_terminal(int descriptor) { return isatty(descriptor) == 1; }

std::optional<FileIdentity> identify_file(const std::filesystem::path& path) {
  FileStatus status = {};
  return stat(path.c_str(), &status) == 0 ? std::optional(identity_of(status)) : std::nullopt;
}

std::optional<FileIdentity> identify_file(int descriptor) {
  FileStatus status = {};
  return fstat(descriptor, &status) == 0 ? std::optional(identity_of(status)) : std::nullopt;
}

Descriptor Descriptor::open(const std::filesystem::path& path, Access access) {
  const int flags = access == Access::Read    ? O_RDONLY
                    : access == Access::Write ? O_WRONLY
                                              : O_WRONLY | O_CREAT | O_EXCL;
  return Descriptor(::open(path.c_str(), flags | O_CLOEXEC, 0666));
}

Descriptor Descriptor::copy_of(int number) { return Descriptor(dup(number)); }

Descriptor Descriptor::temporary() {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
  return Descriptor(file ? dup(fileno(file.get())) : -1);
}

std::ptrdiff_t Descriptor::read_some(char* buffer, std::size_t size) const {
  return read(number_, buffer, size);
}

std::ptrdiff_t Descriptor::write_some(std::string_view text) const {
  return write(number_, text.data(), text.size());
}

bool Descriptor::rewind() const { return lseek(number_, 0, SEEK_SET) == 0; }

bool Descriptor::close() { return ::close(std::exchange(number_, -1)) == 0; }

std::optional<bool> run_with_streams(std::vector<std::string> arguments,
                                     std::span<const Descriptor, 3> streams) {
  std::vector<char*> words;
  words.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) words.push_back(argument.data());
  words.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int number = kStandardInput;
  for (const Descriptor& stream : streams) {
    posix_spawn_file_actions_adddup2(&actions, stream.number(), number++);
  }
  pid_t child = 0;
  const int error = posix_spawnp(&child, words.front(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return std::nullopt;

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return std::nullopt;
  }
  return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

void without_interrupts(const std::function<void()>& work) {
  sigset_t all = {};
  sigset_t before = {};
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before);
  const auto restore = [](const sigset_t* mask) { sigprocmask(SIG_SETMASK, mask, nullptr); };
  const std::unique_ptr<sigset_t, decltype(restore)> at_exit(&before, restore);
  work();
}

void remove_on_interrupt(const std::filesystem::path* file) {
  static std::filesystem::path folder;
  doomed_file = nullptr;
  if (file == nullptr) return;
  folder = file->parent_path();
  doomed_folder = folder.c_str();
  doomed_file = file->c_str();
  for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM}) {
    if (std::signal(number, remove_and_end) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

}  // namespace lexgen::cli

#endif

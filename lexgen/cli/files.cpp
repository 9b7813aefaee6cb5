// A regular file is written under another name beside its target and then renamed, with signals
// held back for as long as that name exists. Devices and pipes cannot be replaced, and writing to
// them may block, so they are written first and in place, while an interrupt still works.
#include "lexgen/cli/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <list>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "lexgen/support/format.hpp"

namespace lexgen::cli {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

[[noreturn]] void fail_to(std::string_view verb, std::string_view path) {
  const std::string cause = std::strerror(errno);
  const std::string name = path != kStandardStream ? fmt::format("'{}'", path)
                           : verb == "read"        ? "standard input"
                                                   : "standard output";
  throw std::runtime_error(fmt::format("cannot {} {}: {}", verb, name, cause));
}

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (is_open()) close();
  }

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }

  /// Some file systems report a full disk only here.
  bool close() { return ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

std::optional<FileStatus> status_of(const std::string& path, int standard_stream) {
  FileStatus status = {};
  const int result =
      path == kStandardStream ? fstat(standard_stream, &status) : stat(path.c_str(), &status);
  return result == 0 ? std::optional(status) : std::nullopt;
}

bool is_same_file(const FileStatus& one, const std::optional<FileStatus>& other) {
  return other && one.st_dev == other->st_dev && one.st_ino == other->st_ino;
}

/// The file that writing to `path` would change or create.
fs::path follow_links(const std::string& path) {
  constexpr int kLongestChain = 40;
  fs::path target = path;
  for (int links = 0; links < kLongestChain; ++links) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(target, not_a_link);
    if (not_a_link) {
      std::error_code unreachable;
      const fs::path folder = fs::canonical(fs::absolute(target).parent_path(), unreachable);
      return unreachable ? target : folder / target.filename();
    }
    target = target.parent_path() / next;
  }
  errno = ELOOP;
  fail_to("write", path);
}

mode_t mode_for(const std::optional<FileStatus>& older) {
  if (older) return older->st_mode & 0777U;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

/// The next version of a regular file. It is removed unless it is committed.
class Replacement {
 public:
  explicit Replacement(const OutputFile& output)
      : output_(&output), target_(follow_links(output.path)) {}
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (!draft_.empty()) unlink(draft_.c_str());
  }

  void write() {
    const std::optional<FileStatus> older = status_of(target_, STDOUT_FILENO);
    if (older && access(target_.c_str(), W_OK) != 0) fail_to("write", output_->path);
    std::string name = target_.parent_path() / ".lexgen-XXXXXX";
    Descriptor file(mkstemp(name.data()));
    if (!file.is_open()) fail_to("write", output_->path);
    draft_ = name;
    fchmod(file.number(), mode_for(older));  // A file system without modes may refuse.
    if (!write_all(file.number(), output_->text) || !file.close()) fail_to("write", output_->path);
  }

  void commit() {
    if (std::rename(draft_.c_str(), target_.c_str()) != 0) fail_to("write", output_->path);
    draft_.clear();
  }

 private:
  const OutputFile* output_;
  fs::path target_;
  std::string draft_;
};

/// True for `-`, and for a name such as /dev/stdout, whose file the caller already holds open.
bool is_stdout(const std::string& path) {
  if (path == kStandardStream) return true;
  const std::optional<FileStatus> status = status_of(path, STDOUT_FILENO);
  return status && is_same_file(*status, status_of(std::string(kStandardStream), STDOUT_FILENO));
}

bool is_replaceable(const std::string& path) {
  const std::optional<FileStatus> status = status_of(path, STDOUT_FILENO);
  return !is_stdout(path) && (!status || S_ISREG(status->st_mode));
}

void write_in_place(const OutputFile& output) {
  Descriptor file(is_stdout(output.path) ? dup(STDOUT_FILENO)
                                         : open(output.path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file.is_open() || !write_all(file.number(), output.text) || !file.close()) {
    fail_to("write", output.path);
  }
}

void refuse_clashes(std::span<const OutputFile> outputs, std::span<const std::string> inputs) {
  std::vector<fs::path> targets;
  for (const OutputFile& output : outputs) {
    const std::optional<FileStatus> status = status_of(output.path, STDOUT_FILENO);
    for (const std::string& input : inputs) {
      if (status && S_ISREG(status->st_mode) &&
          is_same_file(*status, status_of(input, STDIN_FILENO))) {
        throw std::runtime_error(
            fmt::format("'{}' is the spec itself; name another output with -o", output.path));
      }
    }
    if (!is_replaceable(output.path)) continue;
    const fs::path target = follow_links(output.path);
    if (std::ranges::find(targets, target) != targets.end()) {
      throw std::runtime_error(fmt::format("two outputs would both go to '{}'", output.path));
    }
    targets.push_back(target);
  }
}

}  // namespace

HeldSignals::HeldSignals() {
  sigset_t all = {};
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before_);
}

HeldSignals::~HeldSignals() { sigprocmask(SIG_SETMASK, &before_, nullptr); }

InputFile::InputFile(std::string path)
    : path_(std::move(path)),
      descriptor_(path_ == kStandardStream ? dup(STDIN_FILENO)
                                           : open(path_.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) fail_to("read", path_);
}

InputFile::~InputFile() { close(descriptor_); }

std::size_t InputFile::read(char* buffer, std::size_t size) const {
  for (;;) {
    const ssize_t count = ::read(descriptor_, buffer, size);
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) fail_to("read", path_);
  }
}

std::string read_file(const std::string& path, std::size_t max_bytes) {
  const InputFile file(path);
  std::string text;
  std::array<char, 65536> block = {};
  while (text.size() < max_bytes) {
    const std::size_t count =
        file.read(block.data(), std::min(block.size(), max_bytes - text.size()));
    if (count == 0) break;
    text.append(block.data(), count);
  }
  return text;
}

void write_files(std::span<const OutputFile> outputs, std::span<const std::string> inputs) {
  refuse_clashes(outputs, inputs);
  for (const OutputFile& output : outputs) {
    if (!is_replaceable(output.path)) write_in_place(output);
  }
  const HeldSignals held;
  std::list<Replacement> replacements;
  for (const OutputFile& output : outputs) {
    if (is_replaceable(output.path)) replacements.emplace_back(output).write();
  }
  for (Replacement& replacement : replacements) replacement.commit();
}

}  // namespace lexgen::cli

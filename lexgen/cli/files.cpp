// A regular file is written under another name beside its target and then renamed, with signals
// held back for as long as that name exists. If one of several renames fails, those before it are
// taken back. Devices, pipes and descriptors cannot be replaced, and
// writing to them may block, so they are written first and in place, while an interrupt works.
#include "lexgen/cli/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <filesystem>
#include <list>
#include <optional>
#include <random>
#include <stdexcept>
#include <system_error>
#include <utility>
#include <vector>

#include "lexgen/support/format.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

namespace fs = std::filesystem;
using Access = Descriptor::Access;

[[noreturn]] void fail_to(std::string_view verb, std::string_view path,
                          std::error_code cause = {errno, std::generic_category()}) {
  const std::string name = path != kStandardStream ? fmt::format("'{}'", path)
                           : verb == "read"        ? "standard input"
                                                   : "standard output";
  throw std::runtime_error(fmt::format("cannot {} {}: {}", verb, name, cause.message()));
}

std::optional<FileIdentity> identify(const std::string& path, int standard_stream) {
  return path == kStandardStream ? identify_file(standard_stream) : identify_file(path_named(path));
}

/// The N of /dev/fd/N, under any name of that folder.
std::optional<int> descriptor_at(const fs::path& path) {
  const std::string name = path.filename().string();
  int number = 0;
  const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
  std::error_code absent;
  const bool is_descriptor = error == std::errc() && end == name.data() + name.size() &&
                             fs::equivalent(path.parent_path(), "/dev/fd", absent);
  return is_descriptor ? std::optional(number) : std::nullopt;
}

/// The file or descriptor that writing to `path` would change or create.
fs::path follow_links(const std::string& path) {
  constexpr int kLongestChain = 40;
  fs::path target = path_named(path);
  for (int links = 0; links < kLongestChain; ++links) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(target, not_a_link);
    if (not_a_link || descriptor_at(target)) {
      std::error_code unreachable;
      const fs::path folder = fs::canonical(fs::absolute(target).parent_path(), unreachable);
      return unreachable ? target : folder / target.filename();
    }
    target = target.parent_path() / next;
  }
  fail_to("write", path, std::make_error_code(std::errc::too_many_symbolic_link_levels));
}

/// The next version of a regular file. It is removed unless it is committed.
class Replacement {
 public:
  explicit Replacement(const OutputFile& output)
      : output_(&output), target_(follow_links(output.path)) {}
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    std::error_code ignored;
    if (!draft_.empty()) fs::remove(draft_, ignored);
    if (!older_.empty()) fs::remove(older_, ignored);
  }

  void write() {
    std::error_code ignored;
    const fs::file_status older = fs::status(target_, ignored);
    if (fs::exists(older) && !Descriptor::open(target_, Access::Write).is_open()) {
      fail_to("write", output_->path);
    }
    const fs::path name = target_.parent_path() / random_name(".lexgen-");
    Descriptor file = Descriptor::open(name, Access::Create);
    if (!file.is_open()) fail_to("write", output_->path);
    draft_ = name;
    // A file system without modes may refuse.
    if (fs::exists(older)) fs::permissions(draft_, older.permissions() & fs::perms::all, ignored);
    if (!write_all(file, output_->text) || !file.close()) fail_to("write", output_->path);
  }

  /// Keeps the present version under a second name, for take_back().
  void keep_older() {
    std::error_code error;
    if (!fs::exists(target_, error)) return;
    older_ = target_.parent_path() / random_name(".lexgen-");
    // In a sticky folder a link to another's file could be made, and not removed.
    const fs::perms of_folder = fs::status(target_.parent_path(), error).permissions();
    if ((of_folder & fs::perms::sticky_bit) == fs::perms::none) {
      fs::create_hard_link(target_, older_, error);
      if (!error) return;
    }
    if (!fs::copy_file(target_, older_, error)) fail_to("write", output_->path, error);
    fs::last_write_time(older_, fs::last_write_time(target_, error), error);
  }

  void commit() {
    std::error_code error;
    fs::rename(draft_, target_, error);
    if (error) fail_to("write", output_->path, error);
    draft_.clear();
  }

  void take_back() {
    std::error_code ignored;
    if (older_.empty()) {
      fs::remove(target_, ignored);
    } else {
      // Should even this fail, the older text stays under its second name.
      fs::rename(std::exchange(older_, {}), target_, ignored);
    }
  }

 private:
  const OutputFile* output_;
  fs::path target_;
  fs::path draft_;
  fs::path older_;
};

void commit_all_or_none(std::list<Replacement>& replacements) {
  for (Replacement& replacement : replacements) {
    if (&replacement != &replacements.back()) replacement.keep_older();
  }
  for (auto next = replacements.begin(); next != replacements.end(); ++next) {
    try {
      next->commit();
    } catch (const std::runtime_error&) {
      std::for_each(replacements.begin(), next, [](Replacement& done) { done.take_back(); });
      throw;
    }
  }
}

/// The descriptor under which the caller already holds the file open, as for `-` or /dev/stderr.
std::optional<int> inherited_descriptor(const std::string& path) {
  if (path == kStandardStream) return kStandardOutput;
  if (const std::optional<int> number = descriptor_at(follow_links(path))) return number;
  const std::optional<FileIdentity> file = identify_file(path_named(path));
  if (file && file == identify_file(kStandardOutput)) return kStandardOutput;
  return std::nullopt;
}

bool is_replaceable(const std::string& path) {
  const std::optional<FileIdentity> file = identify(path, kStandardOutput);
  return !inherited_descriptor(path) && (!file || file->is_regular);
}

void write_in_place(const OutputFile& output) {
  const std::optional<int> number = inherited_descriptor(output.path);
  Descriptor file = number ? Descriptor::copy_of(*number)
                           : Descriptor::open(path_named(output.path), Access::Write);
  if (!file.is_open() || !write_all(file, output.text) || !file.close()) {
    fail_to("write", output.path);
  }
}

}  // namespace

InputFile::InputFile(std::string path)
    : path_(std::move(path)),
      file_(path_ == kStandardStream ? Descriptor::copy_of(kStandardInput)
                                     : Descriptor::open(path_named(path_), Access::Read)) {
  if (!file_.is_open()) fail_to("read", path_);
}

std::size_t InputFile::read(char* buffer, std::size_t size) const {
  for (;;) {
    const std::ptrdiff_t count = file_.read_some(buffer, size);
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

bool write_all(const Descriptor& file, std::string_view text) {
  while (!text.empty()) {
    const std::ptrdiff_t written = file.write_some(text);
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

std::string random_name(std::string_view prefix) {
  std::random_device random;
  return fmt::format("{}{:08x}{:08x}", prefix, random(), random());
}

void refuse_clashes(std::span<const OutputFile> outputs, std::span<const std::string> inputs) {
  std::vector<fs::path> targets;
  for (const OutputFile& output : outputs) {
    const std::optional<FileIdentity> file = identify(output.path, kStandardOutput);
    for (const std::string& input : inputs) {
      if (file && file->is_regular && file == identify(input, kStandardInput)) {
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

void write_files(std::span<const OutputFile> outputs, std::span<const std::string> inputs) {
  refuse_clashes(outputs, inputs);
  for (const OutputFile& output : outputs) {
    if (!is_replaceable(output.path)) write_in_place(output);
  }
  without_interrupts([&] {
    std::list<Replacement> replacements;
    for (const OutputFile& output : outputs) {
      if (is_replaceable(output.path)) replacements.emplace_back(output).write();
    }
    commit_all_or_none(replacements);
  });
}

}  // namespace lexgen::cli

// All that differs between systems. system_posix.cpp and system_windows.cpp each define it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lexgen::cli {

/// Sets up the process for one short run, and gives its arguments; on Windows in UTF-8.
std::vector<std::string> start_process(std::span<char*> arguments);

inline constexpr int kStandardInput = 0;
inline constexpr int kStandardOutput = 1;
inline constexpr int kStandardError = 2;

/// Whether a person sits there, at a terminal that knows the usual escape sequences.
bool is_terminal(int descriptor);

/// Two names or descriptors of one file give equal values.
struct FileIdentity {
  std::uint64_t device = 0;
  std::uint64_t index = 0;
  bool is_regular = false;

  bool operator==(const FileIdentity&) const = default;
};

std::optional<FileIdentity> identify_file(const std::filesystem::path& path);
std::optional<FileIdentity> identify_file(int descriptor);

/// An open file of bytes. Whatever fails sets errno.
class Descriptor {
 public:
  /// Write leaves a file's contents alone. Create fails if the name is taken.
  enum class Access : std::uint8_t { Read, Write, Create };

  static Descriptor open(const std::filesystem::path& path, Access access);
  static Descriptor copy_of(int number);

  /// A file to write and read, which vanishes however the run ends.
  static Descriptor temporary();

  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (is_open()) close();
  }

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }

  /// These give the number of bytes, which may be less than asked for, or -1.
  std::ptrdiff_t read_some(char* buffer, std::size_t size) const;
  std::ptrdiff_t write_some(std::string_view text) const;

  bool rewind() const;

  /// Some file systems report a full disk only here.
  bool close();

 private:
  explicit Descriptor(int number) : number_(number) {}

  int number_;
};

/// Looks `arguments[0]` up on the PATH, and runs it with these as its three standard streams.
/// Gives whether it succeeded, or nothing if it cannot be started.
std::optional<bool> run_with_streams(std::vector<std::string> arguments,
                                     std::span<const Descriptor, 3> streams);

/// No signal ends the process during `work`, so none finds a file that nobody would remove.
void without_interrupts(const std::function<void()>& work);

/// If a signal ends the process, `file` and its folder go first. Null takes that back.
void remove_on_interrupt(const std::filesystem::path* file);

}  // namespace lexgen::cli

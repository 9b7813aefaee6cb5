// Reading inputs, and writing outputs so that a failed run loses nothing.
//
// Every function throws std::runtime_error with a message that names the file and the cause.
#pragma once

#include <csignal>
#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <string_view>

namespace lexgen::cli {

/// The path that stands for standard input, or for standard output.
inline constexpr std::string_view kStandardStream = "-";

/// Signals wait while this exists, so that none finds a file that nobody would remove.
class HeldSignals {
 public:
  HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals();

 private:
  sigset_t before_ = {};
};

class InputFile {
 public:
  explicit InputFile(std::string path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Waits for one byte only, so a terminal or pipe is served at once. Returns 0 at the end.
  std::size_t read(char* buffer, std::size_t size) const;

 private:
  std::string path_;
  int descriptor_;
};

/// The first `max_bytes` of a file.
std::string read_file(const std::string& path,
                      std::size_t max_bytes = std::numeric_limits<std::size_t>::max());

struct OutputFile {
  std::string path;
  std::string_view text;
};

/// Replaces all the regular files among `outputs`, or none, and refuses to replace one of `inputs`.
void write_files(std::span<const OutputFile> outputs, std::span<const std::string> inputs);

}  // namespace lexgen::cli

// Reading inputs, and writing outputs so that a failed run loses nothing.
//
// Every function throws std::runtime_error with a message that names the file and the cause.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <string_view>

#include "lexgen/cli/system.hpp"

namespace lexgen::cli {

/// The path that stands for standard input, or for standard output.
inline constexpr std::string_view kStandardStream = "-";

class InputFile {
 public:
  explicit InputFile(std::string path);

  /// Waits for one byte only, so a terminal or pipe is served at once. Returns 0 at the end.
  std::size_t read(char* buffer, std::size_t size) const;

 private:
  std::string path_;
  Descriptor file_;
};

/// The first `max_bytes` of a file.
std::string read_file(const std::string& path,
                      std::size_t max_bytes = std::numeric_limits<std::size_t>::max());

/// Returns false, with errno set, if not all of `text` was written.
bool write_all(const Descriptor& file, std::string_view text);

/// `prefix` and some letters, which no other program is likely to choose or can foresee.
std::string random_name(std::string_view prefix);

struct OutputFile {
  std::string path;
  std::string_view text;
};

/// Throws if two outputs are one file, or one of them is one of `inputs`.
void refuse_clashes(std::span<const OutputFile> outputs, std::span<const std::string> inputs);

/// Replaces all the regular files among `outputs`, or none, and refuses to replace one of `inputs`.
void write_files(std::span<const OutputFile> outputs, std::span<const std::string> inputs);

}  // namespace lexgen::cli

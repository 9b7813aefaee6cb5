// Reads all of a Lexer::File, which may be a pipe.
#pragma once

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <memory>
#include <string>
#include <system_error>

#include "runtime/native/source.hpp"

namespace lexgen::runtime {

/// How many bytes are left to read, or 0 if the file does not say.
inline std::size_t bytes_left(std::FILE* file) {
  const long here = std::ftell(file);
  if (here < 0 || std::fseek(file, 0, SEEK_END) != 0) return 0;
  const long end = std::ftell(file);
  std::fseek(file, here, SEEK_SET);
  return end > here ? static_cast<std::size_t>(end - here) : 0;
}

/// After an error `bytes` is empty.
inline std::error_code read_whole_file(const std::string& path, std::string& bytes) {
  constexpr std::size_t kFirstRead = 4096;
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };
  const auto failure = [&] {
    const std::error_code cause(errno != 0 ? errno : EIO, std::generic_category());
    bytes.clear();
    return cause;
  };
  if (path.find('\0') != std::string::npos)
    return std::make_error_code(std::errc::invalid_argument);
  const std::unique_ptr<std::FILE, Close> file(std::fopen(path.c_str(), "rb"));
  if (!file) return failure();
  const Reader read = make_reader(file.get());
  // A folder may claim any size, so that is asked for only after a read.
  bytes.resize(kFirstRead);
  for (std::size_t size = 0;;) {
    const std::ptrdiff_t count = read(&bytes[size], bytes.size() - size, false);
    if (count < 0) return failure();
    size += static_cast<std::size_t>(count);
    if (count == 0) return bytes.resize(size), std::error_code();
    if (size != bytes.size()) continue;
    const std::size_t left = bytes_left(file.get());
    bytes.resize(size + (left != 0 ? left + 1 : size));
  }
}

}  // namespace lexgen::runtime

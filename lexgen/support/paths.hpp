// File names are strings in the program: any bytes on POSIX, and UTF-8 on Windows.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace lexgen {

/// The path's own constructor would take the name to be in some code page of Windows.
inline std::filesystem::path path_named(std::string_view name) {
  return std::u8string(name.begin(), name.end());
}

}  // namespace lexgen

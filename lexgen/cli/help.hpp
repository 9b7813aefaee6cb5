// The texts of --help and --version.
#pragma once

#include <string>
#include <string_view>

namespace lexgen::cli {

std::string help_text();

/// Under one of flex's names it begins as flex's does, since build systems parse it.
std::string version_text(std::string_view program);

}  // namespace lexgen::cli

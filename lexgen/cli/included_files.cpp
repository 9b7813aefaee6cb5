#include "lexgen/cli/included_files.hpp"

#include <filesystem>
#include <set>
#include <stdexcept>
#include <vector>

#include "lexgen/cli/files.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

std::string make_word(std::string_view path) {
  if (path.find('\n') != std::string_view::npos) {
    throw std::runtime_error("make cannot name " + quoted_name(path) +
                             ", which holds a line break");
  }
  std::string word;
  std::size_t backslashes = 0;
  for (const char c : path) {
    const bool ends_drive = c == ':' && word.size() == 1;
    if (is_one_of(c, " \t#:") && !ends_drive) word.append(backslashes + 1, '\\');
    if (c == '$') word += '$';
    word += c;
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return word;
}

}  // namespace

std::string IncludedFiles::find(const std::string& name, const std::string& includer) const {
  std::vector<std::filesystem::path> places = {path_named(includer).parent_path()};
  for (const std::string& folder : folders_) places.push_back(path_named(folder));
  for (const std::filesystem::path& place : places) {
    const std::string path = (place / path_named(name)).generic_string();
    std::error_code unreachable;
    if (!std::filesystem::is_regular_file(path_named(path), unreachable)) continue;
    return path == kStandardStream ? "./" + path : path;
  }
  throw std::runtime_error("there is no file " + quoted_name(name) +
                           " beside this one, or in a folder that --include-dir names");
}

std::string IncludedFiles::identity(const std::string& path) const {
  std::error_code unreachable;
  const std::filesystem::path canonical = std::filesystem::canonical(path_named(path), unreachable);
  return unreachable ? path : canonical.string();
}

std::string IncludedFiles::read(const std::string& path, std::size_t max_bytes) const {
  return read_file(path, max_bytes);
}

std::string make_rule(std::span<const std::string> outputs, std::span<const std::string> specs,
                      std::span<const std::string> included) {
  std::string rule;
  for (const std::string& path : outputs) rule += (rule.empty() ? "" : " ") + make_word(path);
  rule += ':';
  for (const std::string& path : specs) {
    if (path != kStandardStream) rule += ' ' + make_word(path);
  }
  std::string targets;
  for (const std::string& path : std::set(included.begin(), included.end())) {
    rule += ' ' + make_word(path);
    targets += make_word(path) + ":\n";
  }
  return rule + '\n' + targets;
}

}  // namespace lexgen::cli

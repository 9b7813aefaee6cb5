#include "lexgen/cli/bench_inputs.hpp"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <set>
#include <stdexcept>
#include <system_error>

#include "lexgen/cli/files.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen::cli {
namespace {

std::set<std::string> files_below(const std::string& folder) try {
  std::set<std::string> files;
  for (std::filesystem::recursive_directory_iterator entry(path_named(folder)), end; entry != end;
       ++entry) {
    std::error_code is_broken_link;
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(is_broken_link)) {
      files.insert(entry->path().string());
    }
  }
  return files;
} catch (const std::filesystem::filesystem_error& error) {
  throw std::runtime_error(
      fmt::format("cannot read all of {}: {}", quoted_name(folder), error.code().message()));
}

}  // namespace

void take_inputs_from_specs(std::vector<std::string>& inputs, std::vector<std::string>& specs) {
  std::set<std::filesystem::path> suffixes;
  for (const std::string& input : inputs) suffixes.insert(path_named(input).extension());
  suffixes.erase("");
  suffixes.erase(".l");
  const auto is_input = [&](const std::string& word) {
    return suffixes.contains(path_named(word).extension());
  };
  if (std::ranges::all_of(specs, is_input)) return;
  std::ranges::copy_if(specs, std::back_inserter(inputs), is_input);
  std::erase_if(specs, is_input);
}

std::vector<std::string> files_among(std::span<const std::string> inputs) {
  std::vector<std::string> files;
  for (const std::string& input : inputs) {
    std::error_code unreachable;
    if (input != kStandardStream && std::filesystem::is_directory(path_named(input), unreachable)) {
      std::ranges::copy(files_below(input), std::back_inserter(files));
    } else {
      files.push_back(input);
    }
  }
  return files;
}

}  // namespace lexgen::cli

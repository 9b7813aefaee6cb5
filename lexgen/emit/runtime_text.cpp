#include "lexgen/emit/runtime_text.hpp"

#include <algorithm>

#include "lexgen/support/embedded_files.hpp"

namespace lexgen {
namespace {

std::string_view without_lint_remark(std::string_view line) {
  const std::size_t remark = std::min(line.find("// NOLINT"), line.find("/* NOLINT"));
  if (remark == std::string_view::npos) return line;
  line = line.substr(0, remark);
  return line.substr(0, line.find_last_not_of(' ') + 1);
}

}  // namespace

std::string RuntimeText::take(std::string_view path) {
  constexpr std::string_view kOwnInclude = "#include \"runtime/";
  std::string text;
  if (!taken_.emplace(path).second) return text;
  for (std::string_view rest = embedded_file(path); !rest.empty();) {
    const std::string_view whole_line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(whole_line.size() + 1, rest.size()));
    const std::string_view line = without_lint_remark(whole_line);
    if (line.starts_with(kOwnInclude)) {
      const std::size_t name = line.find('"') + 1;
      text += take(line.substr(name, line.find('"', name) - name));
    } else if (!line.empty() && line != "#pragma once") {
      text.append(line) += '\n';
    } else if (whole_line.empty() && !text.ends_with("\n\n")) {
      text += '\n';
    }
  }
  if (!text.ends_with("\n\n")) text += '\n';
  return text;
}

}  // namespace lexgen

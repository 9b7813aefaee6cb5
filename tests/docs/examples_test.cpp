// Runs the examples of README.md and docs/*.md, and those of the last release in tests/released,
// each page in an empty folder of its own.
//
// A fenced block with `file=NAME` after its language is written to that file. A `console` block
// holds `$ command` lines, each followed by its exact output, in which a line `...` stands for any
// lines. Each command has a shell of its own, and must succeed unless it shows some output.
#include <gtest/gtest.h>

#include <algorithm>
#include <cctype>
#include <sstream>
#include <string>
#include <vector>

#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

using Lines = std::vector<std::string>;

Lines lines_of(const std::string& text) {
  Lines lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::string joined(const Lines& lines) {
  std::string text;
  for (const std::string& line : lines) text += line + '\n';
  return text;
}

bool shows(const Lines& shown, const Lines& actual) {
  // Whether the lines shown so far can stand for the first i actual ones.
  std::vector<bool> reaches(actual.size() + 1);
  reaches[0] = true;
  for (const std::string& line : shown) {
    std::vector<bool> next(reaches.size());
    for (std::size_t i = 0; i < next.size(); ++i) {
      next[i] = line == "..." ? reaches[i] || (i > 0 && next[i - 1])
                              : i > 0 && reaches[i - 1] && actual[i - 1] == line;
    }
    reaches = next;
  }
  return reaches.back();
}

struct Block {
  std::string info;
  Lines lines;
};

std::vector<Block> fenced_blocks(const std::string& page) {
  std::vector<Block> blocks;
  std::size_t indent = std::string::npos;  // Of the open fence.
  for (const std::string& line : lines_of(page)) {
    const std::size_t first = line.find_first_not_of(' ');
    if (first != std::string::npos && line.compare(first, 3, "```") == 0) {
      indent = indent == std::string::npos ? first : std::string::npos;
      if (indent != std::string::npos) blocks.push_back({line.substr(first + 3), {}});
    } else if (indent != std::string::npos) {
      blocks.back().lines.push_back(line.substr(std::min(indent, line.size())));
    }
  }
  return blocks;
}

/// Returns what went wrong.
std::string run_console(const Lines& lines, const Workspace& workspace) {
  const auto is_command = [](const std::string& line) { return line.starts_with("$ "); };
  if (lines.empty() || !is_command(lines.front())) return "a console block must start with '$ '\n";
  std::string faults;
  for (auto command = lines.begin(); command != lines.end();) {
    const auto next = std::find_if(command + 1, lines.end(), is_command);
    const Lines shown(command + 1, next);
    const RunResult result = workspace.run("exec 2>&1\n" + command->substr(2));
    const bool must_succeed = shown.empty() || shown == Lines{"..."};
    if (!shows(shown, lines_of(result.out)) || (must_succeed && result.status != 0)) {
      faults += *command + "\n--- the page shows\n" + joined(shown) + "--- but with status " +
                std::to_string(result.status) + " it prints\n" + result.out;
    }
    command = next;
  }
  return faults;
}

std::string run_page(const std::string& page) {
  const Workspace workspace;
  std::string faults;
  for (const Block& block : fenced_blocks(page)) {
    if (const std::size_t name = block.info.find("file="); name != std::string::npos) {
      workspace.write(block.info.substr(name + 5), joined(block.lines));
    } else if (block.info == "console") {
      faults += run_console(block.lines, workspace);
    }
  }
  return faults;
}

TEST(ExampleRunner, AcceptsTrueOutputAndGaps) {
  EXPECT_EQ(run_page("```text file=a\n1\n2\n3\n```\n```console\n$ cat a\n1\n...\n3\n...\n```\n"),
            "");
}

TEST(ExampleRunner, RefusesWrongOrMissingOutputAndSilentFailure) {
  for (const char* session : {"$ echo 1\n2\n", "$ echo 1\n", "$ seq 3\n...\n2\n", "$ false\n"}) {
    EXPECT_NE(run_page("```console\n" + std::string(session) + "```\n"), "") << session;
  }
}

Lines page_paths() {
  Lines paths = {"README.md"};
  for (const std::filesystem::path folder : {"docs", "tests/released"}) {
    for (const auto& entry : std::filesystem::directory_iterator(source_dir() / folder)) {
      if (entry.path().extension() == ".md") paths.push_back(folder / entry.path().filename());
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

class Page : public ::testing::TestWithParam<std::string> {};

TEST_P(Page, ShowsWhatItsCommandsPrint) {
  const std::string faults = run_page(read_file(source_dir() / GetParam()));
  EXPECT_TRUE(faults.empty()) << faults;
}

TEST_P(Page, LinksOnlyToFilesThatExist) {
  const std::filesystem::path path = source_dir() / GetParam();
  bool in_block = false;
  for (const std::string& line : lines_of(read_file(path))) {
    if (line.find("```") != std::string::npos) in_block = !in_block;
    for (auto at = line.find("]("); !in_block && at != std::string::npos;
         at = line.find("](", at + 2)) {
      const std::string target = line.substr(at + 2, line.find_first_of("#)", at) - at - 2);
      const bool in_code = std::ranges::count(line.substr(0, at), '`') % 2 == 1;
      if (in_code || target.starts_with("http")) continue;
      EXPECT_TRUE(std::filesystem::exists(path.parent_path() / target)) << target;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Manual, Page, ::testing::ValuesIn(page_paths()), [](const auto& page) {
  std::string name = std::filesystem::path(page.param).stem();
  if (page.param.starts_with("tests/released")) name = "released_" + name;
  if (name.starts_with("released_second")) name = "Extended_" + name;
  std::ranges::replace_if(name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return name;
});

}  // namespace
}  // namespace lexgen::testing

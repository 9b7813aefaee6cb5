// Colours a JavaScript file line by line, as an editor does, and then takes edits from standard
// input: "3 text" replaces line 3. After each it prints the lines that it had to scan again.
#include <cstddef>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lines.hpp"

namespace {

using highlighter::Lexer;
using Kind = Lexer::Kind;

/// A terminal's escape sequence, or nothing for plain text.
std::string_view colour_of(Kind kind) {
  switch (kind) {
    case Kind::Comment:
      return "\33[90m";
    case Kind::Keyword:
      return "\33[34m";
    case Kind::Number:
      return "\33[36m";
    case Kind::Regex:
      return "\33[35m";
    case Kind::String:
      return "\33[32m";
    default:
      return {};
  }
}

class Document {
 public:
  std::size_t size() const { return lines_.size(); }

  void append(std::string text) {
    lines_.push_back({std::move(text), {}});
    scan(size() - 1);
  }

  /// A line that ends in the state that it had leaves all later ones as they are.
  void replace(std::size_t index, std::string text) {
    lines_[index].text = std::move(text);
    while (index < size() && scan(index)) ++index;
  }

 private:
  struct Line {
    std::string text;
    Lexer::ScanState state_after;
  };

  /// Prints the line, and returns whether its state has changed.
  bool scan(std::size_t index) {
    Line& line = lines_[index];
    std::size_t printed = 0;
    const auto print = [&](const Lexer::Token& token) {
      const std::string_view colour = colour_of(token.kind);
      if (colour.empty()) return;
      const auto begin = static_cast<std::size_t>(token.offset);
      std::cout << line.text.substr(printed, begin - printed) << colour << token.text << "\33[m";
      printed = begin + token.text.size();
    };
    // On a channel, a comment is never the token before a slash.
    lexer_.listen(Lexer::Channel::comments, print);
    lexer_.reset(line.text, index == 0 ? Lexer::ScanState() : lines_[index - 1].state_after);

    std::cout << index + 1 << ' ';
    for (const Lexer::Token& token : lexer_) print(token);
    std::cout << line.text.substr(printed) << '\n';
    return std::exchange(line.state_after, lexer_.scan_state()) != lexer_.scan_state();
  }

  Lexer lexer_;
  std::vector<Line> lines_;
};

}  // namespace

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
  if (!file) {
    std::cerr << "usage: highlight READABLE_FILE\n";
    return 2;
  }
  Document document;
  for (std::string line; std::getline(file, line);) document.append(line);

  for (std::string edit; std::getline(std::cin, edit);) {
    std::istringstream words(edit);
    std::size_t number = 0;
    if (!(words >> number) || number == 0 || number > document.size()) {
      std::cerr << "an edit must start with the number of a line: " << edit << '\n';
      return 1;
    }
    std::string text;
    std::getline(words.ignore(), text);
    document.replace(number - 1, text);
  }
}
